namespace Classroom.Web;

/// <summary>Who needs attention, and why.</summary>
internal static class Attention
{
    public const int RepeatedFaults = 3;

    public static TimeSpan Failing { get; } = TimeSpan.FromMinutes(3);

    public static TimeSpan Idle { get; } = TimeSpan.FromMinutes(10);

    /// <summary>The most pressing concern about a student, or null.</summary>
    /// <param name="handRaised">When they asked for help, if they are in the queue.</param>
    public static Concern? Of(Tile tile, DateTimeOffset? handRaised, DateTimeOffset now) => tile.Summary switch
    {
        _ when tile.IsRemoved => null,
        _ when handRaised is { } raised => Since(ConcernKind.AskedForHelp, raised, now),
        { IsUnavailable: true } => new(ConcernKind.Unavailable),
        { IsPresent: false } => null,
        { FailingSince: { } since } when now - since >= Failing => Since(ConcernKind.FailingToAssemble, since, now),
        { Faults: >= RepeatedFaults and var faults } => new(ConcernKind.RepeatedFaults, faults),
        { Stop: Outcome.StepLimit } => new(ConcernKind.StepLimit),
        { State: not RunState.Running } summary when tile.Hold is null && QuietSince(summary) is { } since && now - since >= Idle =>
            Since(ConcernKind.Idle, since, now),
        _ => null,
    };

    // Someone who has just come back to last week's work has not been idle for a week.
    private static DateTimeOffset? QuietSince(SessionSummary summary) =>
        summary.PresentSince > summary.LastActivity ? summary.PresentSince : summary.LastActivity ?? summary.PresentSince;

    private static Concern Since(ConcernKind kind, DateTimeOffset since, DateTimeOffset now) => new(kind, (int)(now - since).TotalMinutes);
}

/// <param name="Amount">For how many minutes, or how many faults.</param>
public sealed record Concern(ConcernKind Kind, int Amount = 0)
{
    public override string ToString() => Kind switch
    {
        ConcernKind.AskedForHelp => WallText.AskedForHelp.With(Duration),
        ConcernKind.Unavailable => WallText.Unavailable,
        ConcernKind.FailingToAssemble => WallText.FailingToAssemble.With(Duration),
        ConcernKind.RepeatedFaults => WallText.RepeatedFaults.With(Amount),
        ConcernKind.StepLimit => WallText.HitStepLimit,
        _ => WallText.Idle.With(Duration),
    };

    private string Duration => Elapsed.Text(TimeSpan.FromMinutes(Amount));
}

/// <summary>The most pressing comes first.</summary>
public enum ConcernKind
{
    AskedForHelp,
    Unavailable,
    FailingToAssemble,
    RepeatedFaults,
    StepLimit,
    Idle,
}
