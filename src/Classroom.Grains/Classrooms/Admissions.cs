namespace Classroom.Grains;

/// <summary>The ways into a classroom: founding it, joining it, recovering a seat and accepting an invitation.</summary>
internal sealed class Admissions(ClassState state, GrainServices services)
{
    // A recovery makes every session of the class check its viewers again.
    private readonly Allowance _recoveries = new(services.Time, capacity: 5, perSecond: 1 / 60.0);

    private StoredClassroom Room => state.Room.Setup is null ? throw new RefusedException(RefusedException.NotFound) : state.Room;

    public async Task<Board> Create(Actor instructor, string name, MachineSetup setup)
    {
        RefusedException.ThrowIf(instructor.Kind != ActorKind.Staff || state.Room.Setup is not null, RefusedException.NotAllowed);
        var room = new StoredClassroom
        {
            Name = UserText.Name(name),
            Setup = setup.Checked(services.Limits),
            Staff = [new(instructor.Id, instructor.Name, Role.Instructor)],
        };
        await services.Grains.Staff(instructor.Id).Add(state.Id);
        await CommitOrRefuse(room with { Code = await ClaimCode() });
        return Room.ToBoard(state.Id);
    }

    public async Task<string> ClaimCode()
    {
        while (true)
        {
            var code = Secret.NewClassCode();
            if (await services.Grains.ClassCode(code).TryClaim(state.Id))
            {
                return code;
            }
        }
    }

    /// <summary>The code is checked again here: one that was replaced may still lead to the class for a while.</summary>
    public Doorplate Knock(string code) => code == state.Room.Code
        ? new(state.Id, Room.Name, !Room.IsLocked && !Room.IsArchived)
        : throw new RefusedException(FrontDoor.WrongClassCode);

    public async Task<SeatGrant> Join(string code, string name)
    {
        Knock(code);
        var most = services.Limits.StudentsPerClassroom;
        RefusedException.ThrowIf(Room.IsArchived, "class-archived");
        RefusedException.ThrowIf(Room.IsLocked, "class-locked");
        RefusedException.ThrowIf(Room.Seats.Values.Count(seat => !seat.IsRemoved) >= most, "class-full", most);

        var sessionId = SessionId.New(state.Id);
        var (token, hash) = Actor.Issue(ActorKind.Seat, sessionId);
        var recoveryCode = Secret.NewRecoveryCode();
        var seat = new StoredSeat(Room.Seats.Count + 1, Room.FreeName(name), hash, Secret.HashOfCode(recoveryCode));
        if (!await state.Commit(Room with { Seats = Room.Seats.Add(sessionId, seat) }))
        {
            // Nobody will ever hold this seat's token.
            state.Commit(Room.WithSeat(sessionId, _ => seat with { IsRemoved = true, Name = $"#{seat.Number}" })).Ignore();
            throw new RefusedException("not-saved");
        }

        return new(sessionId, token, state.Id, recoveryCode);
    }

    public async Task<SeatGrant> Recover(string code, string recoveryHash)
    {
        Knock(code);
        var sessionId = Room.Seats.FirstOrDefault(seat => !seat.Value.IsRemoved && Secret.Same(recoveryHash, seat.Value.RecoveryHash)).Key
            ?? throw new RefusedException(FrontDoor.WrongRecoveryCode);
        RefusedException.ThrowIf(!_recoveries.TryTake(sessionId), "recovered-too-often");
        var (token, hash) = Actor.Issue(ActorKind.Seat, sessionId);
        await CommitOrRefuse(Room.WithNewAccess().WithSeat(sessionId, seat => seat with { TokenHash = hash }));
        return new(sessionId, token, state.Id);
    }

    public Doorplate? ReadInvitation(Actor invitation) => Find(invitation) is null ? null : Knock(Room.Code);

    public async Task<string> AcceptInvitation(Actor staff, Actor invitation)
    {
        RefusedException.ThrowIf(staff.Kind != ActorKind.Staff, RefusedException.NotAllowed);
        if (Room.Identify(staff) is null)
        {
            RefusedException.ThrowIf(Find(invitation) is null, RefusedException.NotFound);
            await services.Grains.Staff(staff.Id).Add(state.Id);
            var used = Find(invitation) ?? throw new RefusedException(RefusedException.NotFound);
            await CommitOrRefuse(Room.WithNewAccess() with
            {
                Staff = [.. Room.Staff, new(staff.Id, staff.Name, Role.Assistant)],
                Invitations = [.. Room.Invitations.Where(other => other != used)],
            });
        }

        return state.Id;
    }

    private StoredInvitation? Find(Actor invitation) => state.Room.Invitations
        .FirstOrDefault(stored => stored.Expires > services.Now && invitation.Holds(ActorKind.Invitation, stored.Hash));

    private async Task CommitOrRefuse(StoredClassroom room) => RefusedException.ThrowIf(!await state.Commit(room), "not-saved");
}
