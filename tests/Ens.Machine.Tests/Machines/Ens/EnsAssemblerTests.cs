namespace Ens.Machine.Tests.Machines.EnsFamily;

[Trait("Area", "Machines")]
public sealed class EnsAssemblerTests
{
    private static readonly MachineDefinition _machine = MachineCatalogue.Find("ens2025")!;

    [Theory]
    [InlineData("ens2025", "  MOV #1,.R1", "MOV", "unknown-mnemonic-suggestion")]
    [InlineData("ens2025", "loop INC .R1", "loop", "ens.missing-colon")]
    [InlineData("ens2025", "// note", "//", "ens.expected-instruction")]
    [InlineData("ens2025", "loop: BR /lop", "/lop", "undefined-label-suggestion")]
    [InlineData("ens2025", "1st: NOP", "1st", "ens.bad-label")]
    [InlineData("ens2025", "año: NOP", "año", "ens.bad-label")]
    [InlineData("ens2025", "MOVE .R1, #2 ; back to front", "#2", "ens.mode-not-allowed")]
    [InlineData("ens2025", "MOVE .R1 .R2", ".R2", "missing-comma")]
    [InlineData("ens2025", "MOVE .R1 ; only one", "MOVE .R1 ", "ens.missing-operand")]
    [InlineData("ens2025", "INC .R1, #2", ",", "ens.extra-operand")]
    [InlineData("ens2025", "PUSH R1", "R1", "ens.missing-prefix")]
    [InlineData("ens2025", "PUSH 'a'", "'a'", "ens.bad-operand")]
    [InlineData("ens2025", "PUSH .R10", ".R10", "ens.unknown-register")]
    [InlineData("ens2025", "PUSH [R1]", "[R1]", "ens.bad-brackets")]
    [InlineData("ens2025", "PUSH #1[.R1]", "#1[.R1]", "ens.bad-index")]
    [InlineData("ens2025", "PUSH #1+2", "+2", "ens.expression-in-operand")]
    [InlineData("ens2025", "PUSH #65536", "65536", "out-of-range")]
    [InlineData("ens2025", "PUSH #0FFh", "0FFh", "bad-number")]
    [InlineData("ens2025", "RES 2*size", "size", "ens.label-in-expression")]
    [InlineData("ens2025", "RES (1+2", "(1+2", "ens.unclosed-parenthesis")]
    [InlineData("ens2025", "RES 1/(2-2)", "/(2-2)", "ens.expression-divides-by-zero")]
    [InlineData("ens2025", "RES 4294967296*4294967296", "*4294967296", "ens.expression-too-large")]
    [InlineData("ens2025", "DATA 1, \"abc", "\"abc", "unclosed-string")]
    [InlineData("ens2001", "BNP /0", "BNP", "ens.only-in-2025")]
    [InlineData("ens2001", "PUSH .Ix", ".Ix", "ens.mixed-case")]
    [InlineData("ens2001", "end: NOP", "end", "ens.reserved-label")]
    public void ErrorUnderlinesWhatIsWrong(string machine, string line, string underlined, string code)
    {
        var error = Assert.Single(MachineCatalogue.Find(machine)!.Assemble(line).Diagnostics);

        Assert.Equal((underlined.TrimEnd(), code), (line.Substring(error.Column - 1, error.Length), error.Message.Code));
        Assert.DoesNotContain(code, error.Message.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("BR .R1", "/n, [.R], $n")]
    [InlineData("BR top", "/top, $top")]
    [InlineData("PUSH 5", "#5, /5")]
    public void ErrorOffersOnlyTheModesThatTheInstructionAllows(string line, string offered) =>
        Assert.Equal(offered, Assert.Single(_machine.Assemble(line).Diagnostics).Message.Arguments[^1]);

    [Theory]
    [InlineData(200, 0)]
    [InlineData(201, 1)]
    [InlineData(500_000, 1)]
    public void ParenthesesNestUpToTheLimit(int depth, int errors) =>
        Assert.Equal(errors, _machine.Assemble($"RES {new string('(', depth)}1{new string(')', depth)}").Diagnostics.Count);

    [Fact]
    public void BadEquIsNotReportedAgainWhereItsLabelIsUsed() =>
        Assert.Equal(2, Assert.Single(_machine.Assemble("ORG 40000\nx: EQU 1/0\nORG 0\nBR $x").Diagnostics).Line);

    [Fact]
    public void ProgramRecordsWhereEachLineAndLabelWent()
    {
        var program = _machine.Assemble("n: EQU 3\ngo: PUSH #n\n\nroom: RES 4\nRES 0\nDATA \"a\"").Program!;

        Assert.Equal([new(2, 0, 2, true), new(4, 2, 4, false), new(6, 6, 2, false)], program.Statements);
        Assert.Equal([new("n", 3, 1, IsAddress: false), new("go", 0, 2), new("room", 2, 4)], program.Symbols);
    }

    [Fact]
    public void InstructionWithPaddingDisassemblesToItsExactWords()
    {
        uint[] words = [656, 0x01FF, 0];

        Assert.Equal(new("DATA 656, 511 ; INC .R1", 2), _machine.Disassemble(ProgramImage.Empty, at => words[at], 0, hexadecimal: false));
    }

    [Fact]
    public void ImageIsEveryWordInBigEndianOrder()
    {
        var file = _machine.Image!.Write(_machine.Assemble("PUSH #0x1234\nORG 65535\nDATA 0xABCD").Program!);

        Assert.Equal([0x00, 0xC8, 0x12, 0x34, .. new byte[131_066], 0xAB, 0xCD], file);
        Assert.Equal([0, 65535], _machine.Image.Read(file).Segments.Select(segment => segment.Start));
        Assert.Equal(file, _machine.Image.Write(_machine.Image.Read(file)));
    }

    [Theory]
    [InlineData(131_071, "ens.image-truncated")]
    [InlineData(131_073, "ens.image-too-large")]
    public void ImageOfAnotherSizeIsRefused(int bytes, string code) =>
        Assert.Equal(code, Assert.Throws<BadInputException>(() => _machine.Image!.Read(new byte[bytes])).Reason.Code);
}
