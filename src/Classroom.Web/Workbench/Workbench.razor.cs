using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>One session's editor, machine and controls, for whoever may see it. It fills the height of its parent.</summary>
public sealed partial class Workbench
{
    private LiveSession? _session;
    private Viewpoint? _viewpoint;
    private IJSObjectReference? _module;
    private (bool IsOpen, Message? Closed) _shown;

    [Parameter, EditorRequired]
    public Actor Actor { get; set; } = Actor.Nobody;

    [Parameter, EditorRequired]
    public string SessionId { get; set; } = "";

    /// <summary>Leaves the student's name out of every panel.</summary>
    [Parameter]
    public bool HidesStudent { get; set; }

    /// <summary>Replaces the brand at the top left.</summary>
    [Parameter]
    public RenderFragment? Lead { get; set; }

    /// <summary>At the right of the menu bar.</summary>
    [Parameter]
    public RenderFragment? Actions { get; set; }

    /// <summary>Under the toolbar.</summary>
    [Parameter]
    public RenderFragment? Banners { get; set; }

    /// <summary>A column at the right, which takes no room while it is empty.</summary>
    [Parameter]
    public RenderFragment? Side { get; set; }

    [Inject]
    private Sessions Sessions { get; set; } = null!;

    [Inject]
    private IJSRuntime Js { get; set; } = null!;

    protected override async Task OnParametersSetAsync()
    {
        if (_session?.SessionId != SessionId || _session.Actor != Actor || _session.HidesStudent != HidesStudent)
        {
            Unfollow(_session);
            var session = Follow(Sessions, Actor, SessionId, RenderIfOpenedOrClosed, HidesStudent);
            _session = session;
            _viewpoint = null;
            _shown = default;
            var viewpoint = await BrowserModules.UnlessGone(() => Load(session));
            _viewpoint = session == _session ? viewpoint : _viewpoint;
        }
    }

    private async Task<Viewpoint?> Load(LiveSession session)
    {
        _module ??= await Js.Import("workbench/workbench.js");
        return new(session, Preferences.FromJson(await _module.InvokeAsync<string?>("loadPreferences")), _module);
    }

    // Each panel renders itself for any other change.
    private void RenderIfOpenedOrClosed()
    {
        if (_session is not null && _shown != (_session.IsOpen, _session.Closed))
        {
            _shown = (_session.IsOpen, _session.Closed);
            StateHasChanged();
        }
    }
}
