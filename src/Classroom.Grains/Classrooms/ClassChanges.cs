using System.Collections.Immutable;
using static Classroom.Grains.ClassCommand;

namespace Classroom.Grains;

/// <summary>What each command makes of a classroom. These are pure, and sending one twice does no more than once.</summary>
internal static class ClassChanges
{
    private const int MostAnnouncements = 5;

    /// <summary>The changed classroom, and the secret that the command made, if any.</summary>
    public static (StoredClassroom, string?) Apply(
        this StoredClassroom room, string classId, Person person, ClassCommand command, GrainServices services)
    {
        switch (command)
        {
            case NewRecoveryCode recovery:
                var code = Secret.NewRecoveryCode();
                var recoveryHash = Secret.HashOfCode(code);
                return (room.WithSeat(Own(person, recovery.SessionId), seat => seat with { RecoveryHash = recoveryHash }), code);
            case NewProjectorLink:
                var link = Actor.Issue(ActorKind.Projector, classId);
                return (room.WithNewAccess() with { ProjectorHash = link.Hash }, link.Token);
            case InviteAssistant:
                var invitation = Actor.Issue(ActorKind.Invitation, classId);
                var pending = room.Invitations.Where(other => other.Expires > services.Now).TakeLast(49);
                return (room with { Invitations = [.. pending, new(invitation.Hash, services.Now.AddDays(7))] }, invitation.Token);
            case OpenDesk:
                return room.WithExtra(classId, new(SessionKind.Desk, person.Id));
            case TakeCopy:
                // What is about to be copied there was not chosen for the projector.
                var (withCopy, copyId) = room.WithExtra(classId, new(SessionKind.Copy, person.Id));
                return (withCopy.Projected == copyId ? withCopy with { Projected = null } : withCopy, copyId);
            default:
                return (Change(room, person, command, services), null);
        }
    }

    private static StoredClassroom Change(StoredClassroom room, Person person, ClassCommand command, GrainServices services) =>
        command switch
        {
            Pause { SessionId: { } one } pause => room.WithSeat(one, seat => seat with { Hold = HoldOf(pause) }),
            Pause pause => room.WithClassHold(HoldOf(pause)),
            Resume { SessionId: { } one } => room.WithSeat(one, seat => seat with { Hold = null, IsReleased = true }),
            Resume => room.WithClassHold(null),
            Project project => room with { Projected = project.SessionId is { } id ? room.Projectable(person, id) : null },
            HideNames hide => room with { NamesAreHidden = hide.Hidden },
            Announce announce => room.WithAnnouncement(UserText.Note(announce.Text), services.Now),
            ClearAnnouncements => room with { Announcements = [] },
            OpenExercise open => room with { Exercises = room.Exercises.Opening(open.ExerciseId, room.Setup!) },
            CloseExercise => room with { Exercises = room.Exercises with { OpenId = null } },
            DeleteExercise delete => room with { Exercises = room.Exercises.Without(delete.ExerciseId) },
            RaiseHand raise => room.WithRaisedHand(person, UserText.Note(raise.Note), services.Now),
            ClaimHelp claim => room.WithClaim(person, claim.SessionId),
            CloseHelp close => room.WithoutHelp(Own(person, close.SessionId)),
            RenameStudent rename => room.WithStudentName(rename.SessionId, rename.Name),
            RemoveStudent remove => room.WithoutStudent(remove.SessionId).AfterDeparture(),
            Readmit readmit => room.WithNewAccess().WithSeat(readmit.SessionId, seat => seat with { IsRemoved = false }),
            RemoveAssistant remove => room.WithoutAssistant(remove.PersonId).AfterDeparture(),
            LockJoining joining => room with { IsLocked = joining.Locked },
            RevokeProjectorLink => room.WithNewAccess() with { ProjectorHash = null },
            Configure configure => room with
            {
                Name = UserText.Name(configure.Name),
                Setup = configure.Setup.Checked(services.Limits),
                StudentsMayShare = configure.StudentsMayShare,
                Exercises = room.Exercises.ClosedUnlessFor(configure.Setup.Definition()),
            },
            Archive { Archived: true } => room with { IsArchived = true, Projected = null, Help = [] },
            Archive => room with { IsArchived = false },
            _ => throw new RefusedException(RefusedException.NotAllowed),
        };

