namespace Classroom.Grains;

/// <summary>Where every way in ends: it gives a device a token for a seat. The caller has checked the proof.</summary>
internal sealed class SeatOpening(ClassState state, GrainServices services)
{
    // These are limited for each seat, because ending a device makes every session of the class check its viewers again.
    private readonly Allowance _recoveries = new(services.Time, capacity: 5, perSecond: 1 / 60.0);
    private readonly Allowance _otherOpenings = new(services.Time, capacity: 30, perSecond: 1 / 60.0);

    private StoredClassroom Class => state.Class;

    public void DemandRoom()
    {
        var most = services.Limits.StudentsPerClassroom;
        RefusedException.ThrowIf(Class.Seats.Values.Count(seat => !seat.IsRemoved) >= most, "class-full", most);
    }

    public Task<SeatGrant> OpenNew(string name, WayIn way, Func<StoredSeat, StoredSeat>? fill = null)
    {
        DemandRoom();
        var sessionId = SessionId.New(state.Id);
        var classroom = Class.WithNewSeat(sessionId, Class.FreeName(name));
        return AddDevice(fill is null ? classroom : classroom.WithSeat(sessionId, fill), sessionId, way);
    }

    /// <param name="prepared">The classroom with whatever else this way in changes about the seat's credentials.</param>
    public Task<SeatGrant> Open(string sessionId, WayIn way, StoredClassroom? prepared = null)
    {
        // Counted for each way, so that someone who holds one credential cannot use up the others.
        var allowance = way == WayIn.RecoveryCode ? _recoveries : _otherOpenings;
        RefusedException.ThrowIf(!allowance.TryTake($"{sessionId} {way}"), "recovered-too-often");
        return AddDevice(prepared ?? Class, sessionId, way);
    }

    private static StoredSeat Restored(StoredSeat seat, StoredSeat? before) => before is null
        ? new(seat.Number, Name: $"#{seat.Number}", IsRemoved: true)
        : seat with
        {
            Devices = before.Devices,
            RecoveryHash = before.RecoveryHash,
            PasswordHash = before.PasswordHash,
            Identities = before.Identities,
            LinkGeneration = before.LinkGeneration,
            IsUnclaimed = before.IsUnclaimed,
            Claim = before.Claim,
        };

    private async Task<SeatGrant> AddDevice(StoredClassroom classroom, string sessionId, WayIn way)
    {
        var before = Class.Seats.GetValueOrDefault(sessionId);

        // A second seat would let a student read the exam outside its restrictions. A listed seat that is claimed by id is one too.
        var isAnotherSeat = way != WayIn.LetIn && (before is null || way == WayIn.StudentId);
        RefusedException.ThrowIf(isAnotherSeat && Class.HasRunningExam(services.Now), "exam-admits-nobody");

        var (token, hash) = Actor.Issue(ActorKind.Seat, sessionId);
        var device = new StoredDevice(hash, services.Now, way);
        var needsRecoveryCode = way != WayIn.OutsideIdentity && before is null or { IsUnclaimed: true, RecoveryHash: null };
        var recoveryCode = needsRecoveryCode ? Secret.NewRecoveryCode() : null;
        var opened = classroom.WithSeat(sessionId, seat => seat.WithDevice(device) with
        {
            RecoveryHash = recoveryCode is null ? seat.RecoveryHash : Secret.HashOfCode(recoveryCode),
        });

        var endsDevices = before is not null && before.Devices.Except(opened.Seats[sessionId].Devices).Any();
        if (await state.Commit(endsDevices ? opened.WithNewAccess() : opened))
        {
            return new(sessionId, token, state.Id, recoveryCode);
        }

        // The token is never given out, so the change is taken back. A new seat is removed, which frees its name.
        if (Class.Seats.GetValueOrDefault(sessionId)?.Devices.Contains(device) == true)
        {
            state.Commit(Class.WithNewAccess().WithSeat(sessionId, seat => Restored(seat, before))).Ignore();
        }

        throw new RefusedException("not-saved");
    }
}
