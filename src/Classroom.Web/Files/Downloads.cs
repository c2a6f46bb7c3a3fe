using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>Sends programs to one page's browser as file downloads.</summary>
internal sealed class Downloads(IJSRuntime js, Limits limits)
{
    private string? _downloadedRevision;

    /// <summary>True when the open program has changed since it was opened or downloaded.</summary>
    public bool IsOwed(SessionView view) =>
        view.File.IsEdited && view.Source.Text.Length > 0 && view.Source.Revision != _downloadedRevision;

    public async Task Source(LiveSession session)
    {
        if (await session.Flush())
        {
            var view = session.View;
            _downloadedRevision = view.Source.Revision;
            await SendText(SourceFile.NameAsSource(Name(view)), view.Source.Text);
        }
    }

    /// <summary>Assembles the current source into an image. A run in progress is not affected.</summary>
    public async Task Image(LiveSession session)
    {
        if (!await session.Flush() || session.View is not { Definition.Image: { } format } view)
        {
            return;
        }

        var (program, diagnostics) = view.SourceIsNewer
            ? await Task.Run(() => view.Definition.Assemble(view.Source.Text, limits.ForSource()))
            : new(view.Program.Image, []);
        var error = diagnostics.FirstOrDefault(problem => problem.Severity == Severity.Error);
        session.ShowRefusal(error is null ? null : new("source-has-errors", error.Line));
        if (program is not null)
        {
            await Send(Path.ChangeExtension(Name(view), format.Extension), format.Write(program));
        }
    }

    public Task SendText(string name, string text) => Send(name, System.Text.Encoding.UTF8.GetBytes(text));

    // The view of someone who follows a projection has no program name.
    private static string Name(SessionView view) => view.File.Name.Length > 0 ? view.File.Name : "main" + view.Definition.SourceExtension;

    private async Task Send(string name, byte[] bytes)
    {
        using var stream = new DotNetStreamReference(new MemoryStream(bytes));
        await js.Call("files/transfer.js", "download", name, stream);
    }
}
