using Classroom.Grains;
using Classroom.Host.Storage;

namespace Classroom.Host.Accounts;

/// <summary>A set-up link or invitation, and the role that it gives.</summary>
internal sealed record AccountLink(StaffRole Role, string Token)
{
    /// <summary>Where to go after signing in with an existing account. An assistant's invitation must still be accepted there.</summary>
    public string Destination => Role == StaffRole.Assistant ? $"/assist/{Uri.EscapeDataString(Token)}" : "/classes";
}

/// <summary>Turns the set-up link, an instructor's invitation or a classroom's invitation into an account.</summary>
internal sealed class AccountLinks(ClassroomDb db, StaffAccounts accounts, Invitations invitations, StaffDesk staffClasses)
{
    public async Task<bool> IsOpenAsync(AccountLink link) => link.Role == StaffRole.Assistant
        ? await staffClasses.IsAssistantInvitation(link.Token)
        : await invitations.IsOpenAsync(link.Token, forSetup: link.Role == StaffRole.Administrator);

    public async Task<Account> CreateAccountAsync(AccountLink link, NewAccount details)
    {
        if (link.Role == StaffRole.Assistant)
        {
            return await CreateAssistantAsync(link, details);
        }

        await using var transaction = await db.Database.BeginTransactionAsync();
        await UseAsync(link);
        var account = await accounts.CreateAsync(details, link.Role);
        await transaction.CommitAsync();
        return account;
    }

    /// <summary>Makes an instructor of an assistant who was invited to be one.</summary>
    public async Task PromoteAsync(string token, Account account)
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        await UseAsync(new AccountLink(StaffRole.Instructor, token));
        await accounts.PromoteAsync(account);
        await transaction.CommitAsync();
    }

    // The invitation is accepted immediately, which invalidates it, so one link creates only one account.
    private async Task<Account> CreateAssistantAsync(AccountLink link, NewAccount details)
    {
        if (!await IsOpenAsync(link))
        {
            throw new AccountException(AccountText.LinkClosed);
        }

        var account = await accounts.CreateAsync(details, StaffRole.Assistant);
        try
        {
            await staffClasses.AcceptInvitation(Actor.Staff(account.Id, account.DisplayName), link.Token);
            return account;
        }
        catch (RefusedException refused)
        {
            throw new AccountException(refused.Reason.ToString());
        }
    }

    private async Task UseAsync(AccountLink link)
    {
        if (!await invitations.TryUseAsync(link.Token, forSetup: link.Role == StaffRole.Administrator))
        {
            throw new AccountException(AccountText.LinkClosed);
        }
    }
}
