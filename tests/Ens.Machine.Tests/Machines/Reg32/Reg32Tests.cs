using System.Globalization;
using Ens.Machine.Reg32;

namespace Ens.Machine.Tests.Machines.Reg32;

[Trait("Area", "Machines")]
public sealed class Reg32Tests
{
    private static readonly MachineDefinition _machine = MachineCatalogue.Find("reg32")!;

    [Theory]
    [InlineData("  MOVE r1, 2", "MOVE", "unknown-mnemonic-suggestion")]
    [InlineData("top NOP", "top", "reg32.missing-colon")]
    [InlineData("2nd: NOP", "2nd", "reg32.bad-label")]
    [InlineData("top: JMP tpo", "tpo", "undefined-label-suggestion")]
    [InlineData("JMP 4", "4", "reg32.label-expected")]
    [InlineData("ADD r1, r2, 3", "3", "reg32.register-expected")]
    [InlineData("ADD r1, r2 # and?", "#", "reg32.unfinished")]
    [InlineData("MOV r1 r2", "r2", "missing-comma")]
    [InlineData("MOV r1, r10", "r10", "reg32.unknown-register")]
    [InlineData("MOV r1, 0x10", "0x10", "reg32.not-decimal")]
    [InlineData("MOV r1, -2147483649", "-2147483649", "out-of-range")]
    [InlineData("GET r1, [4]", "[", "wrong-operands")]
    [InlineData("RET r1", "r1", "unexpected-text")]
    [InlineData("NOP ; note", ";", "reg32.semicolon")]
    public void ErrorUnderlinesWhatIsWrong(string line, string underlined, string code)
    {
        var error = Assert.Single(_machine.Assemble(line).Diagnostics);

        Assert.Equal((underlined, code), (line.Substring(error.Column - 1, error.Length), error.Message.Code));
        Assert.DoesNotContain(code, error.Message.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void EveryFormDisassemblesAsItWasWritten() => Assert.All(InstructionTable.Forms, form =>
    {
        var line = new System.Text.StringBuilder(form.Pattern)
            .Replace("ri", "r1").Replace("rj", "r2").Replace("rk", "r9").Replace("n", "-7").Replace(" L", " top").ToString();
        var program = _machine.Assemble($"top: {line}").Program!;

        Assert.Equal(new(line, 1), _machine.Disassemble(program, _ => 0, 0, hexadecimal: false));
    });

    [Theory]
    [InlineData("ADD r1, r1, r1", "R1 = R1 (5) + R1 (5) = 10")]
    [InlineData("LEQ r0, r1, r2", "R0 = (R1 (5) <= R2 (0)) = 0")]
    [InlineData("PUT r1, BYTE [r1]", "BYTE [5] = R1 (5)")]
    [InlineData("JIF r1, top", "R1 (5) != 0, so it jumps to top (0)")]
    [InlineData("CALL top", "Calls top (0); it will return to 2")]
    public void StepIsExplainedWithItsValues(string instruction, string explanation)
    {
        var cpu = _machine.CreateCpu(_machine.Assemble($"top: MOV r1, 5\n{instruction}\nEND").Program!, new());
        cpu.Run(1, AddressSet.Empty);

        var explain = cpu.ExplainNext();
        cpu.Run(1, AddressSet.Empty);

        Assert.Equal(explanation, explain().Format(CultureInfo.InvariantCulture));
    }

    [Fact]
    public void SnapshotOfHighMemoryRestoresIntoAFreshMemoryAndStaysFrozen()
    {
        var (original, copy) = (new ByteMemory(), new ByteMemory());
        original.Write(1, 7);
        var early = original.Snapshot();
        original.WriteWord(ByteMemory.Size - 5, 0x01020304);
        original.Write(1, 8);

        copy.Restore(original.Snapshot());
        original.Restore(early);

        Assert.Equal((8u, 0x01020304u), (copy.Read(1), copy.ReadWord(ByteMemory.Size - 5)));
        Assert.Equal((7u, 0u), (original.Read(1), original.ReadWord(ByteMemory.Size - 5)));
    }
}
