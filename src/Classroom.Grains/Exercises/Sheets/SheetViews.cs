namespace Classroom.Grains;

/// <summary>The sheets that have opened for one student, with that student's times and progress.</summary>
/// <param name="All">In the order in which they were made.</param>
public sealed record SheetsView(IReadOnlyList<SheetView> All)
{
    public static SheetsView None { get; } = new([]);

    /// <summary>The exercise that a check with no id goes to: the open program's own, or else the class's open exercise.</summary>
    public string? CurrentId { get; init; }

    /// <summary>The statement and the cases of the current exercise; null while the session is reading them.</summary>
    public ExerciseSheet? Exercise { get; init; }

    /// <summary>True when the open program belongs to an exercise.</summary>
    public bool IsExerciseProgram { get; init; }

    /// <summary>The running exam that ends first; null when the student is in none.</summary>
    public SheetView? RunningExam() => All.Count == 0
        ? null
        : All.Where(sheet => sheet is { IsExam: true, State: SheetState.Open }).MinBy(sheet => sheet.DueAt);

    /// <summary>The most lenient state among the current exercise's sheets; null when it is in none.</summary>
    public SheetState? StateOfCurrent() =>
        All.Where(sheet => sheet.Items.Any(item => item.ExerciseId == CurrentId)).Min(sheet => (SheetState?)sheet.State);
}

public sealed record SheetView(string Id, string Title, SheetState State, IReadOnlyList<SheetItem> Items)
{
    public DateTimeOffset? DueAt { get; init; }

    public bool AcceptsLate { get; init; }

    public bool IsExam { get; init; }

    /// <summary>The student's marks and comments; null until the sheet is released.</summary>
    public SheetMark? Mark { get; init; }
}

/// <summary>One exercise of a sheet, and how far one student has got with it.</summary>
public sealed record SheetItem(string ExerciseId, string Title, string Machine, ExerciseStage Stage)
{
    /// <summary>The name of the student's program for it; null until they choose the exercise.</summary>
    public string? Program { get; init; }

    /// <summary>The best score before the due time.</summary>
    public Score? Best { get; init; }

    /// <summary>The best score after the due time, when it is better than <see cref="Best"/>.</summary>
    public Score? BestLate { get; init; }
}

/// <summary>How far a student has got with an exercise, late work included.</summary>
public enum ExerciseStage
{
    NotStarted,

    /// <summary>It has a program, and no submission with a score yet.</summary>
    Started,

    /// <summary>No submission has passed a case.</summary>
    Failing,

    Partial,

    /// <summary>A submission has passed every case, or the exercise has no cases and has been submitted.</summary>
    Done,
}

/// <summary>What a tile tells of the sheets that have opened for its student.</summary>
/// <param name="CurrentId">The exercise that the student is on.</param>
/// <param name="Checked">How many of their submissions have been checked, those no longer kept included.</param>
public sealed record SheetsSummary(IReadOnlyList<SheetProgress> All, string? CurrentId = null, int Checked = 0);

/// <param name="Stages">One for each of the sheet's exercises, in order.</param>
/// <param name="CurrentNumber">The place, from 1, of the exercise that the student is on; null when it is not in this sheet.</param>
public sealed record SheetProgress(string SheetId, IReadOnlyList<ExerciseStage> Stages, int? CurrentNumber = null);
