using System.Buffers;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace Classroom.Grains;

/// <summary>Random ids, secrets and the codes that people type.</summary>
internal static class Secret
{
    private const int ClassCodeLength = 7;
    private const string IdAlphabet = "abcdefghijklmnopqrstuvwxyz0123456789";

    // Without 0 O Q D, 1 I L, 5 S, 8 B, 2 Z, 6 G or V, which are easy to confuse on a projector.
    private const string CodeAlphabet = "ACEFHJKMNPRTUWXY3479";

    private static readonly SearchValues<char> _idCharacters = SearchValues.Create(IdAlphabet + "-");

    /// <summary>A code as it is stored: case, spaces and dashes do not count.</summary>
    public static string NormalizeCode(string typed) => string.Concat(typed.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    public static string NewId() => RandomNumberGenerator.GetString(IdAlphabet, 10);

    /// <summary>165 bits, so a plain hash is enough to store it.</summary>
    public static string New() => RandomNumberGenerator.GetString(IdAlphabet, 32);

    public static string NewClassCode() => RandomNumberGenerator.GetString(CodeAlphabet, ClassCodeLength);

    public static bool IsClassCode(string code) => code.Length == ClassCodeLength && code.All(CodeAlphabet.Contains);

    public static string NewRecoveryCode() =>
        string.Join('-', RandomNumberGenerator.GetString(CodeAlphabet, 16).Chunk(4).Select(group => new string(group)));

    public static string Hash(string secret) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    public static string HashOfCode(string typed) => Hash(NormalizeCode(typed));

    public static bool Same(string hash, string? other) =>
        other is not null
        && CryptographicOperations.FixedTimeEquals(MemoryMarshal.AsBytes(hash.AsSpan()), MemoryMarshal.AsBytes(other.AsSpan()));

    /// <summary>Keeps text from outside from becoming a grain's key or a line of the log.</summary>
    public static bool IsWellFormedId(string? id) =>
        id is { Length: > 0 and <= 64 } && !id.AsSpan().ContainsAnyExcept(_idCharacters);
}
