namespace Classroom.Grains;

/// <summary>How pages and the hub reach a session. Rights are checked in the grain, not here.</summary>
public sealed class Sessions(IServiceProvider provider)
{
    private readonly GrainServices _services = provider.Get<GrainServices>();
    private readonly NodeFeeds _feeds = provider.Get<NodeFeeds>();

    /// <summary>Never throws: whatever goes wrong is the result's refusal.</summary>
    public Task<CommandResult> Send(Actor actor, string sessionId, SessionCommand command) =>
        _services.Command(sessionId, () => _services.Grains.Session(sessionId).Execute(actor, command));

    /// <inheritdoc cref="NodeFeeds.Watch"/>
    public IAsyncEnumerable<Sight<SessionView>> Watch(Actor actor, string sessionId, CancellationToken cancel) =>
        _feeds.Watch<SessionView, SessionFrame>(
            actor, sessionId, (request, observer) => _services.Grains.Session(sessionId).Watch(request, observer), cancel);

    /// <summary>Who the actor is to this session; null for someone who may not even watch it.</summary>
    public Task<Person?> Identify(Actor actor, string sessionId) =>
        _services.Ask(sessionId, () => _services.Grains.Session(sessionId).Identify(actor));

    /// <summary>The newest text of every program in the session, for its owner and staff.</summary>
    public Task<SourceFile[]> ReadPrograms(Actor actor, string sessionId) =>
        _services.Ask(sessionId, () => _services.Grains.Session(sessionId).ReadPrograms(actor));

    /// <summary>The text of an earlier version, for its owner and staff.</summary>
    public Task<SourceFile> ReadVersion(Actor actor, string sessionId, int versionId) =>
        _services.Ask(sessionId, () => _services.Grains.Session(sessionId).ReadVersion(actor, versionId));
}
