namespace Classroom.Grains;

/// <summary>Joins the roster with the sessions' summaries. Summaries are not stored: the sessions give them again.</summary>
internal sealed class Wall
{
    private static readonly TimeSpan _recheckPeriod = TimeSpan.FromSeconds(15);

    private readonly Dictionary<string, SessionSummary> _summaries = [];
    private readonly HashSet<string> _changed = [];
    private readonly HashSet<string> _asked = [];
    private readonly HashSet<string> _reportedSinceRecheck = [];
    private readonly ClassState _state;
    private readonly GrainServices _services;
    private WallView _view = WallView.Empty;
    private long _recheckedAt;

    public Wall(ClassState state, GrainServices services)
    {
        _state = state;
        _services = services;
        _recheckedAt = services.Time.GetTimestamp();
        _changed.UnionWith(state.Class.Seats.Keys);
        Publisher = new(View, services);
    }

    public Publisher<WallView, WallFrame> Publisher { get; }

    /// <summary>Viewers see it at the next tick, with everyone else's.</summary>
    public void Report(string sessionId, SessionSummary summary)
    {
        if (_state.Class.Seats.ContainsKey(sessionId))
        {
            _summaries[sessionId] = summary;
            _changed.Add(sessionId);
            _reportedSinceRecheck.Add(sessionId);
        }
    }

    public void RosterChanged(StoredClassroom before)
    {
        var classroom = _state.Class;
        var holdChanged = classroom.Hold != before.Hold || !classroom.GroupHolds.SequenceEqual(before.GroupHolds);
        _changed.UnionWith(classroom.InExam.SymmetricExcept(before.InExam));
        _changed.UnionWith(classroom.Seats.Keys.Where(id => holdChanged || classroom.Seats[id] != before.Seats.GetValueOrDefault(id)));

        foreach (var gone in before.Seats.Keys.Where(id => !classroom.Seats.ContainsKey(id)))
        {
            _changed.Add(gone);
            _summaries.Remove(gone);
            _asked.Remove(gone);
        }

        // New seats are published at the next tick, because hundreds of students may join at once.
        if (classroom.Seats.Count <= before.Seats.Count)
        {
            Publisher.Publish();
        }
    }

    public void Tick()
    {
        Publisher.DropExpired();
        if (Publisher.IsWatched)
        {
            AskForMissingSummaries().Ignore();
            Publisher.Publish();
        }
    }

    public WallView View()
    {
        if (_changed.Count > 0)
        {
            var byPresence = _changed.ToLookup(_state.Class.Seats.ContainsKey);
            _view = _view.Apply(new([.. byPresence[true].Select(TileOf)]) { Gone = [.. byPresence[false]] });
            _changed.Clear();
        }

        return _view;
    }

    private Tile TileOf(string sessionId)
    {
        var seat = _state.Class.Seats[sessionId];
        var summary = _summaries.GetValueOrDefault(sessionId, SessionSummary.Unknown);
        return new(sessionId, seat.Number, seat.Name, seat.IsRemoved, _state.Class.HoldOn(sessionId), summary)
        {
            StudentId = seat.StudentId,
            Email = seat.Email,
            Group = seat.Group,
            ListPosition = seat.ListPosition,
            IsUnclaimed = seat.IsUnclaimed,
            Claim = seat.Claim,
            HasPassword = seat.PasswordHash is not null,
            DeviceChangedAt = _state.Class.DeviceChangeInExam(sessionId),
        };
    }

    /// <summary>
    /// Asks each session that has not reported since this classroom was activated. Now and then it also asks those that
    /// could not answer or seem to be in use, because a session on a node that failed sends no last summary.
    /// </summary>
    private async Task AskForMissingSummaries()
    {
        List<string> missing = _asked.Count == _state.Class.Seats.Count
            ? []
            : [.. _state.Class.Seats.Keys.Where(id => _asked.Add(id) && !_summaries.ContainsKey(id))];
        if (_services.Time.GetElapsedTime(_recheckedAt) > _recheckPeriod)
        {
            _recheckedAt = _services.Time.GetTimestamp();
            missing.AddRange(_summaries.Keys.Where(id =>
                !_reportedSinceRecheck.Contains(id)
                && _summaries[id] is { IsUnavailable: true } or { IsPresent: true } or { State: RunState.Running }));
            _reportedSinceRecheck.Clear();
        }

        foreach (var id in await _services.CallEach(missing, async id => Report(id, await _services.Grains.Session(id).Summarize())))
        {
            Report(id, _summaries.GetValueOrDefault(id, SessionSummary.Unknown) with { IsUnavailable = true });
        }
    }
}
