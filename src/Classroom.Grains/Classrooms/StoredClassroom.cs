using System.Collections.Immutable;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Classroom.Grains;

/// <summary>A classroom as it is stored, and what can be derived from it alone.</summary>
[StoredFormat(2)]
internal sealed record StoredClassroom
{
    public long Version { get; init; }

    public long AccessVersion { get; init; }

    public string Name { get; init; } = "";

    public string Code { get; init; } = "";

    /// <summary>Null when there is no such class.</summary>
    public MachineSetup? Setup { get; init; }

    public bool IsLocked { get; init; }

    public Admission Admission { get; init; }

    public bool IsArchived { get; init; }

    public bool StudentsMayShare { get; init; } = true;

    public bool NamesAreHidden { get; init; }

    public Hold? Hold { get; init; }

    public IReadOnlyList<StoredGroupHold> GroupHolds { get; init; } = [];

    public string? Projected { get; init; }

    public string? ProjectorHash { get; init; }

    public ProjectorLayout ProjectorLayout { get; init; } = ProjectorLayout.Default;

    public IReadOnlyList<Person> Staff { get; init; } = [];

    public IReadOnlyList<StoredInvitation> Invitations { get; init; } = [];

    /// <summary>By session id.</summary>
    public ImmutableDictionary<string, StoredSeat> Seats { get; init; } = ImmutableDictionary<string, StoredSeat>.Empty;

    /// <summary>The highest number that a seat has ever had.</summary>
    public int LastSeatNumber { get; init; }

    /// <summary>Staff's own machines and everyone's private copies, by session id.</summary>
    public ImmutableDictionary<string, StoredExtra> Extras { get; init; } = ImmutableDictionary<string, StoredExtra>.Empty;

    /// <summary>Sessions that have left the class and are still to be merged or erased.</summary>
    public IReadOnlyList<StoredDeparture> Departures { get; init; } = [];

    public IReadOnlyList<Announcement> Announcements { get; init; } = [];

    public IReadOnlyList<StoredHelp> Help { get; init; } = [];

    /// <summary>The sessions have been asked to collect for every due time up to this one.</summary>
    public DateTimeOffset CollectedUntil { get; init; }

    /// <summary>Stored as a record of its own, so that a raised hand does not rewrite every exercise.</summary>
    [JsonIgnore]
    public StoredExercises Exercises { get; init; } = StoredExercises.None;

    /// <summary>The students whose exam is running. It follows from the clock, so each commit works it out again.</summary>
    [JsonIgnore]
    public ImmutableHashSet<string> InExam { get; init; } = [];

    public IEnumerable<string> SessionIds() => Seats.Keys.Concat(Extras.Keys).Concat(Departures.Select(gone => gone.SessionId));

    public Person? Identify(Actor actor) => actor.Kind switch
    {
        ActorKind.Staff => Staff.FirstOrDefault(staff => staff.Id == actor.Id),
        ActorKind.Seat when IsOpenOn(actor) => Member(actor.Id),
        ActorKind.Projector when actor.Holds(ActorKind.Projector, ProjectorHash) => new("projector", Name: "", Role.Projector),
        _ => null,
    };

    /// <summary>Who the actor is, or a refusal if they are not in the class or have a lower role.</summary>
    public Person Demand(Actor actor, Role least)
    {
        var person = Identify(actor) ?? throw new RefusedException(RefusedException.NotFound);
        RefusedException.ThrowIf(person.Role < least, RefusedException.NotAllowed);
        return person;
    }

    /// <summary>A member of staff, or a student who has not been removed.</summary>
    public Person? Member(string personId) => Seats.TryGetValue(personId, out var seat)
        ? seat.IsRemoved ? null : new(personId, seat.Name, Role.Student)
        : Staff.FirstOrDefault(staff => staff.Id == personId);

    public Person? OwnerOf(string sessionId) => Member(Extras.GetValueOrDefault(sessionId)?.OwnerId ?? sessionId);

    /// <summary>The pause in force on someone: their own, or else their group's, or else the class's.</summary>
    public Hold? HoldOn(string personId) => Seats.GetValueOrDefault(personId) switch
    {
        null => null,
        { Hold: { } own } => own,
        var seat when this.GroupHoldOf(seat.Group) is { } held => seat.ReleasedFromGroup == held.Group ? null : held.Hold,
        var seat => seat.IsReleased ? null : Hold,
    };

