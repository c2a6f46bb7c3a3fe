namespace Classroom.Web;

/// <param name="Amount">For how many minutes, or how many faults.</param>
public sealed record Concern(ConcernKind Kind, int Amount = 0)
{
    public override string ToString() => Kind switch
    {
        ConcernKind.AskedForHelp => WallText.AskedForHelp.With(Duration),
        ConcernKind.Unavailable => WallText.Unavailable,
        ConcernKind.FailingToAssemble => WallText.FailingToAssemble.With(Duration),
        ConcernKind.RepeatedFaults => WallText.RepeatedFaults.With(Amount),
        ConcernKind.ChangedDevice => ExamText.ChangedDevice,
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
    ChangedDevice,
}
