using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Classroom.Grains;

/// <summary>Finds seats by what a person types. Finding a seat never opens it.</summary>
public static partial class SeatLookup
{
    // A first name and a surname. One word alone is too easy to guess.
    private const int WordsInCommon = 2;
    private const int MostOtherWords = 2;

    // Anyone with the code can make the classroom search all its seats, so each stored name is taken apart only once.
    private static readonly ConditionalWeakTable<string, NameParts> _parts = [];

    /// <summary>True when the typed name matches the seat's, with or without the number that tells namesakes apart.</summary>
    public static bool IsNameOf(string typed, string seatName) => HasName(seatName, NameMatching.Key(typed));

    /// <summary>The sessions of the seats with this name, in joining order.</summary>
    internal static string[] SeatsNamed(this StoredClassroom classroom, string name)
    {
        var key = NameMatching.Key(name);
        return classroom.SeatsWhere(seat => HasName(seat.Name, key));
    }

    /// <summary>Those with the id come first, because a student cannot choose an id but can choose a name that looks like one.</summary>
    internal static string[] SeatsWithNameOrId(this StoredClassroom classroom, string typed)
    {
        var id = Secret.NormalizeCode(typed);
        return [.. classroom.SeatsWhere(seat => seat.HasId(id)).Union(classroom.SeatsNamed(typed))];
    }

    /// <summary>The seats that can be claimed with an id and whose listed name is close to this one.</summary>
    internal static string[] ClaimableSeatsOf(this StoredClassroom classroom, string name)
    {
        var key = NameMatching.Key(name);
        var typed = Words(name);
        return classroom.SeatsWhere(seat => seat.IsClaimable() && (HasName(seat.Name, key) || AreClose(typed, PartsOf(seat.Name).Words)));
    }

    internal static bool IsClaimable(this StoredSeat seat) => seat is { IsUnclaimed: true, IsRemoved: false, StudentId: not null };

    /// <summary>Ids are compared as codes: case and punctuation do not count, as in <c>12.345.678-z</c>. Leading zeros do.</summary>
    internal static bool HasId(this StoredSeat seat, string normalized) =>
        normalized.Length > 0 && seat.StudentId is { } id && Secret.NormalizeCode(id) == normalized;

    private static string[] SeatsWhere(this StoredClassroom classroom, Func<StoredSeat, bool> matches) =>
    [
        .. classroom.Seats.Where(seat => !seat.Value.IsRemoved && matches(seat.Value))
            .OrderBy(seat => seat.Value.Number)
            .Select(seat => seat.Key),
    ];

    private static bool HasName(string seatName, string key) =>
        PartsOf(seatName) is var parts && (parts.Key == key || parts.KeyWithoutNumber == key);

    private static NameParts PartsOf(string seatName) => _parts.GetValue(seatName, name =>
    {
        var key = NameMatching.Key(name);
        return new(key, NamesakeNumber().Replace(key, ""), Words(name));
    });

    private static HashSet<string> Words(string name) =>
        [.. WordSeparators().Split(name).Select(NameMatching.Key).Where(word => word.Length > 0)];

    private static bool AreClose(HashSet<string> typed, HashSet<string> listed)
    {
        var common = typed.Count(listed.Contains);
        return common >= Math.Clamp(listed.Count, 1, WordsInCommon) && typed.Count - common <= MostOtherWords;
    }

    [GeneratedRegex(@"\([0-9]+\)$")]
    private static partial Regex NamesakeNumber();

    [GeneratedRegex(@"[\s,.-]+")]
    private static partial Regex WordSeparators();

    private sealed record NameParts(string Key, string KeyWithoutNumber, HashSet<string> Words);
}
