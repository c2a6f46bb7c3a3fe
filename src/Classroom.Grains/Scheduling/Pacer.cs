namespace Classroom.Grains;

/// <summary>
/// Spaces out a recurring job whose cost depends on the program, such as saving or showing 16 MiB of changed memory,
/// so that it never takes more than a twentieth of a core.
/// </summary>
internal sealed class Pacer(TimeSpan leastSpacing, TimeProvider time)
{
    private const int RestPerWork = 20;

    // Pauses of the garbage collector make any job look this slow now and then.
    private static readonly TimeSpan _noise = TimeSpan.FromMilliseconds(20);

    private long _ranAt = time.GetTimestamp();
    private TimeSpan _cost;

    /// <summary>True when the job may run, now or after <paramref name="wait"/>.</summary>
    public bool IsDue(TimeSpan wait = default) =>
        time.GetElapsedTime(_ranAt) + wait >= leastSpacing + (_cost > _noise ? _cost * RestPerWork : TimeSpan.Zero);

    public void Run(Action job)
    {
        var started = time.GetTimestamp();
        job();
        _ranAt = time.GetTimestamp();
        _cost = time.GetElapsedTime(started, _ranAt);
    }
}
