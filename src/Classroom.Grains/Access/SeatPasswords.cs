using System.Text;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace Classroom.Grains;

/// <summary>
/// Hashes and checks students' passwords. A hash is slow on purpose, so it runs on the thread pool and never on a grain's scheduler,
/// and takes at most half of the node's processors.
/// </summary>
public sealed class SeatPasswords(IOptions<PasswordHasherOptions> options) : IDisposable
{
    public const int Shortest = 8;
    public const int Longest = 200;

    // Well below the time-out of a grain call, so that a flood of guesses gets a refusal and leaves no queue behind.
    private static readonly TimeSpan _longestWait = TimeSpan.FromSeconds(10);

    private readonly PasswordHasher<SeatPasswords> _hasher = new(options);
    private readonly SemaphoreSlim _turns = new(Math.Max(1, Environment.ProcessorCount / 2));

    public void Dispose() => _turns.Dispose();

    internal static void DemandLength(string password) =>
        RefusedException.ThrowIf(password.Length is < Shortest or > Longest, "bad-password", Shortest, Longest);

    internal Task<string> Hash(string password) => InTurn(() => _hasher.HashPassword(this, Composed(password)));

    /// <summary>The first of the hashes that is of this password, or null.</summary>
    internal Task<string?> FindAmong(IReadOnlyList<string> hashes, string password) => InTurn(() =>
    {
        if (password.Length > Longest)
        {
            return null;
        }

        if (hashes.Count == 0)
        {
            // As slow as a real check, so that the time taken does not tell which names and ids have a password.
            _hasher.HashPassword(this, Composed(password));
        }

        return hashes.FirstOrDefault(hash =>
            _hasher.VerifyHashedPassword(this, hash, Composed(password)) != PasswordVerificationResult.Failed);
    });

    // Keyboards differ in whether "é" is one character or two. Normalize throws on U+FFFE and on half of a surrogate pair.
    private static string Composed(string password) =>
        string.Concat(password.EnumerateRunes()).Replace('\uFFFE', '\uFFFD').Normalize(NormalizationForm.FormC);

    private async Task<T> InTurn<T>(Func<T> work)
    {
        RefusedException.ThrowIf(!await _turns.WaitAsync(_longestWait).ConfigureAwait(false), "passwords-busy");
        try
        {
            return await Task.Run(work).ConfigureAwait(false);
        }
        finally
        {
            _turns.Release();
        }
    }
}
