namespace SPhenoSharp.Scans;

/// <summary>Starts the threads of a scan.</summary>
internal static class WorkerThread
{
    /// <summary>More than Windows gives a thread. Linux would reserve whatever <c>ulimit -s</c> allows.</summary>
    public const int StackBytes = 2 << 20;

    /// <summary>Null if the system has no room for another thread.</summary>
    public static Thread? TryStart(ThreadStart work)
    {
        try
        {
            var thread = new Thread(work, StackBytes) { IsBackground = true };
            thread.Start();
            return thread;
        }
        catch (Exception e) when (e is OutOfMemoryException or ThreadStartException)
        {
            return null;
        }
    }
}
