using System.Text;
using Microsoft.JSInterop;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Web;

/// <summary>What one editor in a browser asks of its session. <c>server.js</c> is the other end.</summary>
internal sealed class EditorLink(LiveSession session, Limits limits, Action changed)
{
    private static readonly string[] _passingRefusals =
        ["edit-conflict", "too-many-commands", "upload-failed", RefusedException.Unavailable];

    // The text that the browser was last given or had confirmed.
    private SourceText _known = SessionView.Empty.Source;

    // The feed's text when the browser's last edit was sent. While the feed still has this text, the browser's is newer.
    private SourceText? _overtaken;

    /// <summary>True while the browser holds text that the session does not.</summary>
    public bool HasTyping { get; private set; }

    public bool HasConflict { get; private set; }

    /// <summary>Why that text cannot be saved.</summary>
    public Message? Refusal { get; private set; }

    public Func<string, string?>? Describe { get; init; }

    /// <summary>What turns the browser's text into the session's; null when there is nothing newer.</summary>
    [JSInvokable]
    public Change? Pull(string revision)
    {
        var (source, name) = (session.View.Source, session.View.File.Name);
        if (!session.IsOpen || source.Revision == revision || ReferenceEquals(source, _overtaken))
        {
            return null;
        }

        var edit = revision == _known.Revision ? source.EditFrom(_known) : null;
        _known = source;
        return new(name, source.Revision, edit?.Start ?? 0, edit?.Length ?? 0, edit?.Text ?? source.Text, IsWhole: edit is null);
    }

    /// <param name="stream">The edit's text, when it is too long for a message.</param>
    [JSInvokable]
    public Task<Receipt> Push(Edit edit, IJSStreamReference? stream) => Save(stream, async streamed =>
    {
        // Only an edit of the feed's current text is sent. Otherwise it would be unknown afterwards which text is newer.
        var (before, text) = (session.View.Source, streamed + edit.Text);
        if (before.Revision != edit.Revision)
        {
            return new(new("edit-conflict"));
        }

        var result = await session.SendQuietly(edit with { Text = text });
        if (result.Value is { } revision)
        {
            Confirm(before, before.Apply(new(edit.Start, edit.Length, text, revision)));
        }

        return result;
    });

    /// <summary>Resolves a conflict by saving the browser's text. The replaced text is kept as an earlier version.</summary>
    [JSInvokable]
    public Task<Receipt> Overwrite(string name, IJSStreamReference? stream) => Save(stream, async text =>
    {
        var before = session.View.Source;
        // An exam refuses open-source, but a student in one can still replace the text of the open program.
        var opens = session.MayManageFiles && !(session.IsInExam && name == session.View.File.Name);
        var result = await session.SendQuietly(opens ? new OpenSource(name, text) : new SetSource(text));
        if (result.Value is { } revision)
        {
            Confirm(before, new(text, revision));
        }

        return result;
    });

    /// <param name="state">One of the states of <c>autosave.js</c>.</param>
    [JSInvokable]
    public void Report(string state)
    {
        HasTyping = state != "clean";
        Show(state == "conflict", HasTyping ? Refusal : null);
    }

    [JSInvokable]
    public Task SetBreakpoint(int line, bool on) => session.Send(new SetLineBreakpoint(line, on));

    [JSInvokable]
    public string? ValueOf(string word) => Describe?.Invoke(word);

    [JSInvokable]
    public Task RunToLine(int line) => session.Send(new RunToLine(line));

    [JSInvokable]
    public Task PointAtLine(int line) => session.Send(new Point(PointTarget.Line, line));

    [JSInvokable]
    public Task MoveCursor(int line, int column) => session.SendQuietly(new MoveCursor(line, column));

    private async Task<Receipt> Save(IJSStreamReference? stream, Func<string, Task<CommandResult>> send)
    {
        CommandResult result;
        try
        {
            result = await send(Encoding.UTF8.GetString(await stream.ReadAll(limits.SourceBytes, limits)));
        }
        catch (RefusedException refused)
        {
            result = new(refused.Reason);
        }

        var mayRetry = _passingRefusals.Contains(result.Refusal?.Code);
        Show(HasConflict, mayRetry ? null : result.Refusal);
        return new(result.Value, result.Saved, mayRetry);
    }

    // The feed has usually caught up by now, and sharing its text saves each page two copies of the source.
    private void Confirm(SourceText before, SourceText after)
    {
        var hasCaughtUp = session.View.Source.Revision == after.Revision;
        _known = hasCaughtUp ? session.View.Source : after;
        _overtaken = hasCaughtUp ? null : before;
    }

    private void Show(bool hasConflict, Message? refusal)
    {
        if ((hasConflict, refusal) != (HasConflict, Refusal))
        {
            HasConflict = hasConflict;
            Refusal = refusal;
            changed();
        }
    }

    internal sealed record Change(string Name, string Revision, int Start, int Length, string Text, bool IsWhole);

    /// <param name="Revision">Null when the text was refused.</param>
    internal sealed record Receipt(string? Revision, bool IsOnDisk, bool MayRetry);
}
