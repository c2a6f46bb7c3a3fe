using Classroom.Grains;
using Classroom.Web;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.JSInterop;

namespace Classroom.Tests.Harness;

/// <summary>Follows a session and cascades the same values as the workbench, without any of the workbench's panels.</summary>
internal sealed class SessionScope(Sessions sessions, IJSRuntime js) : LiveComponent
{
    private LiveSession _session = null!;
    private Viewpoint? _viewpoint;
    private bool _isOpen;

    [Parameter]
    public Actor Actor { get; set; } = Actor.Nobody;

    [Parameter]
    public string SessionId { get; set; } = "";

    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    protected override async Task OnInitializedAsync()
    {
        _session = Follow(sessions, Actor, SessionId, RenderIfOpenedOrClosed);
        _viewpoint = new(_session, Preferences.FromJson(null), await js.Import("workbench/workbench.js"));
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (_isOpen && _viewpoint is not null)
        {
            Cascade(_session, Cascade(_viewpoint, ChildContent))(builder);
        }
    }

    private static RenderFragment Cascade<T>(T value, RenderFragment? content) => builder =>
    {
        builder.OpenComponent<CascadingValue<T>>(0);
        builder.AddComponentParameter(1, nameof(CascadingValue<>.Value), value);
        builder.AddComponentParameter(2, nameof(CascadingValue<>.IsFixed), true);
        builder.AddComponentParameter(3, nameof(CascadingValue<>.ChildContent), content);
        builder.CloseComponent();
    };

    // As in the workbench, a panel must render itself for any other change.
    private void RenderIfOpenedOrClosed()
    {
        if (_isOpen != _session.IsOpen)
        {
            _isOpen = _session.IsOpen;
            StateHasChanged();
        }
    }
}
