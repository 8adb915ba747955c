using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace SPhenoSharp.Scans;

/// <summary>Spreads work over threads and hands back the results in order, with only a few of them in memory.</summary>
internal static class OrderedWork
{
    // Enough that no thread waits while another is on a slow item.
    private const int AheadPerJob = 8;

    /// <summary>
    /// The results in the order of the items, which are read on the caller's thread. An exception of the work takes
    /// the place of its result. When the enumeration ends, early or not, so have all threads.
    /// </summary>
    public static IEnumerable<TResult> Map<TItem, TResult>(
        IEnumerable<TItem> items, int jobs, Func<TItem, TResult> work)
    {
        using var waiting = new BlockingCollection<Job<TItem, TResult>>();
        var started = new Queue<Job<TItem, TResult>>();
        List<Thread> threads = [];
        try
        {
            foreach (TItem item in items)
            {
                var job = new Job<TItem, TResult>(item);
                started.Enqueue(job);
                waiting.Add(job);
                if (threads.Count < jobs && WorkerThread.TryStart(Work) is { } thread)
                {
                    threads.Add(thread);
                }
                else
                {
                    // If the system allows no more threads, those that there are do the work, or else this one.
                    jobs = threads.Count;
                    if (jobs == 0)
                    {
                        waiting.Take().Run(work);
                    }
                }

                if (started.Count >= AheadPerJob * jobs)
                {
                    yield return started.Dequeue().Wait();
                }
            }

            while (started.Count > 0)
            {
                yield return started.Dequeue().Wait();
            }
        }
        finally
        {
            waiting.CompleteAdding();
            while (waiting.TryTake(out _))
            {
                // Nobody wants these results any more.
            }

            threads.ForEach(thread => thread.Join());
        }

        void Work()
        {
            foreach (Job<TItem, TResult> job in waiting.GetConsumingEnumerable())
            {
                job.Run(work);
            }
        }
    }

    private sealed class Job<TItem, TResult>(TItem item)
    {
        private readonly object gate = new();
        private TResult? result;
        private ExceptionDispatchInfo? error;
        private bool done;

        public void Run(Func<TItem, TResult> work)
        {
            try
            {
                result = work(item);
            }
            catch (Exception e)
            {
                error = ExceptionDispatchInfo.Capture(e);
            }

            lock (gate)
            {
                done = true;
                Monitor.Pulse(gate);
            }
        }

        // It sleeps at once. A task would spin first, on a core that the workers need.
        public TResult Wait()
        {
            lock (gate)
            {
                while (!done)
                {
                    Monitor.Wait(gate);
                }
            }

            error?.Throw();
            return result!;
        }
    }
}
