namespace Classroom.Grains;

/// <summary>
/// A node's one subscription to a grain, shared by all its viewers there. It keeps only the newest view and signals each
/// viewer, so a viewer that reads slowly, or never, uses no extra memory and delays nobody.
/// </summary>
internal sealed class Feed<TView, TFrame>(
    string key,
    Func<WatchRequest, IFeedObserver, Task<WatchReply<TFrame>>> watch,
    GrainServices services) : IFeedObserver
    where TView : IView<TView, TFrame>
    where TFrame : Frame
{
    private const int MostEarlyFrames = 64;

    private static readonly TimeSpan _replyTimeout = NodeFeeds.RenewalPeriod * 4;

    private readonly Guid _id = Guid.NewGuid();
    private readonly Lock _gate = new();
    private readonly Signal _syncWanted = new();
    private readonly List<Viewer> _viewers = [];

    // Frames that arrived during a renewal, or out of order.
    private readonly Dictionary<FeedPosition, TFrame> _early = [];

    private TView _view = TView.Empty;
    private FeedPosition? _position;
    private bool _isSyncing;
    private bool _isStale;
    private bool _isClosed;

    /// <summary>Null when the feed has just closed, and a new one is needed.</summary>
    public Viewer? TryAdd(Actor actor)
    {
        lock (_gate)
        {
            if (_isClosed)
            {
                return null;
            }

            _viewers.Add(new(actor));
            _syncWanted.Set();
            return _viewers[^1];
        }
    }

    public void Remove(Viewer viewer)
    {
        lock (_gate)
        {
            _viewers.Remove(viewer);
            _syncWanted.Set();
        }
    }

    /// <summary>Null until the grain has admitted the viewer.</summary>
    public Sight<TView>? Look(Viewer viewer)
    {
        lock (_gate)
        {
            return viewer.Refusal is { } refusal ? throw new RefusedException(refusal)
                : viewer.Person is { } person ? new(_view.SeenBy(person), person, _isStale)
                : null;
        }
    }

    /// <summary>Keeps the subscription alive until the last viewer has gone.</summary>
    public async Task Run()
    {
        var observer = services.Grains.CreateObjectReference<IFeedObserver>(this);
        var period = NodeFeeds.RenewalPeriod;
        await using var renewals = services.Time.CreateTimer(_ => _syncWanted.Set(), null, period, period);
        try
        {
            do
            {
                await _syncWanted.Wait(CancellationToken.None);
            }
            while (await Sync(observer));
        }
        finally
        {
            _ = DeleteObserverLater(observer);
        }
    }

    Task IFeedObserver.OnFrame(FeedPosition position, Frame frame)
    {
        lock (_gate)
        {
            if (_early.Count < MostEarlyFrames)
            {
                _early[position] = (TFrame)frame;
            }

            // The renewal under way may refuse a viewer, who must not see the frames sent after that.
            if (!_isSyncing)
            {
                CatchUp();
            }
        }

        return Task.CompletedTask;
    }

    Task IFeedObserver.OnSuspended()
    {
        _syncWanted.Set();
        return Task.CompletedTask;
    }

    // Frames may still be on their way, and Orleans logs an error for each one that finds no observer.
    private async Task DeleteObserverLater(IFeedObserver observer)
    {
        await Task.Delay(NodeFeeds.RenewalPeriod, services.Time, services.Lifetime.ApplicationStopping);
        services.Grains.DeleteObjectReference<IFeedObserver>(observer);
    }

    private async Task<bool> Sync(IFeedObserver observer)
    {
        Viewer[] viewers;
        WatchRequest request;
        lock (_gate)
        {
            viewers = [.. _viewers];
            _isSyncing = true;
            request = new(_id, [.. viewers.Select(viewer => viewer.Actor)], _position) { Nearby = this };
        }

        WatchReply<TFrame>? reply = null;
        try
        {
            // During shutdown, unsubscribing is allowed; subscribing would reactivate the grain.
            if (viewers.Length == 0 || !services.Lifetime.ApplicationStopping.IsCancellationRequested)
            {
                reply = await watch(request, observer).WaitAsync(_replyTimeout, services.Time);
            }
        }
        catch (Exception error) when (!_isStale)
        {
            services.Log.Unreachable(key, error);
        }
        catch (Exception)
        {
            // Already reported; the next renewal tries again.
        }

        lock (_gate)
        {
            Accept(viewers, reply);
            _isClosed = viewers.Length == 0 && _viewers.Count == 0;
            return !_isClosed;
        }
    }

    private void Accept(Viewer[] viewers, WatchReply<TFrame>? reply)
    {
        var wasStale = _isStale;
        _isStale = reply is null;
        _isSyncing = false;
        var changed = _isStale != wasStale;
        if (reply is { Snapshot: not null } or { IsEmpty: true } && !IsAtOrPast(reply.Position))
        {
            _view = reply.Snapshot is { } snapshot ? Apply(snapshot, TView.Empty) : TView.Empty;
            _position = reply.Position;
            changed = true;
        }

        foreach (var (index, viewer) in viewers.Index())
        {
            var before = viewer.Person;
            viewer.Person = reply is null ? before : reply.People[index];
            if (viewer.Person is null)
            {
                viewer.Refusal = reply is null ? RefusedException.Unavailable : RefusedException.NotFound;
                _viewers.Remove(viewer);
            }

            if (changed || viewer.Person is null || viewer.Person != before)
            {
                viewer.Changed.Set();
            }
        }

        CatchUp();
        _early.Clear();
    }

    private void CatchUp()
    {
        var before = _position;
        while (_position?.Next() is { } next && _early.Remove(next, out var frame))
        {
            _view = Apply(frame, _view);
            _position = next;
        }

        if (_position != before)
        {
            _viewers.ForEach(viewer => viewer.Changed.Set());
        }

        if (_early.Count > 0 && _position is not null && !_early.Keys.All(IsAtOrPast))
        {
            _syncWanted.Set();
        }
    }

    private static TView Apply(TFrame frame, TView earlier) => frame.Result is TView shared ? shared : earlier.Apply(frame);

    private bool IsAtOrPast(FeedPosition position) => _position?.Activation == position.Activation && _position.Number >= position.Number;

    internal sealed class Viewer(Actor actor)
    {
        public Actor Actor => actor;

        public Signal Changed { get; } = new();

        public Person? Person { get; set; }

        public string? Refusal { get; set; }
    }
}
