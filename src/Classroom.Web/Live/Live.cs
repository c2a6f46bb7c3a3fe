namespace Classroom.Web;

/// <summary>
/// A page's subscription to a feed, which keeps the newest view until it is disposed. Start it from a component's lifecycle method, so
/// that <see cref="Changed"/> is raised on that circuit and in its language.
/// </summary>
public class Live<TView>(TView empty, Func<CancellationToken, IAsyncEnumerable<Sight<TView>>> watch, TimeProvider time) : IDisposable
{
    private static readonly TimeSpan _retry = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource _closed = new();
    private readonly TView _empty = empty;

    public event Action? Changed;

    public TView View { get; private set; } = empty;

    public Person You { get; private set; } = new(Id: "", Name: "", Role.Projector);

    /// <summary>True from the first view until access is lost.</summary>
    public bool IsOpen { get; private set; }

    /// <summary>True while the server cannot reach the grain, so that the view may be behind.</summary>
    public bool IsStale { get; private set; }

    /// <summary>Why there is nothing to show. After a temporary failure the subscription is retried and this is cleared.</summary>
    public Message? Closed { get; private set; }

    /// <summary>Set by <see cref="OneRenderPerFrame"/>, which chooses the moment to raise <see cref="Changed"/>.</summary>
    internal Action<Action>? Announce { get; set; }

    /// <summary>Runs until disposed or refused. Any other exception is thrown, and ends the circuit.</summary>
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
                View = sight.View;
                You = sight.You;
                IsStale = sight.IsStale;
                IsOpen = true;
                Closed = null;
                RaiseChanged();
            }
        }
        catch (RefusedException refused)
        {
            View = _empty;
            IsOpen = false;
            Closed = refused.Reason;
            RaiseChanged();
        }

        return Closed?.Code == RefusedException.Unavailable;
    }
}
