using Classroom.Grains;
using Classroom.Host.Storage;

namespace Classroom.Host.Accounts;

/// <summary>The link that someone holds, and the role that it would give them.</summary>
internal sealed record Admission(StaffRole Role, string Token)
{
    /// <summary>Where the new account goes first. An assistant still has the classroom's invitation to accept.</summary>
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
            return await IsOpenAsync(admission)
                ? await accounts.CreateAsync(details, StaffRole.Assistant)
                : throw new AccountException(AccountText.LinkClosed);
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

    private async Task UseAsync(Admission admission)
    {
        if (!await invitations.TryUseAsync(admission.Token, forSetup: admission.Role == StaffRole.Administrator))
        {
            throw new AccountException(AccountText.LinkClosed);
        }
    }
}
