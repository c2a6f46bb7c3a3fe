using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

/// <summary>
/// Sends all the panels that one frame changes to the browser in one render batch. It raises the session's change event from inside a
/// render, so the panels join that batch instead of each sending a message and waiting for its acknowledgement.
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

    // Blazor delays renders while the browser has unacknowledged batches, so the frames in between are skipped.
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
