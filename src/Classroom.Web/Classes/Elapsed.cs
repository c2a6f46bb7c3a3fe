namespace Classroom.Web;

/// <summary>Times are shown as how long ago they were, which needs no time zone and changes at most once a minute.</summary>
internal static class Elapsed
{
    public static string Text(TimeSpan time) => time switch
    {
        { TotalMinutes: < 1 } => ClassText.UnderAMinute,
        { TotalHours: < 1 } => ClassText.Minutes.With(time.Minutes),
        { TotalDays: < 1 } => ClassText.Hours.With(time.Hours),
        _ => ClassText.Days.With(time.Days),
    };
}
