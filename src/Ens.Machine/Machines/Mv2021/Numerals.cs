namespace Ens.Machine.Mv2021;

/// <summary>Reads numbers of any length. One wider than 32 bits keeps its low 32 and stays outside the range of an int.</summary>
internal static class Numerals
{
    private const long TooWide = 1L << 33;

    /// <summary>A number in source: an optional base prefix, with one sign before or after it.</summary>
    public static long? ParseLiteral(ReadOnlySpan<char> text) => text switch
    {
        [var prefix, .. var signed] when Radix(prefix) is { } radix => Parse(signed, radix),
        ['+' or '-', var prefix, .. var digits] when Radix(prefix) is { } radix => Signed(text[0], Digits(digits, radix)),
        _ => Parse(text, 10),
    };

    /// <summary>An optional sign, then digits.</summary>
    public static long? Parse(ReadOnlySpan<char> text, int radix) =>
        text is ['+' or '-', .. var digits] ? Signed(text[0], Digits(digits, radix)) : Digits(text, radix);

    private static int? Radix(char prefix) => prefix switch { '#' => 10, '@' => 8, '%' => 16, _ => null };

    private static long? Signed(char sign, long? magnitude) => sign == '-' ? -magnitude : magnitude;

    private static long? Digits(ReadOnlySpan<char> digits, int radix) =>
        Numbers.ParseDigits(digits, radix, out var lowBits) is { } value ? lowBits | (value > uint.MaxValue ? TooWide : 0) : null;
}
