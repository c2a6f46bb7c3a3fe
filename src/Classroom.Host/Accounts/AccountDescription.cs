using Classroom.Host.Storage;

namespace Classroom.Host.Accounts;

internal static class AccountDescription
{
    /// <summary>The role in the reader's language, and whether the account is disabled.</summary>
    public static string Describe(this Account account)
    {
        var role = account.Role switch
        {
            StaffRole.Administrator => AccountText.Administrator,
            StaffRole.Instructor => AccountText.Instructor,
            _ => AccountText.Assistant,
        };
        return account.IsDisabled ? AccountText.DisabledRole.With(role) : role;
    }
}
