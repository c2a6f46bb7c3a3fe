using System.Text.RegularExpressions;

namespace Classroom.Grains;

/// <summary>Finds seats by what a person types. Finding a seat never opens it.</summary>
public static partial class SeatLookup
{
    // A first name and a surname. One word alone is too easy to guess.
    private const int WordsInCommon = 2;
    private const int MostOtherWords = 2;

    /// <summary>True when the typed name matches the seat's, with or without the number that tells namesakes apart.</summary>
    public static bool IsNameOf(string typed, string seatName) => HasName(seatName, NameMatching.Key(typed));

    /// <summary>The sessions of the seats with this name, in joining order.</summary>
    internal static string[] SeatsNamed(this StoredClassroom classroom, string name)
    {
        var key = NameMatching.Key(name);
        return classroom.SeatsWhere(seat => HasName(seat.Name, key));
    }

    /// <summary>Those with the id come first, because a student cannot choose an id but can choose a name that looks like one.</summary>
    internal static string[] SeatsWithNameOrId(this StoredClassroom classroom, string typed) =>
        [.. classroom.SeatsWhere(seat => seat.HasId(typed)).Union(classroom.SeatsNamed(typed))];

    /// <summary>The seats that can be claimed with an id and whose listed name is close to this one.</summary>
    internal static string[] ClaimableSeatsOf(this StoredClassroom classroom, string name)
    {
        var key = NameMatching.Key(name);
        var typed = Words(name);
        return classroom.SeatsWhere(seat => seat.IsClaimable() && (HasName(seat.Name, key) || AreClose(typed, Words(seat.Name))));
    }

    internal static bool IsClaimable(this StoredSeat seat) => seat is { IsUnclaimed: true, IsRemoved: false, StudentId: not null };

    /// <summary>Case and punctuation do not count, as in <c>12.345.678-z</c>. Leading zeros do.</summary>
    internal static bool HasId(this StoredSeat seat, string typed) =>
        seat.StudentId is { } id && Secret.NormalizeCode(id) is { Length: > 0 } stored && stored == Secret.NormalizeCode(typed);

    private static string[] SeatsWhere(this StoredClassroom classroom, Func<StoredSeat, bool> matches) =>
    [
        .. classroom.Seats.Where(seat => !seat.Value.IsRemoved && matches(seat.Value))
            .OrderBy(seat => seat.Value.Number)
            .Select(seat => seat.Key),
    ];

    private static bool HasName(string seatName, string key) =>
        NameMatching.Key(seatName) is var own && (own == key || NamesakeNumber().Replace(own, "") == key);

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
}
