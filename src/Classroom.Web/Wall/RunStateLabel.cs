namespace Classroom.Web;

/// <summary>A run's state as an onlooker reads it, and the tone of its badge.</summary>
internal static class RunStateLabel
{
    public static (string Text, string Tone) Of(RunState state) => state switch
    {
        RunState.Running => (WallText.Running, "accent"),
        RunState.Paused => (WallText.Stopped, ""),
        RunState.NeedsInput => (WallText.NeedsInput, "accent"),
        RunState.Halted => (WallText.Halted, "good"),
        RunState.Faulted => (WallText.Faulted, "bad"),
        _ => (WallText.Ready, ""),
    };
}
