using static Classroom.Grains.SessionCommand;

namespace Classroom.Grains;

/// <summary>Who is who in one session, and what each may do. Pages and the hub both come through here.</summary>
internal sealed class SessionAccess(string sessionId, SessionStore store, GrainServices services)
{
    private readonly string? _classId = SessionId.ClassOf(sessionId);
    private readonly CommandRate _rate = new(services.Time, services.Limits.CommandsPerSecond);

    // The classroom's answers, good until its access version changes. Null is a stranger.
    private readonly Dictionary<Actor, Person?> _members = [];

    /// <summary>Null when there is no such session.</summary>
    public SessionRules? Rules { get; private set; }

    public IClassroomGrain? Classroom => field ??= _classId is null ? null : services.Grains.Classroom(_classId);

    public async Task<SessionRules?> FetchRules() =>
        Classroom is { } classroom ? await classroom.RulesFor(sessionId)
        : store.Session.Value is { PracticeTokenHash: not null, Setup: { } setup } && services.Limits.PracticeSessions > 0
            ? new(0, 0, SessionKind.Practice, new(sessionId, "", Role.Student), setup, null, false, true, false, [], [])
        : null;

    /// <summary>Takes new rules; true when viewers must be checked again.</summary>
    public bool Adopt(SessionRules? rules)
    {
        var before = Rules;
        Rules = rules;
        if (rules?.AccessVersion != before?.AccessVersion)
        {
            _members.Clear();
            return true;
        }

        return (rules?.IsProjected, rules?.StudentsMayShare) != (before?.IsProjected, before?.StudentsMayShare);
    }

    /// <summary>True when the classroom must be asked before <see cref="Recognize"/> can answer.</summary>
    public bool IsUnknown(Actor actor) =>
        Rules is not null && _classId is not null && actor.Kind != ActorKind.Guest && !_members.ContainsKey(actor);

    public async Task Learn(IEnumerable<Actor> callers)
    {
        Actor[] actors = [.. callers.Where(IsUnknown).Distinct()];
        var version = Rules?.AccessVersion;
        var people = await Classroom!.Identify(actors);
        if (version != Rules?.AccessVersion)
        {
            return;
        }

        foreach (var (actor, person) in actors.Zip(people))
        {
            _members[actor] = person;
        }
    }

    public void ForgetStrangers()
    {
        foreach (var (stranger, _) in _members.Where(member => member.Value is null))
        {
            _members.Remove(stranger);
        }
    }

    public Person? Recognize(Actor actor)
    {
        if (Rules is not { } rules)
        {
            return null;
        }

        if (actor.Kind == ActorKind.Guest)
        {
            return RecognizeGuest(actor, rules);
        }

        if (_classId is null)
        {
            return actor.Holds(ActorKind.Seat, store.Session.Value.PracticeTokenHash) ? rules.Owner : null;
        }

        return _members.GetValueOrDefault(actor) switch
        {
            null => null,
            var member when member.Id == rules.Owner?.Id => member,
            { Role: >= Role.Assistant } staff when rules.Kind != SessionKind.Copy => staff,
            _ when !rules.IsProjected => null,
            { Role: Role.Projector } projector => projector,
            var other => other with { Role = Role.Classmate },
        };
    }

    /// <summary>Refuses a command that the person may not send now.</summary>
    public void Demand(Person person, SessionCommand command)
    {
        var rules = Rules ?? throw new RefusedException(RefusedException.NotFound);
        var isStaff = person.Role >= Role.Assistant;
        RefusedException.ThrowIf(person.Role < command.Needs, RefusedException.NotAllowed);
        RefusedException.ThrowIf(rules.IsArchived && command is not RevokeLink, "class-archived");
        RefusedException.ThrowIf(rules.Hold is not null && command.MovesMachine && !isStaff, "paused-by-staff");
        RefusedException.ThrowIf(command is Share && !rules.StudentsMayShare && !isStaff, "sharing-off");
        if (command is SetStepLimit limit && rules.Kind != SessionKind.Practice && !isStaff)
        {
            RefusedException.ThrowIf(limit.Steps > rules.Setup.StepLimit, "bad-step-limit", rules.Setup.StepLimit);
        }
    }

    /// <summary>Pause is never counted, so it always gets through. Guests name themselves, so those on one link count as one.</summary>
    public void Count(Actor actor, Person person, SessionCommand? command = null)
    {
        if (command is not Pause)
        {
            _rate.Count(actor.Kind == ActorKind.Guest ? actor.SecretHash : person.Id);
        }
    }

    private Person? RecognizeGuest(Actor actor, SessionRules rules)
    {
        var link = store.Session.Value.Links.FirstOrDefault(link => actor.Holds(ActorKind.Guest, link.Hash));
        if (link is null || link.Expires <= services.Now || rules.Owner is null)
        {
            return null;
        }

        // A link is good only while its maker could make it again.
        var isBacked = link.StaffId is null ? rules.StudentsMayShare : rules.Staff.Any(staff => staff.Id == link.StaffId);
        return isBacked ? new($"guest-{Secret.Hash(link.Id + actor.Visitor)[..10]}", actor.Name, link.Role) : null;
    }
}
