using System.Globalization;

namespace Ens.Machine.Reg32;

/// <summary>A word, a number with its sign, or one other character. At the end of a line its text is empty.</summary>
internal readonly record struct Token(SourceText Place)
{
    public ReadOnlySpan<char> Text => Place.Span;

    public bool IsEnd => Text.Length == 0;

    public bool IsName => !IsEnd && (char.IsAsciiLetter(Text[0]) || Text[0] == '_') && System.Text.Ascii.IsValid(Text);

    /// <summary>Whether it was meant as a number, however bad.</summary>
    public bool IsNumeric => Text is [>= '0' and <= '9', ..] or ['+' or '-', >= '0' and <= '9', ..];

    public int? Number =>
        int.TryParse(Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) ? number : null;

    public byte? Register => Text is ['r' or 'R', >= '0' and <= '9' and var digit] ? (byte)(digit - '0') : null;

    public static Token Read(LineScanner scanner)
    {
        scanner.SkipBlanks();
        var start = scanner.Position;
        if (scanner.AtEnd || scanner.Peek() == '#')
        {
            return new(scanner.Since(start));
        }

        scanner.Position += scanner.Peek() is '+' or '-' && char.IsAsciiDigit(scanner.Peek(1)) ? 1 : 0;

        // Accented letters are taken too, to be reported as part of their word.
        if (scanner.TakeWhile(static c => c == '_' || char.IsLetterOrDigit(c)).IsEmpty)
        {
            scanner.Position += char.IsSurrogatePair(scanner.Peek(), scanner.Peek(1)) ? 2 : 1;
        }

        return new(scanner.Since(start));
    }
}