    public SessionRules? RulesFor(string sessionId)
    {
        var extra = Extras.GetValueOrDefault(sessionId);
        return Setup is null || (extra is null && !Seats.ContainsKey(sessionId)) ? null : new(extra?.Kind ?? SessionKind.Seat, Setup)
        {
            Version = Version,
            AccessVersion = AccessVersion,
            Owner = OwnerOf(sessionId),
            Hold = HoldOn(extra?.OwnerId ?? sessionId),
            LinkGeneration = Seats.GetValueOrDefault(extra?.OwnerId ?? sessionId)?.LinkGeneration ?? 0,
            IsForMarking = extra?.IsForMarking == true,
            IsProjected = Projected == sessionId,
            StudentsMayShare = StudentsMayShare,
            IsArchived = IsArchived,
            Staff = Staff,
            Exercises = Exercises.Entries,
            OpenExerciseId = Exercises.OpenId,
            Sheets = Exercises.Sheets,
            Group = Exercises.Sheets.Count > 0 ? Seats.GetValueOrDefault(extra?.OwnerId ?? sessionId)?.Group : null,
            ExcludedFromAudience = Projected == sessionId && !InExam.IsEmpty ? InExam : null,
        };
    }

    public Doorplate Describe(string id) => new(id, Name, IsOpen: !IsLocked && !IsArchived)
    {
        Admission = Admission,
        TakesIds = Admission != Admission.Campus && Seats.Values.Any(seat => seat.IsClaimable()),
    };

    public Board ToBoard(string id) => Setup is null ? Board.Empty : new()
    {
        Id = id,
        Name = Name,
        Code = Code,
        Setup = Setup,
        IsLocked = IsLocked,
        Admission = Admission,
        IsArchived = IsArchived,
        StudentsMayShare = StudentsMayShare,
        NamesAreHidden = NamesAreHidden,
        HasProjectorLink = ProjectorHash is not null,
        ProjectorLayout = ProjectorLayout,
        Hold = Hold,
        Projection = Projected is not null && OwnerOf(Projected) is { } owner
            ? new(Projected, owner.Name, Seats.GetValueOrDefault(owner.Id)?.Number)
            : null,
        Announcements = Announcements,
        Groups = this.Groups(),
        Help = [.. Help.Select((help, index) => new HelpRequest(help.SessionId, help.Note, help.At, index + 1, help.ClaimedBy))],
        Staff = Staff,
        Exercise = Exercises.Sheet(),
        Exercises = Exercises.Entries,
        Sheets = Exercises.Sheets,
        InExam = InExam,
    };

    /// <summary>Makes every session ask again who its viewers are.</summary>
    public StoredClassroom WithNewAccess() => this with { AccessVersion = AccessVersion + 1 };

    /// <summary>After someone has left the class: their access ends, and their machine is no longer projected.</summary>
    public StoredClassroom AfterDeparture() =>
        WithNewAccess() with { Projected = Projected is { } id && OwnerOf(id) is not null ? id : null };

    public StoredClassroom WithSeat(string sessionId, Func<StoredSeat, StoredSeat> change)
    {
        var seat = Seats.GetValueOrDefault(sessionId) ?? throw new RefusedException(RefusedException.NotFound);
        return this with { Seats = Seats.SetItem(sessionId, change(seat)) };
    }

    /// <summary>In format 1 a seat had one token, and no seat was ever erased.</summary>
    [UpgradeFrom(1)]
    internal static void GiveSeatsDevices(JsonObject classroom)
    {
        var seats = classroom["seats"]?.AsObject() ?? [];
        classroom["lastSeatNumber"] = seats.Count;
        foreach (var seat in seats.Select(entry => entry.Value).OfType<JsonObject>())
        {
            if (seat.Remove("tokenHash", out var tokenHash))
            {
                seat["devices"] = new JsonArray(new JsonObject { ["tokenHash"] = tokenHash });
            }
        }
    }

    // During an exam only the newest device counts. The others work again afterwards.
    private bool IsOpenOn(Actor actor) => Seats.GetValueOrDefault(actor.Id) is { } seat
        && seat.DeviceOf(actor) is { } device
        && (!InExam.Contains(actor.Id) || device == seat.Devices[^1]);
}

internal sealed record StoredExtra(SessionKind Kind, string OwnerId)
{
    /// <summary>
    /// The sessions that a private copy has ever been filled from, because it keeps each earlier source as a version.
    /// Null for a copy from before this was stored.
    /// </summary>
    public ImmutableHashSet<string>? CopiedFrom { get; init; }

    /// <inheritdoc cref="Standing.IsForMarking"/>
    public bool IsForMarking { get; init; }

    public bool MayHoldWorkOf(string sessionId) => Kind == SessionKind.Copy && CopiedFrom?.Contains(sessionId) != false;
}

internal sealed record StoredInvitation(string Hash, DateTimeOffset Expires);

internal sealed record StoredHelp(string SessionId, string Note, DateTimeOffset At, Person? ClaimedBy = null);
