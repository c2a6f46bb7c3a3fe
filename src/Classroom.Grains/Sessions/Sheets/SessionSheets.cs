namespace Classroom.Grains;

/// <summary>Which sheets and exercises a session can reach now. It is worked out from the clock, so no timer has to be on time.</summary>
internal sealed class SessionSheets(string sessionId, SessionAccess access, Workspace workspace, TimeProvider time)
{
    private SessionRules? _assignedFor;

    /// <summary>Every sheet of the class with this student's times, opened or not. A private copy has none.</summary>
    public IReadOnlyList<Sheet> Assigned
    {
        get
        {
            if (!ReferenceEquals(_assignedFor, access.Rules))
            {
                _assignedFor = access.Rules;
                field = access.Rules is { Kind: not SessionKind.Copy } rules
                    ? [.. rules.Sheets.Select(sheet => sheet.For(sessionId, rules.Group))]
                    : [];
            }

            return field;
        }
    } = [];

    /// <summary>The class's open exercise, which has no times. It is out of reach during an exam.</summary>
    public ExerciseEntry? OpenExercise => access.RunningExams.Count > 0 ? null : Entry(access.Rules?.OpenExerciseId);

    /// <summary>The exercise that the open program belongs to, while the student can reach it.</summary>
    public ExerciseEntry? OwnExercise => Reachable(workspace.Library.ExerciseOf(workspace.Name));

    public ExerciseEntry? Current => OwnExercise ?? OpenExercise;

    /// <summary>Any exercise of the class, even one that the student must not learn of.</summary>
    public ExerciseEntry? Entry(string? id) => id is null ? null : access.Rules?.Exercises.FirstOrDefault(entry => entry.Id == id);

    /// <summary>The sheets that have opened or, during an exam, only that exam.</summary>
    public IEnumerable<Sheet> Shown() => access.RunningExams is [_, ..] exams
        ? exams
        : Assigned.Where(sheet => sheet.StateAt(time.GetUtcNow()) != SheetState.NotOpen);

    /// <summary>True during an exam for a submission to anything else, or from before the exam.</summary>
    public bool IsHiddenByExam(Submission submission) => access.RunningExams is [_, ..] exams
        && !exams.Any(exam => exam.ExerciseIds.Contains(submission.ExerciseId) && !exam.IsBeforeExam(submission.At));

    /// <summary>True for a submission to an exam whose marks have not been released.</summary>
    public bool WithholdsHiddenCases(Submission submission) =>
        Holding(submission.ExerciseId).Any(sheet => sheet is { IsExam: true, IsReleased: false } && !sheet.IsBeforeExam(submission.At));

    public IEnumerable<Sheet> Holding(string exerciseId) => Assigned.Where(sheet => sheet.ExerciseIds.Contains(exerciseId));

    /// <summary>That exercise, or the current one. An exercise whose sheet has not opened is refused like one that is unknown.</summary>
    public ExerciseEntry Demand(string? exerciseId) => exerciseId is null
        ? Current ?? throw new RefusedException("exercise-closed")
        : Reachable(exerciseId) ?? throw new RefusedException("no-such-exercise");

    /// <summary>Refuses a submission unless one of the exercise's sheets still takes it.</summary>
    public void DemandAccepted(ExerciseEntry exercise, DateTimeOffset now)
    {
        var isAccepted = exercise.Id == OpenExercise?.Id
            || Holding(exercise.Id).Any(sheet => sheet.StateAt(now) is SheetState.Open or SheetState.Late);
        RefusedException.ThrowIf(!isAccepted, "sheet-closed");
    }

    /// <summary>True when it was made after the due time of a sheet, and while no other sheet of its exercise was open.</summary>
    public bool IsLate(Submission submission)
    {
        // A collected text may have been written before the sheet that collected it opened.
        var counted = Holding(submission.ExerciseId)
            .Where(sheet => submission.IsCollected || sheet.StateAt(submission.At) != SheetState.NotOpen)
            .ToList();
        return counted.Count > 0 && counted.All(sheet => sheet.IsLateAt(submission.At));
    }

    private ExerciseEntry? Reachable(string? id) =>
        id is not null && (id == OpenExercise?.Id || Shown().Any(sheet => sheet.ExerciseIds.Contains(id))) ? Entry(id) : null;
}