    /// <summary>The name, numbered if a classmate has it: typing a name must never lead to someone else's seat.</summary>
    public static string FreeName(this StoredClassroom room, string name, StoredSeat? owner = null) =>
        UserText.Unique(UserText.Name(name), room.Seats.Values.Where(seat => seat != owner).Select(seat => seat.Name));

    private static string Own(Person person, string sessionId) =>
        person.Role >= Role.Assistant || person.Id == sessionId ? sessionId : throw new RefusedException(RefusedException.NotAllowed);

    private static Hold HoldOf(Pause pause) => new(UserText.Note(pause.Message));

    private static StoredClassroom WithClassHold(this StoredClassroom room, Hold? hold) => room with
    {
        Hold = hold,
        Seats = room.Seats.ToImmutableDictionary(seat => seat.Key, seat => seat.Value with { Hold = null, IsReleased = false }),
    };

    // Someone else's private copy stays private.
    private static string Projectable(this StoredClassroom room, Person person, string sessionId) =>
        room.RulesFor(sessionId) is { Owner: { } owner } rules && (rules.Kind != SessionKind.Copy || owner.Id == person.Id)
            ? sessionId
            : throw new RefusedException(RefusedException.NotFound);

    private static StoredClassroom WithAnnouncement(this StoredClassroom room, string text, DateTimeOffset now)
    {
        RefusedException.ThrowIf(text.Length == 0, "text-missing");
        return room.Announcements is [.., var last] && last.Text == text && now - last.At < TimeSpan.FromSeconds(10)
            ? room
            : room with { Announcements = [.. Journal.Add(room.Announcements, now, at => new(at, text)).TakeLast(MostAnnouncements)] };
    }

    private static StoredClassroom WithRaisedHand(this StoredClassroom room, Person person, string note, DateTimeOffset now)
    {
        RefusedException.ThrowIf(person.Role != Role.Student, RefusedException.NotAllowed);
        return room.Help.Any(help => help.SessionId == person.Id)
            ? room.WithHelp(person.Id, help => help with { Note = note })
            : room with { Help = [.. room.Help, new(person.Id, note, now)] };
    }

    private static StoredClassroom WithClaim(this StoredClassroom room, Person person, string sessionId)
    {
        var request = room.Help.FirstOrDefault(help => help.SessionId == sessionId) ?? throw new RefusedException("help-closed");
        return request.ClaimedBy is { } other && other.Id != person.Id
            ? throw new RefusedException("help-claimed", other.Name)
            : room.WithHelp(sessionId, help => help with { ClaimedBy = person });
    }

    private static StoredClassroom WithHelp(this StoredClassroom room, string sessionId, Func<StoredHelp, StoredHelp> change) =>
        room with { Help = [.. room.Help.Select(help => help.SessionId == sessionId ? change(help) : help)] };

    private static StoredClassroom WithoutHelp(this StoredClassroom room, string sessionId) =>
        room with { Help = [.. room.Help.Where(help => help.SessionId != sessionId)] };

    private static StoredClassroom WithStudentName(this StoredClassroom room, string sessionId, string name) =>
        room.WithNewAccess().WithSeat(sessionId, seat => seat with { Name = room.FreeName(name, seat) });

    private static StoredClassroom WithoutStudent(this StoredClassroom room, string sessionId) =>
        room.WithoutHelp(sessionId).WithSeat(sessionId, seat => seat with { IsRemoved = true });

    private static StoredClassroom WithoutAssistant(this StoredClassroom room, string personId) => room with
    {
        Staff = [.. room.Staff.Where(staff => staff.Id != personId || staff.Role == Role.Instructor)],
        Help = [.. room.Help.Select(help => help.ClaimedBy?.Id == personId ? help with { ClaimedBy = null } : help)],
    };

    private static StoredClassroom AfterDeparture(this StoredClassroom room) =>
        room.WithNewAccess() with { Projected = room.Projected is { } id && room.OwnerOf(id) is not null ? id : null };

    private static (StoredClassroom, string) WithExtra(this StoredClassroom room, string classId, StoredExtra extra)
    {
        var sessionId = room.Extras.FirstOrDefault(other => other.Value == extra).Key ?? SessionId.New(classId);
        return (room.Extras.ContainsKey(sessionId) ? room : room with { Extras = room.Extras.Add(sessionId, extra) }, sessionId);
    }
}
