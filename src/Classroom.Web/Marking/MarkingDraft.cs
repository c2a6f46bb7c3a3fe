namespace Classroom.Web;

/// <summary>What has been typed about one student's exercise and not saved. The page keeps it while other students are shown.</summary>
public sealed class MarkingDraft
{
    /// <summary>Null while the field shows the saved mark.</summary>
    public string? Mark { get; set; }

    public string Comment { get; set; } = "";

    /// <summary>Null for a comment on the whole.</summary>
    public int? Line { get; set; }

    /// <summary>The comment whose text is being replaced.</summary>
    public string? CommentId { get; set; }

    /// <summary>The number of the submission that the marker chose to see; null for the one that counts.</summary>
    public int? Submission { get; set; }

    public bool IsUnsaved => Mark is not null || !string.IsNullOrWhiteSpace(Comment);

    public void ClearComment()
    {
        Comment = "";
        Line = null;
        CommentId = null;
    }
}

/// <summary>One student's work on one exercise of a sheet, as the parts of the marking page get it.</summary>
/// <param name="Sheet">With this student's times.</param>
/// <param name="Submissions">To this exercise, oldest first.</param>
public sealed record MarkedWork(
    string SessionId, Sheet Sheet, ExerciseEntry Exercise, ExerciseMark Mark, IReadOnlyList<Submission> Submissions, MarkingDraft Draft)
{
    public Submission? Shown => Find(Draft.Submission) ?? Find(Mark.Submission) ?? Find(Mark.LateSubmission);

    private Submission? Find(int? number) => Submissions.FirstOrDefault(submission => submission.Number == number);
}
