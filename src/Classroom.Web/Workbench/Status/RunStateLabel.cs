namespace Classroom.Web;

/// <summary>A run's state in words, and the tone of its badge, for the workbench, the wall and the projector.</summary>
internal static class RunStateLabel
{
    public static (string Text, string Tone) Of(RunState state, Outcome? stop) => (state, stop) switch
    {
        (RunState.Running, _) => (StatusText.Running, "accent"),
        (RunState.NeedsInput, _) => (StatusText.NeedsInput, "warn"),
        (RunState.Halted, _) => (StatusText.Halted, "good"),
        (RunState.Faulted, _) => (StatusText.Faulted, "bad"),
        (_, Outcome.Breakpoint) => (StatusText.AtBreakpoint, "accent"),
        (_, Outcome.Watchpoint) => (StatusText.AtWatchpoint, "accent"),
        (_, Outcome.StepLimit) => (StatusText.AtStepLimit, "warn"),
        (_, Outcome.NotFound) => (StatusText.NoWriter, "warn"),
        (RunState.Ready, _) => (StatusText.Ready, ""),
        _ => (StatusText.Paused, ""),
    };
}
