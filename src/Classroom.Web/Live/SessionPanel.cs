using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

/// <summary>
/// A part of a page that shows a session. It renders again only when what it <see cref="Shows"/> has changed, so a step renders only the
/// panels that it affects.
/// </summary>
public abstract class SessionPanel : ComponentBase, IDisposable
{
    private LiveSession? _followed;
    private object? _shown;

    [CascadingParameter]
    protected LiveSession Session { get; set; } = null!;

    protected SessionView View => Session.View;

    /// <summary>A tuple of the parts of the session that this panel shows.</summary>
    protected abstract object? Shows { get; }

    public override Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        if (_followed != Session)
        {
            _followed?.Changed -= Refresh;
            _followed = Session;
            _followed.Changed += Refresh;
        }

        _shown = Shows;
        return base.SetParametersAsync(ParameterView.Empty);
    }

    public virtual void Dispose()
    {
        _followed?.Changed -= Refresh;
        GC.SuppressFinalize(this);
    }

    /// <summary>Called when <see cref="Shows"/> has changed.</summary>
    protected virtual void OnShownChanged() => StateHasChanged();

    private void Refresh()
    {
        if (Session.IsOpen && Shows is var now && !Equals(now, _shown))
        {
            _shown = now;
            OnShownChanged();
        }
    }
}
