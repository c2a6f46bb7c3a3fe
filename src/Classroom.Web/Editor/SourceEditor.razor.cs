using System.Text.Json;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using static Classroom.Web.BrowserModules;

namespace Classroom.Web;

/// <summary>The source in Monaco. Typing stays in the browser, which saves it through an <see cref="EditorLink"/>.</summary>
public sealed partial class SourceEditor
{
    private ElementReference _host;
    private EditorLink? _link;
    private Opened? _opened;
    private (Problems? Of, string Json) _problems;

    /// <summary>The machine code to show beside the source, as <c>listing.js</c> takes it; null to show none.</summary>
    [Parameter]
    public string? Listing { get; set; }

    /// <summary>Says what the label or register under the pointer holds now, or gives null.</summary>
    [Parameter]
    public Func<string, string?>? ValueOf { get; set; }

    protected override object? Shows => (EditorNews.Of(Session), View.Problems, Identity);

    [Inject]
    private IJSRuntime Js { get; set; } = null!;

    [Inject]
    private Limits Limits { get; set; } = null!;

    // The editor is created again when the session or the machine changes.
    private (LiveSession, string) Identity => (Session, View.Setup.Machine);

    private string NewsJson => JsonSerializer.Serialize(EditorNews.Of(Session), JsonSerializerOptions.Web);

    private string ProblemsJson =>
        (_problems = ReferenceEquals(_problems.Of, View.Problems) ? _problems : (View.Problems, Json(View.Problems))).Json;

    /// <summary>Puts the cursor on a line and scrolls to it.</summary>
    public Task Reveal(int line) => Ask<object>("reveal", line);

    /// <summary>The line that the cursor is on.</summary>
    public async Task<int> CursorLine() => await Ask<int?>("cursorLine") ?? 1;

    public override void Dispose()
    {
        _ = Close(_opened);
        base.Dispose();
    }

    /// <summary>Calls a function of <c>editor.js</c>. The result is the default value if the page has closed.</summary>
    internal Task<T?> Ask<T>(string function, params object[] arguments) => UnlessGone(async () =>
        _opened is null || await _opened.Editor is not { } editor ? default : await editor.InvokeAsync<T>(function, arguments));

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (_opened?.Identity == Identity)
        {
            return;
        }

        var closing = Close(_opened);
        var link = _link = new(Session, Limits, StateHasChanged) { Describe = word => ValueOf?.Invoke(word) };
        var reference = DotNetObjectReference.Create(link);
        Session.FlushTyping = async () => !link.HasTyping || await Ask<bool>("flush");
        _opened = new(Identity, reference, UnlessGone(() => Open(reference, closing)));
        await _opened.Editor;
    }

    private static string Json(Problems problems) => JsonSerializer.Serialize(
        new
        {
            problems.Revision,
            List = problems.Diagnostics.Select(problem => EditorProblem.Of(problem, isNotice: false))
                .Concat(problems.Notices.Select(notice => EditorProblem.Of(notice, isNotice: true))),
        },
        JsonSerializerOptions.Web);

    private static Task<bool> Close(Opened? opened) => UnlessGone(async () =>
    {
        using var reference = opened?.Link;
        await using var editor = opened is null ? null : await opened.Editor;
        await (editor?.InvokeVoidAsync("close") ?? ValueTask.CompletedTask);
        return true;
    });

    private async Task<IJSObjectReference?> Open(DotNetObjectReference<EditorLink> link, Task closing)
    {
        var texts = new
        {
            EditorText.Label,
            EditorText.Placeholder,
            EditorText.ImagePlaceholder,
            ReadOnly = Session.You.Role >= Role.GuestEditor && !View.Standing.IsReadOnly ? EditorText.NeedsPen : EditorText.ReadOnly,
            EditorText.Breakpoint,
            EditorText.RunToCursor,
            EditorText.ToggleBreakpoint,
            EditorText.PointAtLine,
            EditorText.GoToLabel,
            EditorText.LoadFailed,
            EditorText.Complete,
            EditorText.PasteWithKeys,
        };
        object[] arguments = [_host, link, $"{Session.SessionId}.{Session.You.Id}", EditorSyntax.Of(View.Definition), texts];
        await closing;
        await using var module = await Js.Import("editor/editor.js");
        return await module.InvokeAsync<IJSObjectReference>("open", arguments);
    }

    private sealed record Opened((LiveSession, string) Identity, DotNetObjectReference<EditorLink> Link, Task<IJSObjectReference?> Editor);
}
