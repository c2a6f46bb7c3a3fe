namespace Classroom.Web;

/// <summary>What the sheet's form holds until it is saved.</summary>
/// <param name="saved">Null for a new sheet.</param>
internal sealed class SheetDraft(Sheet? saved)
{
    public string Title { get; set; } = saved?.Title ?? "";

    public List<string> ExerciseIds { get; } = [.. saved?.ExerciseIds ?? []];

    public DateTimeOffset? OpensAt { get; set; } = saved?.OpensAt;

    public DateTimeOffset? DueAt { get; set; } = saved?.DueAt;

    public bool AcceptsLate { get; set; } = saved?.AcceptsLate ?? false;

    public bool IsExam { get; set; } = saved?.IsExam ?? false;

    public ClassCommand.SaveSheet ToCommand() => new(Title, [.. ExerciseIds], saved?.Id, OpensAt, DueAt, AcceptsLate, IsExam);
}
