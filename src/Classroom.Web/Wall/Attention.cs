namespace Classroom.Web;

/// <summary>Who needs attention, and why.</summary>
internal static class Attention
{
    public const int RepeatedFaults = 3;

    public static TimeSpan Failing { get; } = TimeSpan.FromMinutes(3);

    public static TimeSpan Idle { get; } = TimeSpan.FromMinutes(10);

    /// <summary>How long a change of device during an exam needs attention. The tile keeps its mark after that.</summary>
    public static TimeSpan DeviceChange { get; } = TimeSpan.FromMinutes(10);

    /// <summary>The most pressing concern about a student, or null.</summary>
    /// <param name="handRaised">When they asked for help, if they are in the queue.</param>
    public static Concern? Of(Tile tile, DateTimeOffset? handRaised, DateTimeOffset now) => tile.Summary switch
    {
        _ when tile.IsRemoved || tile.IsUnclaimed => null,
        _ when handRaised is { } raised => Since(ConcernKind.AskedForHelp, raised, now),
        _ when tile.DeviceChangedAt is { } changed && now - changed < DeviceChange => Since(ConcernKind.ChangedDevice, changed, now),
        { IsUnavailable: true } => new(ConcernKind.Unavailable),
        { IsPresent: false } => null,
        { FailingSince: { } since } when now - since >= Failing => Since(ConcernKind.FailingToAssemble, since, now),
        { Faults: >= RepeatedFaults and var faults } => new(ConcernKind.RepeatedFaults, faults),
        { Stop: Outcome.StepLimit } => new(ConcernKind.StepLimit),
        { State: not RunState.Running } summary when tile.Hold is null && QuietSince(summary) is { } since && now - since >= Idle =>
            Since(ConcernKind.Idle, since, now),
        _ => null,
    };

    /// <summary>Those who need attention: the most pressing reason first, and within a reason in the order given.</summary>
    public static IEnumerable<TileFace> Among(IEnumerable<TileFace> faces) =>
        faces.Where(face => face.Concern is not null).OrderBy(face => face.Concern!.Kind);

    // Idle time counts from the student's arrival at the earliest, not from their activity in an earlier lab.
    private static DateTimeOffset? QuietSince(SessionSummary summary) =>
        summary.PresentSince > summary.LastActivity ? summary.PresentSince : summary.LastActivity ?? summary.PresentSince;

    private static Concern Since(ConcernKind kind, DateTimeOffset since, DateTimeOffset now) => new(kind, (int)(now - since).TotalMinutes);
}
