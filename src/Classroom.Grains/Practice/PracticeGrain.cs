using System.Collections.Immutable;
using Orleans.Concurrency;

namespace Classroom.Grains;

/// <summary>The register of practice sessions, which caps their number and expires the unused.</summary>
[Alias("practice")]
[GrainInterfaceType("practice")]
internal interface IPracticeGrain : IGrainWithStringKey
{
    [Alias("start")]
    Task<SeatGrant> Start(string machineId);

    [Alias("sweep")]
    Task Sweep();
}

internal static class PracticeLookup
{
    public static IPracticeGrain Practice(this IGrainFactory grains) => grains.GetGrain<IPracticeGrain>(PracticeGrain.Key);
}

[StoredFormat(1)]
internal sealed record StoredPractice
{
    /// <summary>When to ask each session whether it is still used.</summary>
    public ImmutableDictionary<string, DateTimeOffset> Due { get; init; } = ImmutableDictionary<string, DateTimeOffset>.Empty;
}

[Reentrant]
[GrainType("practice")]
internal sealed class PracticeGrain([PersistentState("practice")] IPersistentState<StoredPractice> stored, GrainServices services)
    : Grain, IPracticeGrain
{
    public const string Key = "practice";

    // Asking a session loads it into memory.
    private const int SessionsAskedAtOnce = 20;

    private Document<StoredPractice> _register = null!;

    private ImmutableDictionary<string, DateTimeOffset> Due
    {
        get => _register.Value.Due;
        set => _register.Value = new() { Due = value };
    }

    public override Task OnActivateAsync(CancellationToken cancellationToken)
    {
        _register = new(stored, this, services);
        return Task.CompletedTask;
    }

    public async Task<SeatGrant> Start(string machineId)
    {
        var most = services.Limits.PracticeSessions;
        RefusedException.ThrowIf(most == 0, "practice-off");
        RefusedException.ThrowIf(Due.Count >= most, "practice-full", most);

        var sessionId = SessionId.New(SessionId.Practice);
        var (token, hash) = Actor.Issue(ActorKind.Seat, sessionId);
        Due = Due.Add(sessionId, services.Now + Session.EmptyPracticeLifetime);
        RefusedException.ThrowIf(!await _register.Save(), "not-saved");
        await services.Grains.Session(sessionId).OpenForPractice(machineId, hash);
        return new(sessionId, token);
    }

    public async Task Sweep()
    {
        // Switching practice off closes its sessions, and must not erase them.
        var due = Due.Where(entry => entry.Value <= services.Now && services.Limits.PracticeSessions > 0).Select(entry => entry.Key);
        foreach (var batch in due.Chunk(SessionsAskedAtOnce))
        {
            await services.CallEach(batch, async id =>
            {
                var next = await services.Grains.Session(id).ExpireIfUnused();
                Due = next is { } later ? Due.SetItem(id, later) : Due.Remove(id);
            });
        }

        await _register.Save();
    }
}
