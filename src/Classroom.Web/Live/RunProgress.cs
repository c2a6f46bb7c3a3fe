namespace Classroom.Web;

internal static class RunProgress
{
    /// <summary>At least one instruction has run, and the program has not ended.</summary>
    public static bool IsUnderWay(this SessionView view) =>
        view.Machine.Step > 0 && view.Run.State is not (RunState.Halted or RunState.Faulted);

    public static bool HasProgram(this SessionView view) => view.Program.Image is not { Segments.Count: 0, Code.Count: 0 };

    /// <summary>True when the program came from an image file, and no source has been typed over it.</summary>
    public static bool ShowsImage(this SessionView view) =>
        view.HasProgram() && view.Program.Image.Statements.Count == 0 && !view.SourceIsNewer;
}
