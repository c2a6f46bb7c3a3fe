namespace Classroom.Grains;

/// <summary>Sends a grain's frames. It keeps the subscribed nodes, their viewers, and the last view they were sent.</summary>
internal sealed class Publisher<TView, TFrame>(Func<TView> capture, GrainServices services)
    where TView : IView<TView, TFrame>
    where TFrame : Frame
{
    // A node that misses this many renewals is taken to have stopped.
    private static readonly TimeSpan _lease = NodeFeeds.RenewalPeriod * 5;

    private readonly Dictionary<Guid, Listener> _listeners = [];
    private FeedPosition _position = new(Guid.NewGuid(), 0);
    private TView _published = TView.Empty;

    public bool IsWatched => _listeners.Count > 0;

    public IEnumerable<Person> Viewers => _listeners.Values.SelectMany(listener => listener.Viewers);

    /// <summary>Replaces a node's viewers; true when they differ from before. Call <see cref="Reply"/> next.</summary>
    public bool Admit(WatchRequest request, IFeedObserver observer, IReadOnlyList<Person?> people)
    {
        _listeners.Remove(request.FeedId, out var before);
        Person[] viewers = [.. people.OfType<Person>()];
        if (viewers.Length > 0)
        {
            _listeners[request.FeedId] = new(request.Nearby ?? observer, viewers, services.Time.GetTimestamp());
        }

        return !viewers.SequenceEqual(before?.Viewers ?? []);
    }

    public WatchReply<TFrame> Reply(WatchRequest request, IReadOnlyList<Person?> people)
    {
        var behind = request.Known != _position && _listeners.ContainsKey(request.FeedId);
        Publish();
        var snapshot = behind && _published.FrameFrom(TView.Empty) is { } all ? all with { Result = _published } : null;
        return new(people, _position, snapshot) { IsEmpty = behind && snapshot is null };
    }

    public void Publish()
    {
        if (!IsWatched)
        {
            return;
        }

        var view = capture();
        if (view.FrameFrom(_published) is not { } frame)
        {
            return;
        }

        _published = view;
        _position = _position.Next();
        frame = frame with { Result = view };
        foreach (var listener in _listeners.Values)
        {
            if (!listener.IsSuspended)
            {
                listener.Observer.OnFrame(_position, frame).Ignore();
            }
        }
    }

    /// <summary>Stops all frames until each node's viewers are checked again, so that a refused viewer cannot get one.</summary>
    public void RecheckViewers()
    {
        foreach (var listener in _listeners.Values)
        {
            listener.IsSuspended = true;
            listener.Observer.OnSuspended().Ignore();
        }
    }

    /// <summary>Forgets nodes that stopped renewing; true when there were any.</summary>
    public bool DropExpired()
    {
        var before = _listeners.Count;
        foreach (var (feedId, listener) in _listeners)
        {
            if (services.Time.GetElapsedTime(listener.RenewedAt) > _lease)
            {
                _listeners.Remove(feedId);
            }
        }

        return _listeners.Count != before;
    }

    private sealed record Listener(IFeedObserver Observer, Person[] Viewers, long RenewedAt)
    {
        public bool IsSuspended { get; set; }
    }
}
