namespace Classroom.Web;

/// <summary>An error, warning or notice as <c>marks.js</c> takes it, with its texts in the reader's language.</summary>
internal sealed record EditorProblem(int Line, int Column, int Length, bool IsError, bool IsNotice, string Text, EditorProblem.Edit? Fix)
{
    public static EditorProblem Of(Diagnostic problem, bool isNotice) => new(
        problem.Line,
        problem.Column,
        problem.Length,
        IsError: problem.Severity == Severity.Error,
        isNotice,
        problem.Message.ToString(),
        problem.Fix is { } fix ? new(fix.Column, fix.Length, fix.Text, TitleOf(fix)) : null);

    private static string TitleOf(QuickFix fix) => fix.Text == "" ? EditorText.FixDelete : EditorText.FixReplace.With(fix.Text);

    internal sealed record Edit(int Column, int Length, string Text, string Title);
}
