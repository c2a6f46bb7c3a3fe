namespace Classroom.Grains;

/// <summary>
/// Merges and erases the sessions that have left the class. The classroom first stores that a session has left, which ends all
/// access to it. Every step after that can be repeated, so work that a failure interrupted is simply done again.
/// </summary>
internal sealed class Departures(ClassState state, GrainServices services)
{
    private static readonly TimeSpan _retryPeriod = TimeSpan.FromSeconds(10);

    private long? _triedAt;

    /// <summary>The result is not saved while any of the change's departures is unfinished.</summary>
    public async Task<CommandResult> CommitAndFinish(StoredClassroom changed)
    {
        StoredDeparture[] added = [.. changed.Departures.Except(state.Class.Departures)];
        _triedAt = services.Time.GetTimestamp();
        return new(Saved: await state.Commit(changed.WithoutTimesOfDeparted()) && await Finish(added));
    }

    public void Tick()
    {
        if (state.Class.Departures.Count > 0 && (_triedAt is not { } tried || services.Time.GetElapsedTime(tried) > _retryPeriod))
        {
            _triedAt = services.Time.GetTimestamp();
            Retry().Ignore();
        }
    }

    private async Task Retry()
    {
        // Nothing is erased until its departure is on disk: a restart would otherwise bring the seat back without its work.
        var departures = state.Class.Departures;
        if (await state.Commit(state.Class.WithoutTimesOfDeparted()))
        {
            await Finish(departures);
        }
    }

    private async Task<bool> Finish(IReadOnlyList<StoredDeparture> departures)
    {
        var merges = departures.Where(departure => departure.MergesInto is not null).ToDictionary(departure => departure.SessionId);
        var unmerged = await services.CallEach(merges.Keys, async id =>
            await services.Grains.Session(merges[id].MergesInto!).Merge(await services.Grains.Session(id).HandOver()));
        string[] ready = [.. departures.Select(departure => departure.SessionId).Except(unmerged)];
        var erased = ready.Except(await state.EraseSessions(ready)).ToHashSet();

        // Nothing is committed when another attempt has finished first, or the class has been deleted.
        StoredDeparture[] left = [.. state.Class.Departures.Where(departure => !erased.Contains(departure.SessionId))];
        var saved = left.Length == state.Class.Departures.Count || await state.Commit(state.Class with { Departures = left });
        return saved && erased.Count == departures.Count;
    }
}

/// <summary>A session that is no longer in its class, and whose records are still stored.</summary>
/// <param name="MergesInto">The seat that gets its work before it is erased.</param>
internal sealed record StoredDeparture(string SessionId, string? MergesInto = null);
