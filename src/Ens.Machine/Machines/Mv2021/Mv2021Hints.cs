using System.Text.RegularExpressions;

namespace Ens.Machine.Mv2021;

/// <summary>What the machine tells a student who writes for another assembler, for Part II or for a later year.</summary>
internal static partial class Mv2021Hints
{
    public static Conventions Conventions { get; } = new()
    {
        Equivalents = new Dictionary<Meaning, string>
        {
            [Meaning.Jump] = "JMP",
            [Meaning.IfZero] = "JZ",
            [Meaning.IfNotZero] = "JNZ",
            [Meaning.IfNegative] = "JN",
            [Meaning.IfNotNegative] = "JNN",
            [Meaning.IfLess] = "CMP a, b / JN label",
            [Meaning.IfLessOrEqual] = "CMP a, b / JNP label",
            [Meaning.IfGreater] = "CMP b, a / JN label",
            [Meaning.IfGreaterOrEqual] = "CMP a, b / JNN label",
            [Meaning.IfRegister] = "CMP AX, 0 / JNZ label",
            [Meaning.Call] = "MOV FX, back / JMP label",
            [Meaning.Return] = "JMP FX",
            [Meaning.Halt] = "STOP",
            [Meaning.Nothing] = "MOV AX, AX",
            [Meaning.Move] = "MOV",
            [Meaning.Load] = "MOV AX, [10]",
            [Meaning.Store] = "MOV [10], AX",
            [Meaning.Swap] = "SWAP",
            [Meaning.Compare] = "CMP",
            [Meaning.Increment] = "ADD AX, 1",
            [Meaning.Decrement] = "SUB AX, 1",
            [Meaning.Negate] = "MUL AX, -1",
            [Meaning.Not] = "NOT",
            [Meaning.Or] = "OR",
            [Meaning.Xor] = "XOR",
            [Meaning.Multiply] = "MUL",
            [Meaning.Divide] = "DIV",
            [Meaning.Remainder] = "DIV AX, BX / MOV AX, AC",
            [Meaning.ShiftLeft] = "SHL",
            [Meaning.ShiftRight] = "SHR",
            [Meaning.Read] = "SYS 1",
            [Meaning.Write] = "SYS 2",
            [Meaning.Data] = "MOV [10], 5",
            [Meaning.EndOfSource] = "STOP",
        },
        Hexadecimal = value => $"%{value:X2}",
        HasCharacters = true,
        OwnAdvice = Advise,
    };

    private static Advice? Advise(Mistake mistake)
    {
        var laterRegister = NameIn(mistake, LaterRegister());
        var partTwo = mistake.Code == "mv2021.part-two" ? mistake.Word.Value
            : PartTwoSyntax().Match(mistake.Bare) is { Success: true } syntax ? syntax.Value
            : NameIn(mistake, PartTwoRegister());

        // The later editions kept most of Part II, so their registers on any line decide which of the two is meant.
        laterRegister ??= partTwo is null
            ? null
            : mistake.Assembly.Mistakes.Select(other => NameIn(other, LaterRegister())).FirstOrDefault(name => name is not null);
        var longText = LongText().Matches(mistake.Line).FirstOrDefault(mistake.Touches)?.Value;
        return laterRegister is not null ? new(new("mv2021.hint.later-register", laterRegister))
            : partTwo?.ToUpperInvariant() is "CALL" or "RET" ? new(new("mv2021.hint.no-routines", partTwo!))
            : mistake.Code == "mv2021.part-two" ? Advice.None
            : partTwo is not null ? new(new("mv2021.hint.part-two", partTwo))
            : NameIn(mistake, NumberedRegister()) is { } register ? new(new("mv2021.hint.registers", register))
            : longText is not null ? new(new("mv2021.hint.one-character", longText))
            : null;
    }

    /// <summary>The first such name among the operands, unless the program has a label called that.</summary>
    private static string? NameIn(Mistake mistake, Regex names) =>
        names.Matches(mistake.Operands.Value).FirstOrDefault(name => !mistake.Assembly.HasLabel(name.Value))?.Value;

    [GeneratedRegex(@"(?<![%$@#])\b(?:E[A-F]X|[A-F][HL])\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LaterRegister();

    [GeneratedRegex(@"\b(?:BP|SP|HP|SS|ES|CS)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PartTwoRegister();

    [GeneratedRegex(
        @"\\+ASM\b|(?<=^\s*\w+\s*[:\s]\s*)EQU(?=\s)|\[\s*(?:[A-F]X|AC|BP|SP)\s*(?:[-+][^\]]*)?\]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PartTwoSyntax();

    [GeneratedRegex(@"\b[Rr][0-9]+\b")]
    private static partial Regex NumberedRegister();

    [GeneratedRegex(@"['‘’´""“”][^'‘’´""“”\\,][^'‘’´""“”]+['‘’´""“”]")]
    private static partial Regex LongText();
}
