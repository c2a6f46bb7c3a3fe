namespace Classroom.Web;

internal static class RunProgress
{
    /// <summary>At least one instruction has run, and the program has not ended.</summary>
    public static bool IsUnderWay(this SessionView view) =>
        view.Machine.Step > 0 && view.Run.State is not (RunState.Halted or RunState.Faulted);

    public static bool HasProgram(this SessionView view) => view.Program.Image is not { Segments.Count: 0, Code.Count: 0 };
}
