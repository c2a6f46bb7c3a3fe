using static Classroom.Grains.CommandRules;
using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<SetMark>("set-mark", Assistant, Durable)]
[Command<AcceptLate>("accept-late", Assistant, Durable)]
[Command<SaveComment>("save-comment", Assistant, Durable)]
[Command<DeleteComment>("delete-comment", Assistant, Durable)]
public abstract partial record SessionCommand
{
    /// <summary>Overrides the student's mark for an exercise of a sheet. With no points, it removes the override.</summary>
    public sealed record SetMark(string SheetId, string ExerciseId, decimal? Points = null) : SessionCommand;

    /// <summary>Makes the student's late submissions so far count for an exercise of a sheet, or stops counting them.</summary>
    public sealed record AcceptLate(string SheetId, string ExerciseId, bool Accepted = true) : SessionCommand;

    /// <summary>
    /// Adds a comment on the student's work, or on a line of the submission with that number. With <c>commentId</c>, it replaces that
    /// comment's text. The value is its id.
    /// </summary>
    public sealed record SaveComment(
        string SheetId, string ExerciseId, string Text, int? Submission = null, int? Line = null, string? CommentId = null)
        : SessionCommand;

    /// <summary>Deletes a comment.</summary>
    public sealed record DeleteComment(string SheetId, string ExerciseId, string CommentId) : SessionCommand;
}
