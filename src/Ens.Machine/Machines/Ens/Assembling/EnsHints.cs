using System.Text.RegularExpressions;

namespace Ens.Machine.EnsFamily;

/// <summary>What both dialects tell a student who writes in another assembler's way.</summary>
internal static partial class EnsHints
{
    public static Conventions Conventions { get; } = new()
    {
        Equivalents = new Dictionary<Meaning, string>
        {
            [Meaning.Jump] = "BR",
            [Meaning.IfZero] = "BZ",
            [Meaning.IfNotZero] = "BNZ",
            [Meaning.IfNegative] = "BN",
            [Meaning.IfNotNegative] = "BP",
            [Meaning.IfCarry] = "BC",
            [Meaning.IfNoCarry] = "BNC",
            [Meaning.IfOverflow] = "BV",
            [Meaning.IfNoOverflow] = "BNV",
            [Meaning.IfLess] = "CMP a, b / BN /label",
            [Meaning.IfLessOrEqual] = "CMP b, a / BP /label",
            [Meaning.IfGreater] = "CMP b, a / BN /label",
            [Meaning.IfGreaterOrEqual] = "CMP a, b / BP /label",
            [Meaning.IfRegister] = "CMP .R1, #0 / BNZ /label",
            [Meaning.Call] = "CALL",
            [Meaning.Return] = "RET",
            [Meaning.Halt] = "HALT",
            [Meaning.Nothing] = "NOP",
            [Meaning.Move] = "MOVE",
            [Meaning.Load] = "MOVE /x, .R1",
            [Meaning.Store] = "MOVE .R1, /x",
            [Meaning.Push] = "PUSH",
            [Meaning.Pop] = "POP",
            [Meaning.Compare] = "CMP",
            [Meaning.Increment] = "INC",
            [Meaning.Decrement] = "DEC",
            [Meaning.Not] = "NOT",
            [Meaning.Or] = "OR",
            [Meaning.Xor] = "XOR",
            [Meaning.Multiply] = "MUL",
            [Meaning.Divide] = "DIV",
            [Meaning.Remainder] = "MOD",
            [Meaning.ShiftLeft] = "MUL .R1, #2",
            [Meaning.ShiftRight] = "DIV .R1, #2",
            [Meaning.Read] = "ININT .R1; INCHAR .R1; INSTR /x",
            [Meaning.Write] = "WRINT .R1; WRCHAR .R1; WRSTR /x",
            [Meaning.Origin] = "ORG",
            [Meaning.Data] = "DATA",
            [Meaning.Text] = "DATA \"abc\"",
            [Meaning.Reserve] = "RES",
            [Meaning.EndOfSource] = "END",
        },
        Hexadecimal = value => $"0x{value:X2}",
        MarksImmediates = true,
        SourceComesFirst = true,
        OwnAdvice = Advise,
    };

    private static Advice? Advise(Mistake mistake) => mistake.Code switch
    {
        "ens.only-in-2025" => Advice.None,
        "ens.bad-data" => SingleQuotedText(mistake),
        "ens.missing-prefix" => IndexedOperand(mistake) ?? MissingPrefix(mistake),
        "ens.bad-brackets" => IndexedOperand(mistake) ?? RegisterWithNoDot(mistake),
        "ens.bad-operand" or "ens.extra-operand" or "unexpected-text" or "missing-comma" => IndexedOperand(mistake),
        _ => null,
    };

    private static Advice? IndexedOperand(Mistake mistake)
    {
        if (mistake.Find(Indexed()) is not { } operand)
        {
            return null;
        }

        var offset = operand.Groups["minus"].Value + operand.Groups["offset"].Value;
        var proper = $"#{offset}[.{operand.Groups["register"].Value.ToUpperInvariant()}]";
        return proper == operand.Value ? null : new(new("ens.hint.indexed", operand.Value, proper), Mistake.Replace(operand, proper));
    }

    // A register or the target of a branch has one likely spelling. A number or a variable has two, so it gets no fix.
    private static Advice? MissingPrefix(Mistake mistake)
    {
        var (word, spellings) = (mistake.Error.Message.Arguments[0], mistake.Error.Message.Arguments[1].Split(", "));
        var isTarget = spellings.Contains($"${word}") && mistake.Assembly.HasLabel(word);
        return isTarget || spellings.Contains($".{word}")
            ? new(Hint: null, new(mistake.Error.Column, mistake.Error.Length, spellings[0]))
            : null;
    }

    private static Advice? RegisterWithNoDot(Mistake mistake) =>
        mistake.Find(Bracketed()) is { } operand && Register.Find(operand.Groups["register"].ValueSpan) is >= 0 and var register
            ? new(Hint: null, Mistake.Replace(operand, Operand.Spell(Mode.Indirect, Register.Names[register])))
            : null;

    private static Advice? SingleQuotedText(Mistake mistake) => Text().Match(mistake.Line, mistake.Start) is { Success: true } text
        ? new(new("ens.hint.double-quotes", text.Groups["text"].Value), Mistake.Replace(text, $"\"{text.Groups["text"].Value}\""))
        : null;

    // Finds -2[.IX], 2(IX), /2[.IX] and [.IX-2].
    [GeneratedRegex(
        @"[#/]?(?<minus>-)?(?<offset>\w+)[\[(]\s*\.?(?<register>IX|IY|SP)\s*[\])]"
        + @"|\[\s*\.?(?<register>IX|IY|SP)\s*(?:\+|(?<minus>-))\s*(?<offset>\w+)\s*\]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Indexed();

    [GeneratedRegex(@"\[\s*\.?(?<register>\w+)\s*\]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"\G['‘’](?<text>[^'‘’""\\][^'‘’""]+)['‘’]")]
    private static partial Regex Text();
}
