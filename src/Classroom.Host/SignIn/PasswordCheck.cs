using Classroom.Host.Accounts;
using Classroom.Host.Settings;
using Classroom.Host.Storage;
using Microsoft.AspNetCore.Identity;

namespace Classroom.Host.SignIn;

/// <summary>The only place where a password is checked, so that the sign-in page and the API count towards the same lockout.</summary>
internal sealed partial class PasswordCheck(
    UserManager<Account> users, StaffAccounts accounts, Installation installation, ILogger<PasswordCheck> logger)
{
    // One check at a time. Concurrent guesses would all be tried before any failure was counted, and hashing would use every core.
    private static readonly SemaphoreSlim OneAtATime = new(1);

    /// <exception cref="AccountException">The person may not sign in.</exception>
    public async Task<Account> CheckAsync(string? email, string? password, CancellationToken cancellation, string? whenWrong = null)
    {
        await OneAtATime.WaitAsync(cancellation);
        try
        {
            return await CheckAloneAsync(await accounts.FindByEmailAsync(email), password ?? "", whenWrong ?? AccountText.WrongPassword);
        }
        finally
        {
            OneAtATime.Release();
        }
    }

    private async Task<Account> CheckAloneAsync(Account? account, string password, string whenWrong)
    {
        if (account?.PasswordHash is null)
        {
            // As slow as a real check, so that the time taken does not tell which addresses have an account.
            users.PasswordHasher.HashPassword(new Account { DisplayName = "" }, password);
            throw new AccountException(whenWrong);
        }

        if (await users.IsLockedOutAsync(account))
        {
            throw new AccountException(AccountText.LockedOut.With(installation.SignIn.LockoutMinutes));
        }

        if (!await users.CheckPasswordAsync(account, password))
        {
            await users.AccessFailedAsync(account);
            if (await users.IsLockedOutAsync(account))
            {
                LogLockedOut(account.Id);
            }

            throw new AccountException(whenWrong);
        }

        await users.ResetAccessFailedCountAsync(account);
        return account.IsDisabled ? throw new AccountException(AccountText.IsDisabled) : account;
    }

    [LoggerMessage(LogLevel.Warning, "Account {AccountId} is locked after too many wrong passwords")]
    private partial void LogLockedOut(string accountId);
}
