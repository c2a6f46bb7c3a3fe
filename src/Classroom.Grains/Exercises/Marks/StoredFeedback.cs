namespace Classroom.Grains;

/// <summary>What staff have decided and written about one student's work on one exercise of a sheet.</summary>
internal sealed record StoredFeedback(string SheetId, string ExerciseId)
{
    public decimal? Override { get; init; }

    /// <summary>The time of the newest late submission that staff accepted. One that is made afterwards does not count.</summary>
    public DateTimeOffset? LateAcceptedUntil { get; init; }

    public IReadOnlyList<Comment> Comments { get; init; } = [];

    public bool IsFor(string sheetId, string exerciseId) => SheetId == sheetId && ExerciseId == exerciseId;

    /// <summary>The rule for a mark: the override, or else the best submission among those on time and those accepted.</summary>
    /// <param name="sheet">With this student's times.</param>
    public ExerciseMark Mark(Sheet sheet, ExerciseEntry exercise, IReadOnlyList<Submission> submissions)
    {
        var counted = Counted(sheet, submissions);
        var best = Submission.Best(counted);
        var waiting = Late(sheet, submissions).Where(submission => !IsAccepted(submission)).ToList();
        return new(ExerciseId, exercise.Points ?? exercise.Cases)
        {
            Override = Override,
            Earned = exercise.Cases == 0 ? null : best?.Score?.Earned(),
            Submission = (best ?? counted.LastOrDefault())?.Number,
            IsChecking = Override is null && exercise.Cases > 0 && counted.Any(submission => submission.Score is null),
            IsLateAccepted = Late(sheet, submissions).Any(IsAccepted),
            LateSubmission = (Submission.Best(waiting) ?? waiting.LastOrDefault())?.Number,
            Comments = Comments,
        };
    }

    public IEnumerable<Submission> Late(Sheet sheet, IEnumerable<Submission> submissions) =>
        submissions.Where(submission => submission.ExerciseId == ExerciseId && sheet.IsLateAt(submission.At));

    /// <summary>The submissions that no limit may drop: the one that counts, and each that has a comment on a line.</summary>
    public IEnumerable<Submission?> Needed(IReadOnlyList<Sheet> sheets, IReadOnlyList<Submission> submissions) => Comments
        .Select(comment => submissions.FirstOrDefault(one => one.ExerciseId == ExerciseId && one.Revision == comment.On?.Revision))
        .Concat(sheets.Where(sheet => sheet.Id == SheetId).Select(sheet => Submission.Best(Counted(sheet, submissions))));

    /// <summary>With another seat's feedback on the same exercise. Adding the same again changes nothing.</summary>
    public StoredFeedback MergedWith(StoredFeedback other) => this with
    {
        Override = Override ?? other.Override,
        LateAcceptedUntil = new[] { LateAcceptedUntil, other.LateAcceptedUntil }.Max(),
        Comments = [.. Comments.UnionBy(other.Comments, comment => comment.Id).OrderBy(comment => comment.At)],
    };

    private bool IsAccepted(Submission submission) => submission.At <= LateAcceptedUntil;

    private List<Submission> Counted(Sheet sheet, IReadOnlyList<Submission> submissions) =>
        [.. sheet.OnTime(submissions, ExerciseId), .. Late(sheet, submissions).Where(IsAccepted)];
}
