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

    /// <summary>Reads decimal with an optional minus, or hexadecimal after 0x. A huge number saturates rather than wraps.</summary>
    public static long? Parse(ReadOnlySpan<char> text)
    {
        var (radix, prefix) = text switch { ['0', 'x' or 'X', ..] => (16, 2), ['-', ..] => (10, 1), _ => (10, 0) };
        long value = 0;
        foreach (var c in text[prefix..])
        {
            var digit = char.IsAsciiDigit(c) ? c - '0' : char.IsAsciiHexDigit(c) ? (c | 0x20) - 'a' + 10 : radix;
            if (digit >= radix)
            {
                return null;
            }

            value = value > (long.MaxValue - digit) / radix ? long.MaxValue : (value * radix) + digit;
        }

        return text.Length == prefix ? null : text[0] == '-' ? -value : value;
    }

    /// <summary>A character's word. The machine's text is Latin-1.</summary>
    public static ushort OfCharacter(char c) => c <= 0xFF ? c : '?';
}
