namespace Classroom.Grains;

/// <summary>
/// A token bucket for each key. The framework's rate limiters read the system clock and run a timer each;
/// this one does neither, so a test can set its time and it is cheap enough for each grain to have one.
/// </summary>
internal sealed class Allowance(TimeProvider time, double capacity, double perSecond)
{
    // Full buckets are dropped whenever their number has doubled, but not while there are fewer than this.
    private const int FirstSweep = 64;

    private readonly Dictionary<string, (double Left, long At)> _buckets = [];
    private int _sweepAt = FirstSweep;

    public bool TryTake(string key)
    {
        var left = Left(key);
        if (left >= 1)
        {
            _buckets[key] = (left - 1, time.GetTimestamp());
            ForgetFullBuckets();
        }

        return left >= 1;
    }

    public void GiveBack(string key) => _buckets[key] = (Left(key) + 1, time.GetTimestamp());

    private double Left(string key) => _buckets.TryGetValue(key, out var bucket)
        ? Math.Min(capacity, bucket.Left + (time.GetElapsedTime(bucket.At).TotalSeconds * perSecond))
        : capacity;

    private void ForgetFullBuckets()
    {
        if (_buckets.Count >= _sweepAt)
        {
            _buckets.Keys.Where(key => Left(key) >= capacity).ToList().ForEach(key => _buckets.Remove(key));
            _sweepAt = Math.Max(FirstSweep, _buckets.Count * 2);
        }
    }
}
