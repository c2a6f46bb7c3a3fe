using System.Collections.Immutable;

namespace Classroom.Grains;

/// <summary>Pauses on the class, a group or a student. Pausing or resuming the class or a group overrides what was set inside it.</summary>
internal static class Pauses
{
    public static StoredGroupHold? GroupHoldOf(this StoredClassroom classroom, string? group) =>
        group is null ? null : classroom.GroupHolds.FirstOrDefault(held => held.Group == group);

    public static Hold? HoldOnGroup(this StoredClassroom classroom, string group) =>
        classroom.GroupHoldOf(group) is { } own ? own.Hold : classroom.Hold;

    /// <summary>Pauses a student, a group or, with neither, the class. With no hold it resumes them.</summary>
    public static StoredClassroom WithHold(this StoredClassroom classroom, string? sessionId, string? group, Hold? hold)
    {
        RefusedException.ThrowIf(sessionId is not null && group is not null, "student-or-group");
        return sessionId is null
            ? WithSharedHold(classroom, classroom.GroupNamed(group), hold)
            : classroom.WithSeat(sessionId, seat => hold is null ? Released(seat) : seat with { Hold = hold });
    }

    private static StoredSeat Released(StoredSeat seat) => seat with { Hold = null, IsReleased = true, ReleasedFromGroup = seat.Group };

    private static StoredSeat WithoutOwnHold(StoredSeat seat) => seat with { Hold = null, IsReleased = false, ReleasedFromGroup = null };

    private static StoredClassroom WithSharedHold(StoredClassroom classroom, string? group, Hold? hold)
    {
        var seats = classroom.Seats.ToImmutableDictionary(
            seat => seat.Key, seat => seat.Value.IsIn(group) ? WithoutOwnHold(seat.Value) : seat.Value);
        if (group is null)
        {
            return classroom with { Seats = seats, Hold = hold, GroupHolds = [] };
        }

        var others = classroom.GroupHolds.Where(held => held.Group != group);
        return classroom with { Seats = seats, GroupHolds = hold == classroom.Hold ? [.. others] : [.. others, new(group, hold)] };
    }
}

/// <summary>A group whose pause differs from the class's.</summary>
/// <param name="Hold">Null when the group was resumed while the class is paused.</param>
internal sealed record StoredGroupHold(string Group, Hold? Hold = null);
