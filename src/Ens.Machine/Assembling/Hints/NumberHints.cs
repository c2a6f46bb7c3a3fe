using System.Globalization;
using System.Text.RegularExpressions;

namespace Ens.Machine;

/// <summary>Rewrites a number or a character from another assembler's notation into this machine's.</summary>
internal static partial class NumberHints
{
    public static Advice? For(Mistake mistake) => mistake.Code == "out-of-range" || mistake.IsUnknownWord
        ? null
        : Literal().Matches(mistake.Line)
            .Where(mistake.Touches)
            .Select(literal => Rewrite(mistake, literal))
            .FirstOrDefault(advice => advice is not null);

    private static Advice? Rewrite(Mistake mistake, Match literal)
    {
        var conventions = mistake.Assembly.Conventions;
        var written = conventions.MarksImmediates ? literal.Groups["value"] : literal;
        if (ValueOf(literal) is not { } value || mistake.Assembly.IsOwnNumber(written.Value) || IsLabel(mistake, literal))
        {
            return null;
        }

        var inDecimal = value.ToString(CultureInfo.InvariantCulture);
        var isCharacter = literal.Groups["character"].Success;
        var proper = isCharacter ? (conventions.HasCharacters && value >= ' ' ? $"'{(char)value}'" : inDecimal)
            : literal.Groups["decimal"].Success || value < 0 ? inDecimal
            : conventions.Hexadecimal?.Invoke(value) ?? inDecimal;
        if (proper == written.Value)
        {
            return null;
        }

        var (plain, marked) = (Mistake.Replace(literal, proper), Mistake.Replace(literal, $"#{proper}"));
        var needsMark = conventions.MarksImmediates
            && (literal.Value[0] == '#' || (!mistake.IsCorrectedBy(plain) && mistake.IsCorrectedBy(marked)));
        var fix = needsMark ? marked : plain;

        // "BR $add" has no mistake but its undefined label, and a number in its place would add one.
        if (mistake.Error.IsUndefinedLabel && !mistake.IsCorrectedBy(fix))
        {
            return null;
        }

        return isCharacter || proper == inDecimal
            ? new(new("hint.value", literal.Value, fix.Text), fix)
            : new(new("hint.number", literal.Value, fix.Text, inDecimal), fix);
    }

    /// <summary>A word such as <c>each</c> or <c>$face</c> reads as hexadecimal, but is a label if the source has one like it.</summary>
    private static bool IsLabel(Mistake mistake, Match literal) =>
        literal.Groups["value"].Value.TrimStart('$') is [var first, ..] name && char.IsLetter(first)
        && (mistake.Code == "undefined-label-suggestion" || mistake.Assembly.HasLabel(name));

    private static long? ValueOf(Match literal)
    {
        long? Digits(string group, int radix) => Numbers.ParseDigits(literal.Groups[group].ValueSpan, radix);

        var magnitude = Digits("hex", 16) ?? Digits("binary", 2) ?? Digits("octal", 8) ?? Digits("decimal", 10);
        return literal.Groups["character"].Value switch
        {
            [var character] => character,
            [_, 'n'] => '\n',
            [_, 'r'] => '\r',
            [_, 't'] => '\t',
            [_, '0'] => 0,
            _ => magnitude > uint.MaxValue ? null : literal.Groups["minus"].Success ? -magnitude : magnitude,
        };
    }

    [GeneratedRegex(
        """
        (?<![\w$%@&.'"]) \#? (?<value>
            (?<minus>(?<=[\s,\#])-)? (?:
                %(?<binary>[01]{4,}) | (?:0x|\$|%|&h)(?<hex>[0-9a-f]+) | (?<hex>[0-9a-f]+)h
              | 0b(?<binary>[01]+) | (?<binary>[01]+)b
              | 0o(?<octal>[0-7]+)
              | (?<=\#-?)(?<decimal>[0-9]+) | (?<decimal>[0-9]+)d
            ) (?!\w)
          | ['‘’´"“”] (?<character>\\[nrt0]|[^\\]) ['‘’´"“”]
        )
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant)]
    private static partial Regex Literal();
}
