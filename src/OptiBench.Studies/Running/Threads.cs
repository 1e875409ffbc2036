using System.Runtime.ExceptionServices;

namespace OptiBench.Studies;

public static class Threads
{
    /// <summary>Does each item once, on the calling thread and as many more as allowed, and throws the first error as it was thrown.</summary>
    public static void Over(int threads, int count, Action<int> work)
    {
        var next = -1;
        ExceptionDispatchInfo? failure = null;
        var helpers = new Task[Math.Max(0, Math.Min(threads, count) - 1)];
        for (var i = 0; i < helpers.Length; i++)
            helpers[i] = Task.Run(Drain);
        Drain();
        Task.WaitAll(helpers);
        failure?.Throw();

        void Drain()
        {
            try
            {
                for (int item; Volatile.Read(ref failure) is null && (item = Interlocked.Increment(ref next)) < count;)
                    work(item);
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }
    }

    /// <summary>The pool adds threads slowly when they block, as they do while they wait for a worker.</summary>
    public static void Reserve(int threads)
    {
        ThreadPool.GetMinThreads(out var workers, out var ports);
        ThreadPool.SetMinThreads(Math.Max(workers, threads + 4), ports);
    }
}
