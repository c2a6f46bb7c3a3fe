namespace Ens.Machine;

/// <summary>Reads whole numbers of any length, the same in every culture. Each method gives null for anything else.</summary>
internal static class Numbers
{
    /// <summary>Decimal with an optional minus, or hexadecimal after <c>0x</c>.</summary>
    public static long? Parse(ReadOnlySpan<char> text) => text switch
    {
        ['0', 'x' or 'X', .. var digits] => ParseDigits(digits, 16),
        ['-', .. var digits] => -ParseDigits(digits, 10),
        _ => ParseDigits(text, 10),
    };

    /// <summary>Digits alone. A huge number gives <see cref="long.MaxValue"/>, so that it fails a range check and never wraps.</summary>
    public static long? ParseDigits(ReadOnlySpan<char> digits, int radix) => ParseDigits(digits, radix, out _);

    /// <summary>The same, with the low 32 bits that the number has however huge it is.</summary>
    public static long? ParseDigits(ReadOnlySpan<char> digits, int radix, out uint lowBits)
    {
        (var value, lowBits) = (0L, 0u);
        foreach (var c in digits)
        {
            var digit = char.IsAsciiDigit(c) ? c - '0' : char.IsAsciiHexDigit(c) ? (c | 0x20) - 'a' + 10 : radix;
            if (digit >= radix)
            {
                return null;
            }

            value = value > (long.MaxValue - digit) / radix ? long.MaxValue : (value * radix) + digit;
            lowBits = (uint)((lowBits * radix) + digit);
        }

        return digits.IsEmpty ? null : value;
    }
}
