namespace Classroom.Grains;

/// <summary>A group is a label on seats. These are the groups of a class, and the group that a command is for.</summary>
internal static class ClassGroups
{
    /// <summary>A group with a pause or an announcement is listed even when it is empty, so that staff can end them.</summary>
    public static ClassGroup[] Groups(this StoredClassroom classroom)
    {
        var members = classroom.Seats
            .Where(seat => seat.Value is { Group: not null, IsRemoved: false })
            .OrderBy(seat => seat.Value.Number)
            .ToLookup(seat => seat.Value.Group, seat => seat.Key);
        var names = members.Select(group => group.Key)
            .Union(classroom.GroupHolds.Where(pause => pause.Hold is not null).Select(pause => pause.Group))
            .Union(classroom.Announcements.Select(announcement => announcement.Group))
            .OfType<string>()
            .Order(StringComparer.Ordinal);
        return [.. names.Select(name => new ClassGroup(name, [.. members[name]], classroom.HoldOnGroup(name)))];
    }

    /// <summary>The group's name as the class spells it, or null when the command is for the whole class.</summary>
    public static string? GroupNamed(this StoredClassroom classroom, string? typed)
    {
        if (typed is null)
        {
            return null;
        }

        var name = UserText.Tidy(typed, UserText.NoteLength);
        var names = classroom.Groups().Select(group => group.Name).ToList();
        return names.Find(known => known == typed)
            ?? names.Find(known => known.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new RefusedException("no-such-group", name);
    }

    /// <summary>True when something meant for that group, or with null for the whole class, is meant for this seat.</summary>
    public static bool IsIn(this StoredSeat seat, string? group) => group is null || seat.Group == group;
}
