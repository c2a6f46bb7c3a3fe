namespace Classroom.Grains;

/// <summary>One student's marks and comments on one sheet.</summary>
/// <param name="Exercises">In the sheet's order.</param>
[Alias("sheet-mark")]
public sealed record SheetMark(string SheetId, IReadOnlyList<ExerciseMark> Exercises)
{
    /// <summary>The sum of the exercises' marks; null when none of them has one.</summary>
    public decimal? Points => Exercises.Any(mark => mark.Points is not null) ? Exercises.Sum(mark => mark.Points) : null;

    public decimal OutOf => Exercises.Sum(mark => mark.OutOf);

    public bool IsChecking => Exercises.Any(mark => mark.IsChecking);

    public ExerciseMark? Of(string? exerciseId) => Exercises.FirstOrDefault(mark => mark.ExerciseId == exerciseId);
}

/// <summary>One student's mark and comments on one exercise of a sheet.</summary>
public sealed record ExerciseMark(string ExerciseId, decimal OutOf)
{
    /// <summary>The mark; null when nothing counts, or the exercise is marked by hand and has not been.</summary>
    public decimal? Points => Override ?? Earned;

    /// <summary>What staff gave.</summary>
    public decimal? Override { get; init; }

    /// <summary>What the cases gave to the submission that counts.</summary>
    public decimal? Earned { get; init; }

    /// <summary>The number of the submission that counts.</summary>
    public int? Submission { get; init; }

    /// <summary>True while the mark may change because a submission is being checked.</summary>
    public bool IsChecking { get; init; }

    public bool IsLateAccepted { get; init; }

    /// <summary>The number of the best late submission that staff have not accepted.</summary>
    public int? LateSubmission { get; init; }

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<Comment> Comments { get; init; } = [];
}

/// <summary>What a member of staff wrote on a student's work.</summary>
/// <param name="On">Null for a comment on the whole.</param>
public sealed record Comment(string Id, string Author, DateTimeOffset At, string Text, CommentedLine? On = null)
{
    public const int LongestText = 2_000;
}

/// <param name="Revision">Names the submitted source. A submission's number would not do, because a merge of seats changes it.</param>
/// <param name="Quote">The start of that line, so that the comment makes sense after the program has been edited.</param>
public sealed record CommentedLine(string Revision, int Line, string Quote);

/// <summary>All of one student's marks, released or not. Only staff are sent it.</summary>
/// <param name="OtherExercises">Those in no sheet, for which every submission counts.</param>
/// <param name="Submissions">To every exercise, oldest first.</param>
[Alias("student-marks")]
public sealed record StudentMarks(
    IReadOnlyList<SheetMark> Sheets, IReadOnlyList<ExerciseMark> OtherExercises, IReadOnlyList<Submission> Submissions)
{
    public SheetMark? Of(string sheetId) => Sheets.FirstOrDefault(mark => mark.SheetId == sheetId);
}
