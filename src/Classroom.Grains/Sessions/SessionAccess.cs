namespace Classroom.Grains;

/// <summary>Identifies the callers of one session and checks what each may do, for pages and the hub alike.</summary>
internal sealed class SessionAccess(string sessionId, SessionStore store, GrainServices services)
{
    private readonly string? _classId = SessionId.ClassOf(sessionId);
    private readonly CommandRate _rate = new(services.Time, services.Limits.CommandsPerSecond);

    // The classroom's answers, cached until its access version changes. Null means that the actor is not in the class.
    private readonly Dictionary<Actor, Person?> _members = [];

    private List<Sheet> _exams = [];

    /// <summary>Null when there is no such session.</summary>
    public SessionRules? Rules { get; private set; }

    public IClassOfSessions? Classroom =>
        field ??= _classId is null ? null : services.Grains.Named<IClassOfSessions>("classroom", "class-of-sessions", _classId);

    /// <summary>The exams that are running now for the session's owner, with the owner's times.</summary>
    public IReadOnlyList<Sheet> RunningExams => _exams.Count == 0 ? [] : RunningAt(services.Now);

    public async Task<SessionRules?> FetchRules() => Classroom is { } classroom ? await classroom.RulesFor(sessionId) : PracticeRules();

    /// <summary>Takes new rules; true when viewers must be checked again.</summary>
    public bool Adopt(SessionRules? rules)
    {
        var before = Rules;
        Rules = rules;
        _exams = rules is { Owner: { Role: Role.Student } student }
            ? [.. rules.Sheets.Where(sheet => sheet.IsExam).Select(sheet => sheet.For(student.Id, rules.Group))]
            : [];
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

    public void ForgetMembers() => _members.Clear();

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

        // During the owner's exam, their share links and their private copy are closed.
        if ((actor.Kind == ActorKind.Guest || rules.Kind == SessionKind.Copy) && RunningExams.Count > 0)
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
            var student when rules.ExcludedFromAudience?.Contains(student.Id) == true => null,
            var other => other with { Role = Role.Classmate },
        };
    }

    /// <summary>Refuses a command that the person may not send now.</summary>
    public void Demand(Person person, CommandAttribute command)
    {
        var rules = Rules ?? throw new RefusedException(RefusedException.NotFound);
        var isPaused = rules.Hold is not null && person.Role < Role.Assistant;
        RefusedException.ThrowIf(person.Role < command.LeastRole, RefusedException.NotAllowed);
        RefusedException.ThrowIf(rules.IsArchived && !command.Has(CommandRules.WhileArchived), "class-archived");
        RefusedException.ThrowIf(isPaused && !command.Has(CommandRules.WhilePaused), "paused-by-staff");
        RefusedException.ThrowIf(command.Has(CommandRules.NotInExam) && IsInExam(person), RefusedException.ExamRunning);
    }

    public bool IsInExam(Person person) => person.Role < Role.Assistant && RunningExams.Count > 0;

    /// <summary>In a class, only staff may go above the class's step limit.</summary>
    public long HighestStepLimit(Person person) =>
        Rules is { Kind: not SessionKind.Practice } rules && person.Role < Role.Assistant
            ? rules.Setup.StepLimit
            : services.Limits.StepsPerRun;

    /// <summary>Counts a command towards the rate limit. Guests choose their own names, so all those on one link count as one.</summary>
    public void Count(Actor actor, Person person) => _rate.Count(actor.Kind == ActorKind.Guest ? actor.SecretHash : person.Id);

    private List<Sheet> RunningAt(DateTimeOffset now) => _exams.FindAll(exam => exam.IsRunningExam(now));

    private SessionRules? PracticeRules() =>
        store.Session.Value is { PracticeTokenHash: not null, Setup: { } setup } && services.Limits.PracticeSessions > 0
            ? new(SessionKind.Practice, setup) { Owner = new(sessionId, Name: "", Role.Student), StudentsMayShare = true }
            : null;

    private Person? RecognizeGuest(Actor actor, SessionRules rules)
    {
        var link = store.Session.Value.Links.FirstOrDefault(link => actor.Holds(ActorKind.Guest, link.Hash));
        if (link is null || !link.IsInForce(rules, services.Now) || rules.Owner is null)
        {
            return null;
        }

        // A link works only while the person who made it may still make links.
        var isBacked = link.StaffId is null ? rules.StudentsMayShare : rules.Staff.Any(staff => staff.Id == link.StaffId);
        var id = $"guest-{Secret.Hash(link.Id + actor.Visitor)[..10]}";
        return isBacked ? new(id, actor.Name, link.Role) { SeesExercise = link.ShowsExercise } : null;
    }
}
