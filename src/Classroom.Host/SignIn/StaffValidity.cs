using System.Collections.Concurrent;
using System.Security.Claims;
using Classroom.Host.Storage;
using Microsoft.EntityFrameworkCore;

namespace Classroom.Host.SignIn;

/// <summary>
/// Whether a sign-in is still valid: the account is enabled and its security stamp has not changed. It queries the database, because the
/// change may come from another node or from the command line.
/// </summary>
internal sealed class StaffValidity(Database database, TimeProvider time)
{
    /// <summary>How long a result is cached, and how often open pages and connections check again.</summary>
    public static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    private readonly ConcurrentDictionary<string, (string? Stamp, long ReadAt)> _known = new();

    public async Task<bool> IsValidAsync(ClaimsPrincipal user)
    {
        if (user.AccountId() is not { } id || user.Stamp() is not { } stamp)
        {
            return false;
        }

        var known = _known.GetValueOrDefault(id);
        if (known.Stamp == stamp && time.GetElapsedTime(known.ReadAt) < Interval)
        {
            return true;
        }

        try
        {
            await using var db = database.Open();
            known.Stamp = await db.Users
                .Where(account => account.Id == id && !account.IsDisabled)
                .Select(account => account.SecurityStamp)
                .SingleOrDefaultAsync();
        }
        catch (Exception failure) when (Database.IsFailure(failure))
        {
            // Keep the last result while the database is unreachable. No account can be disabled meanwhile, and staff pages keep working.
        }

        _known[id] = (known.Stamp, time.GetTimestamp());
        return known.Stamp == stamp;
    }
}
