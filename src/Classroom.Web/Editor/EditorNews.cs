namespace Classroom.Web;

/// <summary>What the editor in the browser knows of its session, besides the text and its problems.</summary>
/// <param name="Revision">The text that the line numbers here belong to.</param>
/// <param name="Moves">How many times this page has driven the machine.</param>
internal sealed record EditorNews(
    string Revision,
    string Name,
    bool IsOnDisk,
    bool IsImage,
    bool MayType,
    bool MayDrive,
    bool HasCompany,
    IReadOnlyList<int> Breakpoints,
    int? Line,
    bool IsFault,
    int Moves,
    EditorNews.Sign? Pointing,
    EditorNews.Sign? Cursor)
{
    public static EditorNews Of(LiveSession session)
    {
        var view = session.View;
        var writer = view.Room.People.FirstOrDefault(person => person.Id == view.Room.Pen && person.Id != session.You.Id);
        return new(
            view.Source.Revision,
            view.File.Name,
            view.File.Save == SaveState.Saved,
            IsImage: view.ShowsImage(),
            session.MayType,
            session.MayDrive,
            HasCompany: view.Room.People.Count > 1,
            view.Marks.Lines,

            // No current line is shown during a run at full speed, where it would flicker.
            Line: view.Run is { State: RunState.Running, Speed: null } ? null : view.CurrentLine,
            IsFault: view.Run.Fault is not null,
            session.Moves,
            view.Gesture.Pointing is { Target: PointTarget.Line } pointing ? new(pointing.At, 1, pointing.By.ShownName()) : null,
            view.Gesture.Cursor is { } cursor && writer is not null ? new(cursor.Line, cursor.Column, writer.ShownName()) : null);
    }

    /// <summary>The position of another person's pointer or cursor in the source.</summary>
    internal sealed record Sign(int Line, int Column, string Name);
}
