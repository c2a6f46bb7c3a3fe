namespace Classroom.Grains;

/// <summary>Joining a class with its code, and recovering a seat.</summary>
internal sealed class SeatJoining(ClassState state, GrainServices services)
{
    // Recoveries are limited for each seat, because each makes every session of the class check its viewers again.
    private readonly Allowance _recoveries = new(services.Time, capacity: 5, perSecond: 1 / 60.0);

    private StoredClassroom Class => state.Class;

    public Doorplate Describe(string code)
    {
        DemandCode(code);
        return Class.Describe(state.Id);
    }

    public async Task<SeatGrant> Join(string code, string name)
    {
        DemandCode(code);
        var most = services.Limits.StudentsPerClassroom;
        RefusedException.ThrowIf(Class.IsArchived, "class-archived");
        RefusedException.ThrowIf(Class.IsLocked, "class-locked");
        RefusedException.ThrowIf(Class.Seats.Values.Count(seat => !seat.IsRemoved) >= most, "class-full", most);

        var sessionId = SessionId.New(state.Id);
        var (token, hash) = Actor.Issue(ActorKind.Seat, sessionId);
        var recoveryCode = Secret.NewRecoveryCode();
        var joined = Class.WithNewSeat(sessionId, Class.FreeName(name)).WithSeat(
            sessionId, seat => seat.WithDevice(new(hash, services.Now)) with { RecoveryHash = Secret.HashOfCode(recoveryCode) });
        if (!await state.Commit(joined))
        {
            // The token is never given out, so the seat is removed and its name is freed.
            state.Commit(Class.WithSeat(sessionId, seat => seat with { IsRemoved = true, Name = $"#{seat.Number}" })).Ignore();
            throw new RefusedException("not-saved");
        }

        return new(sessionId, token, state.Id, recoveryCode);
    }

    public async Task<SeatGrant> Recover(string code, string recoveryHash)
    {
        DemandCode(code);
        var sessionId = Class.Seats
            .FirstOrDefault(seat => !seat.Value.IsRemoved && Secret.Same(recoveryHash, seat.Value.RecoveryHash)).Key
            ?? throw new RefusedException(RefusedException.WrongRecoveryCode);
        RefusedException.ThrowIf(!_recoveries.TryTake(sessionId), "recovered-too-often");
        var (token, hash) = Actor.Issue(ActorKind.Seat, sessionId);
        var device = new StoredDevice(hash, services.Now, WayIn.RecoveryCode);
        await state.CommitOrRefuse(Class.WithNewAccess().WithSeat(sessionId, seat => seat with { Devices = [device] }));
        return new(sessionId, token, state.Id);
    }

    // The code is checked again here, because the grain of a code that was replaced may still name this class for a while.
    private void DemandCode(string code) => RefusedException.ThrowIf(code != Class.Code, RefusedException.WrongClassCode);
}
