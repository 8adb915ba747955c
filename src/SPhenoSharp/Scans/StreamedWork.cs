using System.Runtime.ExceptionServices;

namespace SPhenoSharp.Scans;

/// <summary>
/// Work on items that may arrive only after the results before them have been delivered. Each thread reads an item,
/// works on it and delivers what is due, so that no answer waits for another thread to wake.
/// </summary>
/// <param name="items">The items. Reading one may block.</param>
/// <param name="work">Turns an item into its result.</param>
/// <param name="deliver">Gets the results one at a time and in order, and returns false to end the work.</param>
internal sealed class StreamedWork<TItem, TResult>(
    IEnumerator<TItem> items, Func<TItem, TResult> work, Func<TResult, bool> deliver)
{
    private const int AheadPerJob = 16;

    private readonly object reading = new(), writing = new(), ending = new();
    private readonly Dictionary<long, Func<bool>> due = [];
    private ExceptionDispatchInfo? error;
    private long read, delivered;
    private bool isExhausted;
    private volatile bool hasEnded;

    /// <summary>
    /// Returns after the last delivery; a thread that waits for an item is left to wait. An exception takes the place
    /// of the item or the result that it prevented.
    /// </summary>
    public void Run(int jobs)
    {
        int started = 0;
        while (started < jobs && WorkerThread.TryStart(() => Work(AheadPerJob * jobs)) is not null)
        {
            started++;
        }

        if (started == 0)
        {
            Work(1);
        }

        lock (ending)
        {
            while (!hasEnded)
            {
                Monitor.Wait(ending);
            }
        }

        error?.Throw();
    }

    private void Work(int ahead)
    {
        while (Take() is var (number, finish))
        {
            lock (writing)
            {
                due[number] = finish;
                while (!hasEnded && due.Remove(delivered, out Func<bool>? next))
                {
                    Deliver(next);
                }

                while (!hasEnded && due.Count >= ahead)
                {
                    Monitor.Wait(writing);
                }
            }
        }
    }

    // Reads and works on an item, and returns what is left to do in its turn; null after the last.
    private (long Number, Func<bool> Finish)? Take()
    {
        long number = 0;
        try
        {
            TItem item;
            lock (reading)
            {
                if (isExhausted || hasEnded)
                {
                    return null;
                }

                (number, isExhausted) = (read++, true);
                if (!items.MoveNext())
                {
                    return (number, () => false);
                }

                (item, isExhausted) = (items.Current, false);
            }

            TResult result = work(item);
            return (number, () => deliver(result));
        }
        catch (Exception e)
        {
            return (number, () => Fail(e));
        }
    }

    private void Deliver(Func<bool> finish)
    {
        bool goesOn;
        try
        {
            goesOn = finish();
        }
        catch (Exception e)
        {
            goesOn = Fail(e);
        }

        delivered++;
        Monitor.PulseAll(writing);
        if (!goesOn)
        {
            lock (ending)
            {
                hasEnded = true;
                Monitor.Pulse(ending);
            }
        }
    }

    private bool Fail(Exception e)
    {
        error = ExceptionDispatchInfo.Capture(e);
        return false;
    }
}
