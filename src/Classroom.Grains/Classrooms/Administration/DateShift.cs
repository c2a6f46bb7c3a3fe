namespace Classroom.Grains;

/// <summary>Moves instants by whole days of a zone's calendar, so that 23:59 is still 23:59 across a change of summer time.</summary>
public sealed class DateShift
{
    public const int MostDays = 3_660;

    private readonly int _days;
    private readonly TimeZoneInfo _zone;

    /// <param name="timeZone">An IANA name, such as <c>Europe/Madrid</c>; null for UTC.</param>
    /// <exception cref="RefusedException">The days are too many, or the zone is unknown.</exception>
    public DateShift(int days, string? timeZone)
    {
        RefusedException.ThrowIf(days is < -MostDays or > MostDays, "bad-date-shift", MostDays);
        _days = days;
        _zone = timeZone is null ? TimeZoneInfo.Utc
            : TimeZoneInfo.TryFindSystemTimeZoneById(timeZone, out var zone) ? zone
            : throw new RefusedException("unknown-time-zone", timeZone);
    }

    /// <summary>A time near either end of the calendar stands for "always" or "never", and stays as it is.</summary>
    public DateTimeOffset Apply(DateTimeOffset time)
    {
        var margin = TimeSpan.FromDays(2 * MostDays);
        if (time - DateTimeOffset.MinValue < margin || DateTimeOffset.MaxValue - time < margin)
        {
            return time;
        }

        var wallClock = TimeZoneInfo.ConvertTime(time, _zone).DateTime.AddDays(_days);
        return new DateTimeOffset(wallClock, _zone.GetUtcOffset(wallClock)).ToUniversalTime();
    }

    internal DateTimeOffset? Apply(DateTimeOffset? time) => time is { } known ? Apply(known) : null;
}
