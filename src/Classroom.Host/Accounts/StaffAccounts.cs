using System.Security.Cryptography;
using Classroom.Host.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Classroom.Host.Accounts;

/// <summary>Creates and changes accounts. A change of security stamp ends every sign-in that the account had.</summary>
internal sealed class StaffAccounts(UserManager<Account> users, ClassroomDb db)
{
    public Task<List<Account>> ListAsync() => users.Users.OrderBy(account => account.NormalizedUserName).ToListAsync();

    public Task<Account?> FindAsync(string id) => users.FindByIdAsync(id);

    public async Task<Account?> FindByEmailAsync(string? email) =>
        email?.Trim() is { } address && AccountRules.IsEmail(address) ? await users.FindByNameAsync(address) : null;

    public Task<Account?> FindByLoginAsync(UserLoginInfo login) => users.FindByLoginAsync(login.LoginProvider, login.ProviderKey);

    public async Task<bool> HasLoginAsync(Account account) => (await users.GetLoginsAsync(account)).Count > 0;

    public async Task<Account> CreateAsync(NewAccount details, StaffRole role)
    {
        var email = AccountRules.CheckEmail(details.Email);
        var account = new Account { UserName = email, Email = email, DisplayName = AccountRules.CheckName(details.Name), Role = role };
        if (details.Login is null)
        {
            Require(await users.CreateAsync(account, AccountRules.CheckPassword(details.Password)));
        }
        else
        {
            Require(await users.CreateAsync(account));
            await LinkAsync(account, details.Login);
        }

        return account;
    }

    public async Task LinkAsync(Account account, UserLoginInfo login) => Require(await users.AddLoginAsync(account, login));

    public async Task PromoteAsync(Account account)
    {
        if (account.Role == StaffRole.Assistant)
        {
            account.Role = StaffRole.Instructor;
            Require(await users.UpdateSecurityStampAsync(account));
        }
    }

    public async Task SetPasswordAsync(Account account, string? password)
    {
        account.PasswordHash = users.PasswordHasher.HashPassword(account, AccountRules.CheckPassword(password));
        account.AccessFailedCount = 0;
        account.LockoutEnd = null;
        Require(await users.UpdateSecurityStampAsync(account));
    }

    /// <returns>The new password, which has no look-alike characters so that it can be read out.</returns>
    public async Task<string> ResetPasswordAsync(Account account)
    {
        var password = RandomNumberGenerator.GetString("abcdefghjkmnpqrstuvwxyz23456789", length: 20);
        await SetPasswordAsync(account, password);
        return password;
    }

    public async Task SetDisabledAsync(Account account, bool isDisabled)
    {
        if (account.IsDisabled != isDisabled)
        {
            await db.Invitations.Where(invitation => invitation.InvitedBy == account.Id).ExecuteDeleteAsync();
            account.IsDisabled = isDisabled;
            Require(await users.UpdateSecurityStampAsync(account));
        }
    }

    private static void Require(IdentityResult result)
    {
        if (!result.Succeeded)
        {
            throw new AccountException(result.Errors.First().Code switch
            {
                nameof(IdentityErrorDescriber.DuplicateUserName) => AccountText.EmailTaken,
                nameof(IdentityErrorDescriber.LoginAlreadyAssociated) => AccountText.LoginTaken,
                _ => AccountText.TryAgain,
            });
        }
    }
}

/// <summary>The details of a new account, with either a password or an identity at the OpenID Connect provider.</summary>
internal sealed record NewAccount(string? Name, string? Email, string? Password, UserLoginInfo? Login = null);
