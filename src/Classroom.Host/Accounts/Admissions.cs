using Classroom.Grains;
using Classroom.Host.Storage;

namespace Classroom.Host.Accounts;

/// <summary>A set-up link or invitation, and the role that it gives.</summary>
internal sealed record Admission(StaffRole Role, string Token)
{
    /// <summary>Where to go after signing in with an existing account. An assistant's invitation must still be accepted there.</summary>
    public string Destination => Role == StaffRole.Assistant ? $"/assist/{Uri.EscapeDataString(Token)}" : "/classes";
}

/// <summary>Turns the set-up link, an instructor's invitation or a classroom's invitation into an account.</summary>
internal sealed class Admissions(ClassroomDb db, StaffAccounts accounts, Invitations invitations, StaffDesk desk)
{
    public async Task<bool> IsOpenAsync(Admission admission) => admission.Role == StaffRole.Assistant
        ? await desk.IsAssistantInvitation(admission.Token)
        : await invitations.IsOpenAsync(admission.Token, forSetup: admission.Role == StaffRole.Administrator);

    public async Task<Account> AdmitAsync(Admission admission, NewAccount details)
    {
        if (admission.Role == StaffRole.Assistant)
        {
            return await AdmitAssistantAsync(admission, details);
        }

        await using var transaction = await db.Database.BeginTransactionAsync();
        await UseAsync(admission);
        var account = await accounts.CreateAsync(details, admission.Role);
        await transaction.CommitAsync();
        return account;
    }

    /// <summary>Makes an instructor of an assistant who was invited to be one.</summary>
    public async Task PromoteAsync(string token, Account account)
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        await UseAsync(new Admission(StaffRole.Instructor, token));
        await accounts.PromoteAsync(account);
        await transaction.CommitAsync();
    }

    // The invitation is accepted immediately, which invalidates it, so one link creates only one account.
    private async Task<Account> AdmitAssistantAsync(Admission admission, NewAccount details)
    {
        if (!await IsOpenAsync(admission))
        {
            throw new AccountException(AccountText.LinkClosed);
        }

        var account = await accounts.CreateAsync(details, StaffRole.Assistant);
        try
        {
            await desk.AcceptInvitation(Actor.Staff(account.Id, account.DisplayName), admission.Token);
            return account;
        }
        catch (RefusedException refused)
        {
            throw new AccountException(refused.Reason.ToString());
        }
    }

    private async Task UseAsync(Admission admission)
    {
        if (!await invitations.TryUseAsync(admission.Token, forSetup: admission.Role == StaffRole.Administrator))
        {
            throw new AccountException(AccountText.LinkClosed);
        }
    }
}
