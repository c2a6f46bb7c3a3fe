using System.Collections.Concurrent;
using System.Diagnostics;

namespace Classroom.Load;

/// <summary>Durations in milliseconds, from any thread.</summary>
internal sealed class Samples
{
    private static readonly long _origin = Stopwatch.GetTimestamp();

    private readonly ConcurrentQueue<double> _values = [];

    public static double Now => Stopwatch.GetElapsedTime(_origin).TotalMilliseconds;

    public int Count => _values.Count;

    public double Total => _values.Sum();

    public static Task Until(double moment) => moment > Now ? Task.Delay((int)Math.Ceiling(Math.Max(moment - Now, 0))) : Task.CompletedTask;

    public void Add(double milliseconds) => _values.Enqueue(milliseconds);

    public double Percentile(double percent) => _values.IsEmpty
        ? throw new InvalidOperationException("Nothing was measured.")
        : _values.Order().ElementAt((int)Math.Ceiling(Count * percent / 100) - 1);
}
