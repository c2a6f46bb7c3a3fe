namespace Classroom.Grains;

/// <summary>The ways in by name, id, recovery code and outside identity. The caller has checked the class code.</summary>
internal sealed class SeatJoining(ClassState state, GrainServices services)
{
    private readonly Allowance _idGuesses = new(services.Time, PasswordGuesses.AtOnce, PasswordGuesses.PerSecond);

    private StoredClassroom Class => state.Class;

    /// <param name="unlessKnown">True to be refused, and not become a namesake, when a seat has this name.</param>
    public Task<SeatGrant> Join(string name, bool unlessKnown)
    {
        DemandOpen();
        RefusedException.ThrowIf(Class.Admission == Admission.Listed, "listed-only");
        RefusedException.ThrowIf(Class.Admission == Admission.Campus, "campus-only");
        return unlessKnown && Class.SeatsNamed(UserText.Name(name)) is [var known, ..]
            ? throw new RefusedException(RefusedException.NameMatches, Class.Seats[known].Name)
            : state.Opening.OpenNew(name, WayIn.NewName);
    }

    /// <summary>
    /// Ids are often consecutive, so the name must fit too: otherwise a slip of one digit would claim a classmate's seat, and a
    /// script could claim them all. Every failure gets the same refusal, which tells nothing about the list.
    /// </summary>
    public Task<SeatGrant> Claim(string name, string studentId)
    {
        DemandOpen();
        RefusedException.ThrowIf(Class.Admission == Admission.Campus, "campus-only");
        var typedId = Secret.NormalizeCode(UserText.Note(studentId));
        var tried = Class.ClaimableSeatsOf(UserText.Name(name)).Where(_idGuesses.TryTake).ToList();
        var sessionId = tried.Find(id => Class.Seats[id].HasId(typedId)) ?? throw new RefusedException(RefusedException.WrongStudentId);
        tried.ForEach(_idGuesses.GiveBack);
        return state.Opening.Open(sessionId, WayIn.StudentId);
    }

    public Task<SeatGrant> Recover(string recoveryHash)
    {
        var sessionId = Class.Seats
            .FirstOrDefault(seat => !seat.Value.IsRemoved && Secret.Same(recoveryHash, seat.Value.RecoveryHash)).Key
            ?? throw new RefusedException(RefusedException.WrongRecoveryCode);
        return state.Opening.Open(sessionId, WayIn.RecoveryCode, Class.WithSeat(sessionId, seat => seat with { Devices = [] }));
    }

    /// <summary>Opens the seat with this identity, or else the one with this student id, or else a new one.</summary>
    public Task<SeatGrant> EnterFromOutside(OutsidePerson person)
    {
        if (Find(seat => seat.Identities.Contains(person.Identity)) is { } known)
        {
            return state.Opening.Open(known, WayIn.OutsideIdentity);
        }

        var studentId = UserText.Tidy(person.StudentId ?? "", UserText.NoteLength) is { Length: > 0 } id ? id : null;
        if (studentId is not null && Find(seat => studentId.Equals(seat.StudentId, StringComparison.OrdinalIgnoreCase)) is { } listed)
        {
            return Attach(listed, person.Identity);
        }

        DemandOpen();
        RefusedException.ThrowIf(Class.Admission == Admission.Listed, "not-on-list");

        // The provider's e-mail address is not stored: an import matches by it, which would attach the identity by e-mail.
        return state.Opening.OpenNew(
            ShortName(person.Name), WayIn.OutsideIdentity, seat => seat with { Identities = [person.Identity], StudentId = studentId });
    }

    // A limit in UTF-16 units, as for a typed name. Tidy counts whole characters, so a name of emoji needs half as many.
    private static string ShortName(string name) => UserText.Tidy(name, UserText.NameLength) is { Length: <= UserText.NameLength } fits
        ? fits
        : UserText.Tidy(name, UserText.NameLength / 2);

    // Whoever held the seat proved less than the provider has, so all their ways in end.
    private Task<SeatGrant> Attach(string sessionId, OutsideIdentity identity)
    {
        RefusedException.ThrowIf(Class.IsArchived, "class-archived");
        RefusedException.ThrowIf(Class.Seats[sessionId].Identities.Any(other => other.Issuer == identity.Issuer), "id-taken");
        var attached = Class.WithoutCredentials(sessionId)
            .WithSeat(sessionId, seat => seat with { Identities = [.. seat.Identities, identity] });
        return state.Opening.Open(sessionId, WayIn.OutsideIdentity, attached);
    }

    /// <summary>The session of the seat that matches. A removed student is refused, so that they do not get a new seat.</summary>
    private string? Find(Func<StoredSeat, bool> matches)
    {
        var (sessionId, seat) = Class.Seats.Where(seat => matches(seat.Value))
            .OrderBy(seat => (seat.Value.IsRemoved, seat.Value.Number))
            .FirstOrDefault();
        RefusedException.ThrowIf(seat is { IsRemoved: true }, "seat-removed");
        return sessionId;
    }

    private void DemandOpen()
    {
        RefusedException.ThrowIf(Class.IsArchived, "class-archived");
        RefusedException.ThrowIf(Class.IsLocked, "class-locked");
    }
}
