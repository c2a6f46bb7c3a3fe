using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>
/// A student's workbench, which shows their own machine, the projected one or a copy. Only the student can switch away from their own.
/// </summary>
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

    // Stop following when the projection ends, so that the next projection does not replace the student's own machine.
    protected override Task OnParametersSetAsync() => IsFollowing && Projection is null ? Show(view: null) : Task.CompletedTask;

    private Task Show(string? view)
    {
        Switch(view);
        return js.ShowAddress(ClassLinks.Lab(Class.Id) + (view is null ? "" : $"?view={view}"));
    }

    private void Switch(string? view)
    {
        _view = view;

        // Keep a feed open on the student's own session. With no viewer, the wall would show them as away and their run would pause.
        if (view is not null)
        {
            _ownWhileAway ??= Follow(sessions, Class.Actor, Class.You.Id, changed: () => { });
        }
    }
}
