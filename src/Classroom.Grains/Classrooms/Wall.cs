namespace Classroom.Grains;

/// <summary>Joins the roster with the sessions' summaries. Summaries are not stored: the sessions give them again.</summary>
internal sealed class Wall
{
    private static readonly TimeSpan _doubt = TimeSpan.FromSeconds(15);

    private readonly Dictionary<string, SessionSummary> _summaries = [];
    private readonly HashSet<string> _changed = [];
    private readonly HashSet<string> _asked = [];
    private readonly HashSet<string> _heard = [];
    private readonly ClassState _state;
    private readonly GrainServices _services;
    private WallView _view = WallView.Empty;
    private long _doubtedAt;

    public Wall(ClassState state, GrainServices services)
    {
        (_state, _services, _doubtedAt) = (state, services, services.Time.GetTimestamp());
        _changed.UnionWith(state.Room.Seats.Keys);
        Publisher = new(View, services);
    }

    public Publisher<WallView, WallFrame> Publisher { get; }

    /// <summary>Viewers see it at the next tick, with everyone else's.</summary>
    public void Report(string sessionId, SessionSummary summary)
    {
        if (_state.Room.Seats.ContainsKey(sessionId))
        {
            _summaries[sessionId] = summary;
            _changed.Add(sessionId);
            _heard.Add(sessionId);
        }
    }

    public void RosterChanged(StoredClassroom before)
    {
        var room = _state.Room;
        _changed.UnionWith(room.Seats.Keys.Where(id => room.Hold != before.Hold || room.Seats[id] != before.Seats.GetValueOrDefault(id)));

        // Newcomers wait for the tick, as three hundred may come at once.
        if (room.Seats.Count == before.Seats.Count)
        {
            Publisher.Publish();
        }
    }

    public void Tick()
    {
        Publisher.DropExpired();
        if (Publisher.IsWatched)
        {
            AskTheSilent().Ignore();
            Publisher.Publish();
        }
    }

    public WallView View()
    {
        if (_changed.Count > 0)
        {
            _view = _view.Apply(new([.. _changed.Where(_state.Room.Seats.ContainsKey).Select(TileOf)]));
            _changed.Clear();
        }

        return _view;
    }

    private Tile TileOf(string sessionId)
    {
        var seat = _state.Room.Seats[sessionId];
        var summary = _summaries.GetValueOrDefault(sessionId, SessionSummary.Unknown);
        return new(sessionId, seat.Number, seat.Name, seat.IsRemoved, _state.Room.HoldOn(sessionId), summary);
    }

    /// <summary>
    /// Asks each session that has not reported since this classroom was activated. Now and then it also asks those that
    /// could not answer or seem to be in use, because a session that dies with its node says no goodbye.
    /// </summary>
    private async Task AskTheSilent()
    {
        List<string> silent = _asked.Count == _state.Room.Seats.Count
            ? []
            : [.. _state.Room.Seats.Keys.Where(id => _asked.Add(id) && !_summaries.ContainsKey(id))];
        if (_services.Time.GetElapsedTime(_doubtedAt) > _doubt)
        {
            _doubtedAt = _services.Time.GetTimestamp();
            silent.AddRange(_summaries.Keys.Where(id =>
                !_heard.Contains(id) && _summaries[id] is { IsUnavailable: true } or { IsPresent: true } or { State: RunState.Running }));
            _heard.Clear();
        }

        foreach (var id in await _services.CallEach(silent, async id => Report(id, await _services.Grains.Session(id).Summarize())))
        {
            Report(id, _summaries.GetValueOrDefault(id, SessionSummary.Unknown) with { IsUnavailable = true });
        }
    }
}
