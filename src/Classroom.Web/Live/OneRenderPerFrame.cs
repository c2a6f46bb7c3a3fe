using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

/// <summary>
/// Makes all the panels that a frame touches reach the browser together. Left alone, each would be a message and an
/// acknowledgement of its own; asked to render from inside a render, they join its batch.
/// </summary>
public sealed class OneRenderPerFrame : IComponent, IDisposable
{
    private RenderHandle _renderer;
    private Action? _waiting;

    [CascadingParameter]
    private LiveSession Session { get; set; } = null!;

    public void Attach(RenderHandle renderHandle) => _renderer = renderHandle;

    public Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        Session.Announce = AnnounceInRender;
        return Task.CompletedTask;
    }

    public void Dispose()
    {
        Session.Announce = null;
        AnnounceNow();
    }

    // While a browser is behind, Blazor holds renders back, and the frames in between cost nothing.
    private void AnnounceInRender(Action changed)
    {
        var isQueued = _waiting is not null;
        _waiting = changed;
        if (!isQueued)
        {
            _renderer.Render(_ => AnnounceNow());
        }
    }

    private void AnnounceNow()
    {
        var changed = _waiting;
        _waiting = null;
        changed?.Invoke();
    }
}
