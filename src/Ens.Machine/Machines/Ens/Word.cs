using System.Globalization;

namespace Ens.Machine.EnsFamily;

/// <summary>The 16-bit word, which is both a value and an address, and how numbers are written.</summary>
internal static class Word
{
    public const int Least = short.MinValue;
    public const int Most = ushort.MaxValue;
    public const int Addresses = 65536;

    public static bool Holds(long value) => value is >= Least and <= Most;

    public static string Decimal(int value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Signed(int word) => Decimal((short)word);

    public static string Hexadecimal(int word) => "0x" + ((ushort)word).ToString("X4", CultureInfo.InvariantCulture);

    /// <summary>A character's word. The machine's text is Latin-1.</summary>
    public static ushort OfCharacter(char c) => c <= 0xFF ? c : '?';
}
