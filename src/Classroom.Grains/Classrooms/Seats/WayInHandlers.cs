using static Classroom.Grains.ClassCommand;

namespace Classroom.Grains;

/// <summary>The commands that add or end ways into a seat.</summary>
internal static class WayInHandlers
{
    public static ClassHandlers AddWaysIn(this ClassHandlers handlers) => handlers
        .OnChange<SetAdmission>((call, set) => call.Class with { Admission = set.Admission })
        .OnChange<LetIn>(Approve)
        .OnChange<ResetSeat>((call, reset) => Reset(call.Class, reset.SessionId))
        .OnChange<RemovePassword>((call, remove) => WithoutPassword(call.Class, remove.SessionId))
        .On<SetPassword>(ChangePassword)
        .On<SignOutOthers>(EndOtherDevices)
        .OnChange<SignOut>((call, _) => WithDevices(call, keep: device => device.TokenHash != call.Actor.SecretHash));

    public static SeatView ViewOfOwnSeat(this StoredClassroom classroom, Actor actor)
    {
        var seat = classroom.Seats[OwnSession(classroom.Demand(actor, Role.Student))];
        var own = seat.DeviceOf(actor);
        return new(seat.PasswordHash is not null, [.. seat.Devices.Select(held => new SeatDevice(held.AddedAt, held.WayIn, held == own))]);
    }

    private static string OwnSession(Person sender) =>
        sender.Role == Role.Student ? sender.Id : throw new RefusedException(RefusedException.NotAllowed);

    private static StoredClassroom Approve(ClassCall call, LetIn command)
    {
        var applicant = call.State.Requests.Applicant(command.Number);
        var sessionId = (command, applicant.Matches) switch
        {
            ({ NewSeat: true, SessionId: null }, _) => null,
            ({ NewSeat: false, SessionId: { } chosen }, _) => chosen,
            ({ NewSeat: false }, [var only]) => only,
            _ => throw new RefusedException("choose-seat"),
        };
        if (sessionId is null)
        {
            call.State.Opening.DemandRoom();
        }
        else
        {
            RefusedException.ThrowIf(call.Class.Seats.GetValueOrDefault(sessionId) is not { IsRemoved: false }, RefusedException.NotFound);
        }

        call.State.Requests.Approve(command.Number, sessionId);
        return sessionId is not null && command.WithoutPassword ? WithoutPassword(call.Class, sessionId) : call.Class;
    }

    private static StoredClassroom Reset(StoredClassroom classroom, string sessionId) => classroom
        .WithoutCredentials(sessionId)
        .WithoutHelp(sessionId)
        .WithSeat(sessionId, seat => seat with { Identities = [], IsUnclaimed = true, Claim = null });

    private static StoredClassroom WithoutPassword(StoredClassroom classroom, string sessionId) =>
        classroom.WithSeat(sessionId, seat => seat with { PasswordHash = null });

    private static async Task<CommandResult> ChangePassword(ClassCall call, SetPassword command)
    {
        var sessionId = OwnSession(call.Sender);
        var hash = await call.State.Passwords.HashNew(call, command.Password);
        return await call.State.Passwords.Confirm(
            call, command.CurrentPassword, () => call.Commit(call.Class.WithSeat(sessionId, seat => seat with { PasswordHash = hash })));
    }

    private static Task<CommandResult> EndOtherDevices(ClassCall call, SignOutOthers command) => call.State.Passwords.Confirm(
        call, command.Password, () => call.Commit(WithDevices(call, keep: device => device.TokenHash == call.Actor.SecretHash)));

    // With nothing to end, nothing changes, so that repeating the command does not make the class check its viewers again.
    private static StoredClassroom WithDevices(ClassCall call, Func<StoredDevice, bool> keep)
    {
        var sessionId = OwnSession(call.Sender);
        return call.Class.Seats[sessionId].Devices.All(keep)
            ? call.Class
            : call.Class.WithNewAccess().WithSeat(sessionId, seat => seat with { Devices = [.. seat.Devices.Where(keep)] });
    }
}
