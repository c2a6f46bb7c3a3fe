using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>A student's workbench, on their own machine, the projected one or a copy. Only they ever switch away from their own.</summary>
public sealed partial class LabBench(Sessions sessions, IJSRuntime js)
{
    private const string Projected = "projected";

    private string? _view;
    private string? _recoveryCode;
    private LiveSession? _ownWhileAway;

    /// <summary>The code to show, just after joining.</summary>
    [Parameter]
    public string? RecoveryCode { get; set; }

    /// <summary>What to open on: <c>projected</c>, the id of a copy, or null for their own machine.</summary>
    [Parameter]
    public string? View { get; set; }

    /// <summary>Someone else's machine on the projector.</summary>
    private Projection? Projection => Board.Projection?.SessionId == Class.You.Id ? null : Board.Projection;

    private bool IsFollowing => _view == Projected;

    private bool IsOnCopy => _view is not (null or Projected);

    private string SessionId => (IsFollowing ? Projection?.SessionId : _view) ?? Class.You.Id;

    protected override void OnInitialized()
    {
        _recoveryCode = RecoveryCode;
        Switch(View == Projected || Grains.SessionId.ClassOf(View ?? "") == Class.Id ? View : null);
    }

    // Once back at their own work, the next projection must not take them from it.
    protected override Task OnParametersSetAsync() => IsFollowing && Projection is null ? Show(null) : Task.CompletedTask;

    private Task Show(string? view)
    {
        Switch(view);
        return js.ShowAddress(ClassLinks.Lab(Class.Id) + (view is null ? "" : $"?view={view}"));
    }

    private void Switch(string? view)
    {
        _view = view;

        // Without a viewer on their own machine the wall would call them away, and their run would pause.
        if (view is not null)
        {
            _ownWhileAway ??= Follow(sessions, Class.Actor, Class.You.Id, changed: () => { });
        }
    }
}
