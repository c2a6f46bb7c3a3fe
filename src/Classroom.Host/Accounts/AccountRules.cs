using System.Net.Mail;

namespace Classroom.Host.Accounts;

/// <summary>What a name, an address and a password must be. A password needs length, and no particular characters.</summary>
internal static class AccountRules
{
    public const int LongestName = 80;
    public const int LongestEmail = 254;
    public const int ShortestPassword = 10;
    public const int LongestPassword = 200;

    public static bool IsEmail(string text) =>
        text.Length <= LongestEmail && !text.Any(char.IsControl) && MailAddress.TryCreate(text, out var parsed) && parsed.Address == text;

    public static string CheckEmail(string? email) =>
        email?.Trim() is { } trimmed && IsEmail(trimmed) ? trimmed : throw new AccountException(AccountText.BadEmail);

    public static string CheckName(string? name) =>
        name?.Trim() is { Length: > 0 and <= LongestName } trimmed && !trimmed.Any(char.IsControl)
            ? trimmed
            : throw new AccountException(AccountText.BadName.With(LongestName));

    public static string CheckPassword(string? password) =>
        password is { Length: >= ShortestPassword and <= LongestPassword }
            ? password
            : throw new AccountException(AccountText.BadPassword.With(ShortestPassword, LongestPassword));
}
