using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<SaveSheet>("save-sheet", Instructor)]
[Command<DeleteSheet>("delete-sheet", Instructor)]
[Command<SetSheetTimes>("set-sheet-times", Instructor)]
public abstract partial record ClassCommand
{
    /// <summary>Adds a sheet, or changes one and keeps its other times. Times are ISO 8601 with an offset. The value is its id.</summary>
    public sealed record SaveSheet(
        string Title,
        IReadOnlyList<string> ExerciseIds,
        string? SheetId = null,
        DateTimeOffset? OpensAt = null,
        DateTimeOffset? DueAt = null,
        bool AcceptsLate = false,
        bool IsExam = false) : ClassCommand;

    /// <summary>Deletes a sheet. Its exercises, and the students' programs and submissions, are kept.</summary>
    public sealed record DeleteSheet(string SheetId) : ClassCommand;

    /// <summary>Gives one student or one group other times for a sheet. With neither time, it removes their other times.</summary>
    public sealed record SetSheetTimes(
        string SheetId,
        string? SessionId = null,
        string? Group = null,
        DateTimeOffset? OpensAt = null,
        DateTimeOffset? DueAt = null) : ClassCommand;
}
