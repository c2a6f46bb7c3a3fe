using System.Globalization;

namespace Ens.Machine;

/// <summary>Numbers written <c>48</c>, <c>30h</c> or <c>110000b</c>, always starting with a digit.</summary>
internal static class SuffixedNumber
{
    /// <summary>Null when the text is no such number. One too large for any machine gives <see cref="int.MaxValue"/>.</summary>
    public static int? Parse(ReadOnlySpan<char> text) => text switch
    {
        [>= '0' and <= '9', .., 'h' or 'H'] => ParseDigits(text[..^1], 16),
        [.. var digits, 'b' or 'B'] => ParseDigits(digits, 2),
        _ => ParseDigits(text, 10),
    };

    public static int? ParseDigits(ReadOnlySpan<char> digits, int radix)
    {
        long value = 0;
        foreach (var c in digits)
        {
            var digit = char.IsAsciiDigit(c) ? c - '0' : char.IsAsciiLetter(c) ? (c | 0x20) - 'a' + 10 : radix;
            if (digit >= radix)
            {
                return null;
            }

            value = Math.Min((value * radix) + digit, int.MaxValue);
        }

        return digits.IsEmpty ? null : (int)value;
    }

    /// <summary>True for a name such as <c>FFh</c>, which would be a number with a 0 in front.</summary>
    public static bool LacksLeadingZero(string name) => name is [_, .., 'h' or 'H'] && Parse("0" + name) is not null;

    public static string Byte(int value, bool hexadecimal = true) => Format(value, hexadecimal, "X2");

    public static string Word(int value, bool hexadecimal = true) => Format(value, hexadecimal, "X4");

    private static string Format(int value, bool hexadecimal, string format)
    {
        var digits = value.ToString(hexadecimal ? format : "D", CultureInfo.InvariantCulture);
        return !hexadecimal ? digits : char.IsAsciiDigit(digits[0]) ? $"{digits}h" : $"0{digits}h";
    }
}
