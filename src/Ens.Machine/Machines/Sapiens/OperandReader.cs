using System.Text;

namespace Ens.Machine.Sapiens;

/// <summary>Reads values and strings. Each method gives null after reporting an error.</summary>
internal readonly struct OperandReader(StatementReader line, AssemblyContext context)
{
    /// <summary>A number without a sign. The suffix is tried first, because <c>0B1h</c> is hexadecimal.</summary>
    public static long? ParseNumber(ReadOnlySpan<char> text) => SuffixedNumber.Parse(text) ?? text switch
    {
        ['0', 'x' or 'X', .. var digits] => Numbers.ParseDigits(digits, 16),
        ['0', 'b' or 'B', .. var digits] => Numbers.ParseDigits(digits, 2),
        _ => null,
    };

    public Expression? ReadExpression(bool insideCall = false)
    {
        var start = line.Start;
        long constant = 0;
        List<Term> terms = [];
        var sign = line.Take('-') ? -1 : 1;
        do
        {
            if (ReadTerm(sign, terms, insideCall) is not { } literal)
            {
                return null;
            }

            constant += sign * (long)literal;
            sign = line.Take('+') ? 1 : line.Take('-') ? -1 : 0;
        }
        while (sign != 0);

        return new(line.Since(start), constant, terms);
    }

    public string? ReadString()
    {
        var (start, scanner, text) = (line.Start, line.Scanner, new StringBuilder());
        var opening = scanner.Text[scanner.Position++];
        while (!scanner.AtEnd)
        {
            var c = scanner.Text[scanner.Position++];
            if (LineScanner.Closes(opening, c))
            {
                return text.ToString();
            }

            text.Append(c == '\\' && !scanner.AtEnd ? Unescape(scanner.Text[scanner.Position++]) : c);
        }

        context.Reject(line.Since(start), new("unclosed-string"));
        return null;
    }

    private static char Unescape(char c) => c switch
    {
        '0' => '\0',
        't' => '\t',
        'n' => '\n',
        'f' => '\f',
        'r' => '\r',
        '\\' or '"' or '\'' => c,
        _ => '.',
    };

    /// <summary>The value of a literal, or 0 after adding a symbolic term to <paramref name="terms"/>.</summary>
    private int? ReadTerm(int sign, List<Term> terms, bool insideCall)
    {
        if (LineScanner.IsSingleQuote(line.Peek()) || LineScanner.IsDoubleQuote(line.Peek()))
        {
            return ReadCharacter();
        }

        var word = line.TakeWord();
        if (word.Length == 0)
        {
            _ = line.AtEnd ? context.Reject(word, new("sapiens.missing-value")) : line.Unexpected();
            return null;
        }

        if (char.IsAsciiDigit(word.Span[0]))
        {
            // Capped, so that no sum of literals can overflow and come back into range.
            return ParseNumber(word.Span) is { } number
                ? (int)Math.Min(number, int.MaxValue)
                : Reject(word, new("bad-number", word.Excerpt));
        }

        if (insideCall || !(word.Is("HI") || word.Is("LO")) || !line.Take('('))
        {
            terms.Add(new(sign, word));
            return 0;
        }

        if (ReadExpression(insideCall: true) is not { } argument)
        {
            return null;
        }

        terms.Add(new(sign, word, argument));
        return line.Take(')') ? 0 : Reject(line.Since(word.Start), new("sapiens.missing-parenthesis"));
    }

    private int? ReadCharacter()
    {
        var start = line.Start;
        var single = LineScanner.IsSingleQuote(line.Peek());
        return ReadString() switch
        {
            null => null,
            [var character] when single => character,
            _ => Reject(line.Since(start), new("sapiens.text-needs-str")),
        };
    }

    private int? Reject(SourceText at, Message message)
    {
        context.Reject(at, message);
        return null;
    }
}
