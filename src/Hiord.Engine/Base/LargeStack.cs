using System.Runtime.ExceptionServices;

namespace Hiord.Base;

/// <summary>Runs work on threads whose stacks hold recursion over any term that the reader accepts.</summary>
internal static class LargeStack
{
    /// <summary>Address space only: the system commits the pages that are touched.</summary>
    private const int Bytes = 256 * 1024 * 1024;

    public static T Run<T>(Func<T> work)
    {
        T result = default!;
        ForEach(1, 1, _ => result = work());
        return result;
    }

    public static void Run(Action work) => ForEach(1, 1, _ => work());

    /// <summary>
    /// Calls <paramref name="work"/> for each index below <paramref name="count"/> on up to <paramref name="jobs"/> threads.
    /// After an exception no further index starts, and the exception of the lowest index is rethrown.
    /// </summary>
    public static void ForEach(int count, int jobs, Action<int> work)
    {
        int taken = -1;
        bool failed = false;
        var failures = new ExceptionDispatchInfo?[count];
        var threads = new Thread[Math.Min(count, Math.Max(jobs, 1))];
        for (int i = 0; i < threads.Length; i++)
        {
            threads[i] = new Thread(Drain, Bytes) { IsBackground = true };
            threads[i].Start();
        }

        foreach (Thread thread in threads)
        {
            thread.Join();
        }

        Array.Find(failures, failure => failure is not null)?.Throw();

        void Drain()
        {
            int index;
            while (!Volatile.Read(ref failed) && (index = Interlocked.Increment(ref taken)) < count)
            {
                try
                {
                    work(index);
                }
                catch (Exception exception)
                {
                    failures[index] = ExceptionDispatchInfo.Capture(exception);
                    Volatile.Write(ref failed, true);
                }
            }
        }
    }
}
