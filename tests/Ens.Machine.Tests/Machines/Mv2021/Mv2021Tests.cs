using System.Globalization;

namespace Ens.Machine.Tests.Machines.Mv2021;

[Trait("Area", "Machines")]
public sealed class Mv2021Tests
{
    private static readonly MachineDefinition _machine = MachineCatalogue.Find("mv2021")!;

    [Theory]
    [InlineData("  mvo ax, 1", 3, 3, "unknown-mnemonic-suggestion")]
    [InlineData("push ax", 1, 4, "mv2021.part-two")]
    [InlineData("mov ax 1", 8, 1, "missing-comma")]
    [InlineData("mov ax, 1 two", 11, 3, "unexpected-text")]
    [InlineData("mov ax, 'ab'", 11, 2, "unexpected-text")]
    [InlineData("mov ax, [ bx ]", 11, 2, "mv2021.indirect")]
    [InlineData("mov ax, [3", 9, 2, "mv2021.unclosed-bracket")]
    [InlineData("mov ax, @19", 9, 3, "bad-number")]
    [InlineData("mov ax, \"a\"", 9, 3, "mv2021.bad-operand")]
    [InlineData("mov eax, 1", 5, 3, "mv2021.needs-place")]
    [InlineData("sys ax", 5, 2, "mv2021.needs-immediate")]
    [InlineData("loop: jmp lop", 11, 3, "undefined-label-suggestion")]
    [InlineData("not", 1, 3, "wrong-operands")]
    [InlineData("mov [5000], 70000", 5, 6, "mv2021.truncated")]
    public void DiagnosticUnderlinesWhatIsWrong(string source, int column, int length, string code)
    {
        var diagnostic = Assert.Single(_machine.Assemble(source).Diagnostics);

        Assert.Equal((column, length, code), (diagnostic.Column, diagnostic.Length, diagnostic.Message.Code));
    }

    [Fact]
    public void CodeMayFillMemoryButNoMore()
    {
        var full = string.Concat(Enumerable.Repeat("not ax\n", 4096));
        var cpu = Load(full);

        Assert.Equal((StopReason.Halted, 4096), (cpu.Run(5000, AddressSet.Empty), cpu.Pc));
        Assert.Equal(4097, Assert.Single(_machine.Assemble(full + "stop").Diagnostics).Line);
    }

    [Theory]
    [InlineData("4D563231", 20, "mv2021.image-part-two")]
    [InlineData("3132564D", 20, "mv2021.image-part-two")]
    [InlineData("000010FF", 7, "mv2021.image-truncated")]
    [InlineData("000010FF", 16388, "mv2021.image-too-large")]
    public void BadBinaryIsRefusedWithItsCause(string start, int length, string code)
    {
        var file = new byte[length];
        Convert.FromHexString(start).CopyTo(file, 0);

        Assert.Equal(code, Assert.Throws<BadInputException>(() => _machine.Image!.Read(file)).Reason.Code);
    }

    [Fact]
    public void BreakpointCallPausesAfterItself()
    {
        var cpu = Load("sys %F\nstop");

        Assert.Equal((StopReason.Pause, 1), (cpu.Run(9, AddressSet.Empty), cpu.Pc));
    }

    [Fact]
    public void AHalfFinishedReadSurvivesSaving()
    {
        const string Source = "mov cx,2\nsys 1";
        var (cpu, copy) = (Load(Source), Load(Source));
        cpu.Input.Append("5\n");
        cpu.Run(9, AddressSet.Empty);
        using var saved = new MemoryStream();
        cpu.Save(new(saved));

        copy.Memory.Restore(cpu.Memory.Snapshot());
        copy.Load(new(new MemoryStream(saved.ToArray())));
        copy.Input.Append("6\n");

        Assert.Equal(StopReason.Halted, copy.Run(9, AddressSet.Empty));
        Assert.Equal(("", 5u, 6u), (copy.Output.ToString(), copy.Memory.Read(2), copy.Memory.Read(3)));
    }

    [Theory]
    [InlineData("add ax, 3", "AX = AX (5) + 3 = 8")]
    [InlineData("mov [2], ax", "[2] = AX (5)")]
    [InlineData("div ax, -2", "AX = AX (5) / -2 = -2; the remainder, 1, goes to AC")]
    [InlineData("cmp ax, 9", "Compares AX (5) with 9: N = 1, Z = 0")]
    [InlineData("jp 0", "N = 0, Z = 0, so it jumps to 0")]
    [InlineData("jz 0", "N = 0, Z = 0, so it does not jump")]
    [InlineData("ldh 1", "Loads 1 into the high half of AC, which becomes 65536 (%00010000)")]
    [InlineData("sys 2", "Writes [0]..[1] (0, 0)")]
    public void StepIsExplainedWithItsValues(string instruction, string explanation)
    {
        var cpu = Load($"mov ax, 5\nmov cx, 2\n{instruction}");
        cpu.Run(2, AddressSet.Empty);

        var explain = cpu.ExplainNext();
        cpu.Run(1, AddressSet.Empty);

        Assert.Equal(explanation, explain().Format(CultureInfo.InvariantCulture));
    }

    private static Cpu Load(string source) => _machine.CreateCpu(_machine.Assemble(source).Program!, new());
}
