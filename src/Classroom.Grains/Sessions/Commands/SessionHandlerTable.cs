namespace Classroom.Grains;

/// <summary>Makes one command's change with no await, and returns the answer's value.</summary>
internal delegate string? SessionChange(Session session, Person sender, SessionCommand command);

/// <summary>Finds the handler of a session command by the command's type.</summary>
internal sealed class SessionHandlerTable
{
    private readonly Dictionary<Type, Func<Session, SessionCommand, ValueTask<SessionChange>>> _handlers = [];

    public IEnumerable<Type> Handled => _handlers.Keys;

    /// <summary>Fetches what the command needs from other grains, if anything, and gives the change to make.</summary>
    public ValueTask<SessionChange> Prepare(Session session, SessionCommand command) => _handlers[command.GetType()](session, command);

    public SessionHandlerTable On<T>(Action<Session, Person, T> apply)
        where T : SessionCommand => OnValue<T>((session, sender, command) =>
        {
            apply(session, sender, command);
            return null;
        });

    /// <summary>For a command whose answer has a value.</summary>
    public SessionHandlerTable OnValue<T>(Func<Session, Person, T, string?> apply)
        where T : SessionCommand
    {
        SessionChange change = (session, sender, command) => apply(session, sender, (T)command);
        _handlers.Add(typeof(T), (_, _) => new(change));
        return this;
    }

    /// <summary>For a command that first asks another grain. Other commands may run meanwhile, so the fetch must change nothing.</summary>
    public SessionHandlerTable OnFetched<T, TFetched>(Func<Session, T, Task<TFetched>> fetch, Func<Session, TFetched, string?> apply)
        where T : SessionCommand
    {
        _handlers.Add(typeof(T), async (session, command) =>
        {
            var fetched = await fetch(session, (T)command);
            return (_, _, _) => apply(session, fetched);
        });
        return this;
    }

    /// <summary>The same, for a command whose answer has no value.</summary>
    public SessionHandlerTable OnFetched<T, TFetched>(Func<Session, T, Task<TFetched>> fetch, Action<Session, TFetched> apply)
        where T : SessionCommand => OnFetched(fetch, string? (session, fetched) =>
        {
            apply(session, fetched);
            return null;
        });
}
