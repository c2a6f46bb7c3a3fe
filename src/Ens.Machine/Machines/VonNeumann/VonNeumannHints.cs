using System.Text.RegularExpressions;

namespace Ens.Machine.VonNeumann;

/// <summary>What the machine tells a student who writes in another assembler's way.</summary>
internal static partial class VonNeumannHints
{
    public static Conventions Conventions { get; } = new()
    {
        Equivalents = new Dictionary<Meaning, string>
        {
            [Meaning.Jump] = "JMP",
            [Meaning.IfZero] = "BRZ",
            [Meaning.IfNotZero] = "BRNZ",
            [Meaning.IfNegative] = "BRS",
            [Meaning.IfNotNegative] = "BRNS",
            [Meaning.IfCarry] = "BRC",
            [Meaning.IfNoCarry] = "BRNC",
            [Meaning.IfOverflow] = "BRO",
            [Meaning.IfNoOverflow] = "BRNO",
            [Meaning.IfLess] = "COMP Ra, Rb / BRS label",
            [Meaning.IfLessOrEqual] = "COMP Rb, Ra / BRNS label",
            [Meaning.IfGreater] = "COMP Rb, Ra / BRS label",
            [Meaning.IfGreaterOrEqual] = "COMP Ra, Rb / BRNS label",
            [Meaning.IfRegister] = "OR R1, R1, R1 / BRNZ label",
            [Meaning.Call] = "CALL",
            [Meaning.Return] = "RET",
            [Meaning.Nothing] = "NOP",
            [Meaning.Move] = "MOV",
            [Meaning.Load] = "MOV R1, [R2]; MOVL R1, 5 / MOVH R1, 0",
            [Meaning.Store] = "MOV [R2], R1",
            [Meaning.Push] = "PUSH",
            [Meaning.Pop] = "POP",
            [Meaning.Compare] = "COMP",
            [Meaning.Increment] = "INC",
            [Meaning.Decrement] = "DEC",
            [Meaning.Not] = "NOT",
            [Meaning.Or] = "OR",
            [Meaning.Xor] = "XOR",
            [Meaning.ShiftLeft] = "ADD R1, R1, R1",
            [Meaning.Origin] = "ORIGEN",
            [Meaning.Data] = "VALOR",
            [Meaning.Text] = "VALOR \"abc\", 0",
            [Meaning.Reserve] = "VALOR 10 VECES 0",
            [Meaning.DataSection] = ".DATOS",
            [Meaning.CodeSection] = ".CODIGO",
            [Meaning.Procedure] = "PROCEDIMIENTO name",
            [Meaning.EndOfProcedure] = "FINP",
            [Meaning.EndOfSource] = "FIN",
        },
        Hexadecimal = SuffixedNumber.Hexadecimal,
        HasCharacters = true,
        AsProgram = line => $".CODIGO\n{line}\nFIN",
        OwnAdvice = mistake => Halt(mistake) ?? MissingRegister(mistake) ?? ConstantOperand(mistake),
    };

    private static Advice? Halt(Mistake mistake) =>
        mistake is { IsUnknownWord: true, Operands.Length: 0 } && ForeignMnemonics.Find(mistake.Word.Value) == Meaning.Halt
            ? new(new("vonneumann.hint.no-halt", mistake.Word.Value))
            : null;

    private static Advice? MissingRegister(Mistake mistake) =>
        !mistake.IsUnknownWord && mistake.Find(ForeignRegister()) is { } name && !mistake.Assembly.HasLabel(name.Value)
            ? new(new("vonneumann.hint.registers", name.Value))
            : null;

    /// <summary>Only MOVL and MOVH take a constant, so the line is one that would be right with a register in its place.</summary>
    private static Advice? ConstantOperand(Mistake mistake)
    {
        if (mistake.Code is not ("wrong-operands" or "unexpected-text" or "vonneumann.bad-number")
            || LastOperand().Match(mistake.Bare) is not { Success: true } operand
            || !mistake.IsCorrectedBy(Mistake.Replace(operand, "R0")))
        {
            return null;
        }

        if (!mistake.Word.Value.Equals("MOV", StringComparison.OrdinalIgnoreCase) || mistake.Operands.Value is ['[', ..])
        {
            return new(new("vonneumann.hint.needs-register", mistake.Word.Value));
        }

        var (register, value) = (mistake.Operands.Value[..2], mistake.TextOf(operand).TrimStart('#'));
        var (low, high) = (SuffixedNumber.Parse(value) ?? Numbers.Parse(value)) switch
        {
            >= 0 and <= byte.MaxValue and var small => (value.Contains('x', StringComparison.OrdinalIgnoreCase) ? $"{small}" : value, "0"),
            >= short.MinValue and <= ushort.MaxValue and var word =>
                (SuffixedNumber.Byte((byte)word), SuffixedNumber.Byte((byte)(word >> 8))),
            _ when mistake.Assembly.HasLabel(value) => ($"BYTEBAJO DIRECCION {value}", $"BYTEALTO DIRECCION {value}"),
            _ => ($"BYTEBAJO {value}", $"BYTEALTO {value}"),
        };
        return new(new("vonneumann.hint.load-constant", $"MOVL {register}, {low}", $"MOVH {register}, {high}"));
    }

    [GeneratedRegex(@"\b(?:R(?:[89]|[1-9][0-9]+)|E?[A-D]X)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ForeignRegister();

    [GeneratedRegex(@"(?<=,\s*)(?![Rr][0-7]\b)[^,\s\[][^,]*$")]
    private static partial Regex LastOperand();
}
