using System.Text.RegularExpressions;

namespace Classroom.Grains;

/// <summary>The rules for a student's id, e-mail address and group, whether they come from a list or are typed.</summary>
public static partial class StudentDetails
{
    public const int IdLength = 100;
    public const int EmailLength = 254;
    public const int GroupLength = 100;

    /// <summary>False when either is missing. Ids and addresses are compared ignoring case.</summary>
    internal static bool AreSame(string? one, string? other) => one is not null && one.Equals(other, StringComparison.OrdinalIgnoreCase);

    /// <summary>False when either is missing.</summary>
    internal static bool Differ(string? one, string? other) => one is not null && other is not null && !AreSame(one, other);

    /// <summary>The group as the other seats spell it, so that <c>g1</c> and <c>G1</c> are one group.</summary>
    internal static string? SpeltAsAmong(IEnumerable<StoredSeat> others, string? group) =>
        group is null ? null : others.FirstOrDefault(seat => AreSame(group, seat.Group))?.Group ?? group;

    internal static bool IsEmail(string text) => EmailPattern().IsMatch(text);

    /// <summary>One line of text, or null for none.</summary>
    internal static string? Optional(string? text, int longest)
    {
        RefusedException.ThrowIf(text.AsSpan().Trim().Length > longest, "text-too-long", longest);
        return UserText.Tidy(text ?? "", longest) is { Length: > 0 } line ? line : null;
    }

    [GeneratedRegex(@"^[^@\s,;<>]+@[^@\s,;<>]+$")]
    private static partial Regex EmailPattern();
}
