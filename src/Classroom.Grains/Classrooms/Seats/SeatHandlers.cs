using static Classroom.Grains.ClassCommand;

namespace Classroom.Grains;

/// <summary>Who has a seat in the class, and who may get one.</summary>
internal static class SeatHandlers
{
    public static ClassHandlers AddSeats(this ClassHandlers handlers) => handlers
        .OnChange<RenameStudent>((call, rename) => Renamed(call.Class, rename.SessionId, rename.Name))
        .OnChange<RemoveStudent>((call, remove) => Removed(call.Class, remove.SessionId))
        .OnChange<Readmit>((call, readmit) => Readmitted(call.Class, readmit.SessionId))
        .On<NewRecoveryCode>(ReplaceRecoveryCode)
        .OnChange<LockJoining>((call, joining) => call.Class with { IsLocked = joining.Locked })
        .On<ChangeCode>((call, _) => ReplaceClassCode(call));

    /// <summary>The name, with a number if a classmate has it: typing a name must never lead to someone else's seat.</summary>
    public static string FreeName(this StoredClassroom classroom, string name, StoredSeat? owner = null) =>
        UserText.Unique(UserText.Name(name), classroom.Seats.Values.Where(seat => seat != owner).Select(seat => seat.Name));

    private static StoredClassroom Renamed(StoredClassroom classroom, string sessionId, string name) =>
        classroom.WithNewAccess().WithSeat(sessionId, seat => seat with { Name = classroom.FreeName(name, seat) });

    private static StoredClassroom Removed(StoredClassroom classroom, string sessionId) =>
        classroom.WithoutHelp(sessionId).WithSeat(sessionId, seat => seat with { IsRemoved = true }).AfterDeparture();

    private static StoredClassroom Readmitted(StoredClassroom classroom, string sessionId) =>
        classroom.WithNewAccess().WithSeat(sessionId, seat => seat with { IsRemoved = false });

    private static Task<CommandResult> ReplaceRecoveryCode(ClassCall call, NewRecoveryCode command)
    {
        var code = Secret.NewRecoveryCode();
        var sessionId = call.OwnUnlessStaff(command.SessionId);
        return call.State.Passwords.Confirm(call, command.Password, () =>
            call.Commit(call.Class.WithSeat(sessionId, seat => seat with { RecoveryHash = Secret.HashOfCode(code) }), code));
    }

    private static async Task<CommandResult> ReplaceClassCode(ClassCall call)
    {
        var code = await call.Services.Grains.ClaimClassCode(call.State.Id);
        var old = call.Class.Code;
        var result = await call.Commit(call.Class with { Code = code }, code);
        if (result.Saved)
        {
            await call.Services.Grains.ClassCode(old).Release(call.State.Id);
        }

        return result;
    }
}
