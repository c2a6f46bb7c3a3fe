using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<ReleaseMarks>("release-marks", Instructor)]
[Command<DebugSubmission>("debug-submission", Assistant)]
public abstract partial record ClassCommand
{
    /// <summary>Shows a sheet's marks and comments to its students, or hides them again.</summary>
    public sealed record ReleaseMarks(string SheetId, bool Released = true) : ClassCommand;

    /// <summary>
    /// Opens a submission in a new private machine, with any case loaded, even a hidden one. Cases count from 1. The value is the
    /// machine's session id. It cannot be projected, shared or copied, and it replaces the sender's previous one.
    /// </summary>
    public sealed record DebugSubmission(string SessionId, string ExerciseId, int Number, int? Case = null) : ClassCommand;
}
