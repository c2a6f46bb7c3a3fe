using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Classroom.Host.Storage;
using Microsoft.EntityFrameworkCore;

namespace Classroom.Host.Accounts;

internal sealed class Invitations(ClassroomDb db, TimeProvider time)
{
    public const int DaysValid = 7;
    private const int TokenBytes = 192 / 8;

    private DateTime Now => time.GetUtcNow().UtcDateTime;

    /// <returns>The token of a new set-up link, or null if the server already has an account.</returns>
    public async Task<string?> CreateForSetupAsync() => await db.Users.AnyAsync() ? null : await CreateAsync(invitedBy: null);

    public async Task<string> CreateAsync(string? invitedBy)
    {
        await db.Invitations.Where(invitation => invitation.ExpiresUtc <= Now).ExecuteDeleteAsync();
        var token = Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(TokenBytes));
        db.Invitations.Add(new Invitation { TokenHash = Hash(token), InvitedBy = invitedBy, ExpiresUtc = Now.AddDays(DaysValid) });
        await db.SaveChangesAsync();
        return token;
    }

    public async Task<bool> IsOpenAsync(string token, bool forSetup) =>
        await Matching(token, forSetup).AnyAsync() && !(forSetup && await db.Users.AnyAsync());

    /// <summary>
    /// Invalidates a link. If two people try at once, only one gets true. Every start prints a new set-up link, and using one deletes all
    /// of them.
    /// </summary>
    public async Task<bool> TryUseAsync(string token, bool forSetup) =>
        await IsOpenAsync(token, forSetup)
        && await (forSetup ? db.Invitations.Where(invitation => invitation.InvitedBy == null) : Matching(token, forSetup))
            .ExecuteDeleteAsync() > 0;

    private static string Hash(string token) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token)));

    private IQueryable<Invitation> Matching(string token, bool forSetup)
    {
        var hash = Hash(token);
        return db.Invitations.Where(invitation =>
            invitation.TokenHash == hash && invitation.ExpiresUtc > Now && (invitation.InvitedBy == null) == forSetup);
    }
}
