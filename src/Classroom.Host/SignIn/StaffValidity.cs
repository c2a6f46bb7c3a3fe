using System.Collections.Concurrent;
using System.Security.Claims;
using Classroom.Host.Storage;
using Microsoft.EntityFrameworkCore;

namespace Classroom.Host.SignIn;

/// <summary>
/// Whether a sign-in still stands: the account is enabled and its stamp has not changed. It asks the database,
/// because the change may come from another node or from the command line.
/// </summary>
internal sealed class StaffValidity(Database database, TimeProvider time)
{
    /// <summary>How long an answer is remembered, and how often open pages and connections ask.</summary>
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
            // The last answer, if any, stands: nobody can be disabled while the database is away, and the lecturer needs the wall.
        }

        _known[id] = (known.Stamp, time.GetTimestamp());
        return known.Stamp == stamp;
    }
}
