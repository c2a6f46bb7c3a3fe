namespace Classroom.Web;

/// <summary>
/// A page's hold on a feed: the newest view, kept up to date until disposed. Start it from a component's lifecycle,
/// and <see cref="Changed"/> is raised on that circuit, in its language.
/// </summary>
public class Live<TView>(TView empty, Func<CancellationToken, IAsyncEnumerable<Sight<TView>>> watch, TimeProvider time) : IDisposable
{
    private static readonly TimeSpan _retry = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource _closed = new();
    private readonly TView _empty = empty;

    public event Action? Changed;

    public TView View { get; private set; } = empty;

    public Person You { get; private set; } = new("", "", Role.Projector);

    /// <summary>True from the first view until access is lost.</summary>
    public bool IsOpen { get; private set; }

    /// <summary>True while the server cannot reach the grain, so that the view may be behind.</summary>
    public bool IsStale { get; private set; }

    /// <summary>Why there is nothing to show. A passing failure clears by itself.</summary>
    public Message? Closed { get; private set; }

    /// <summary>Set by <see cref="OneRenderPerFrame"/>, which chooses the moment to raise <see cref="Changed"/>.</summary>
    internal Action<Action>? Announce { get; set; }

    /// <summary>Ends when disposed or refused. Any other failure is the circuit's, and is thrown.</summary>
    public async Task Run()
    {
        var closed = _closed.Token;
        try
        {
            while (await Follow(closed))
            {
                await Task.Delay(_retry, time, closed);
            }
        }
        catch (OperationCanceledException) when (closed.IsCancellationRequested)
        {
            // The page has closed.
        }
    }

    public void Dispose()
    {
        _closed.Cancel();
        GC.SuppressFinalize(this);
    }

    /// <summary>Called with each view before it replaces <see cref="View"/>.</summary>
    protected virtual void OnView(TView next)
    {
    }

    protected void RaiseChanged() => (Announce ?? (changed => changed()))(() => Changed?.Invoke());

    private async Task<bool> Follow(CancellationToken closed)
    {
        try
        {
            await foreach (var sight in watch(closed))
            {
                OnView(sight.View);
                (View, You, IsStale, IsOpen, Closed) = (sight.View, sight.You, sight.IsStale, true, null);
                RaiseChanged();
            }
        }
        catch (RefusedException refused)
        {
            (View, IsOpen, Closed) = (_empty, false, refused.Reason);
            RaiseChanged();
        }

        return Closed?.Code == RefusedException.Unavailable;
    }
}
