using System.Globalization;

namespace Ens.Machine;

/// <summary>Numbers written <c>48</c>, <c>30h</c> or <c>110000b</c>, always starting with a digit.</summary>
internal static class SuffixedNumber
{
    /// <summary>Null when the text is no such number.</summary>
    public static long? Parse(ReadOnlySpan<char> text) => text switch
    {
        [>= '0' and <= '9', .., 'h' or 'H'] => Numbers.ParseDigits(text[..^1], 16),
        [.. var digits, 'b' or 'B'] => Numbers.ParseDigits(digits, 2),
        _ => Numbers.ParseDigits(text, 10),
    };

    /// <summary>True for a name such as <c>FFh</c>, which would be a number with a 0 in front.</summary>
    public static bool LacksLeadingZero(string name) => name is [_, .., 'h' or 'H'] && Parse("0" + name) is not null;

    public static string Byte(int value, bool hexadecimal = true) => Format(value, hexadecimal, "X2");

    public static string Word(int value, bool hexadecimal = true) => Format(value, hexadecimal, "X4");

    public static string Hexadecimal(long value) => Format(value, hexadecimal: true, "X2");

    private static string Format(long value, bool hexadecimal, string format)
    {
        var digits = value.ToString(hexadecimal ? format : "D", CultureInfo.InvariantCulture);
        return !hexadecimal ? digits : char.IsAsciiDigit(digits[0]) ? $"{digits}h" : $"0{digits}h";
    }
}
