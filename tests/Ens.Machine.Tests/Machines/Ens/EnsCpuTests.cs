using System.Globalization;
using System.Text;
using Ens.Machine.EnsFamily;

namespace Ens.Machine.Tests.Machines.EnsFamily;

[Trait("Area", "Machines")]
public sealed class EnsCpuTests
{
    [Fact]
    public void EveryCombinationOfFlagsCanBeWritten() =>
        Assert.All(Enumerable.Range(0, 32), bits => Assert.Equal(bits, AluOutcome.FromBits(bits).Bits));

    [Theory]
    [InlineData("ADD")]
    [InlineData("SUB")]
    [InlineData("MUL")]
    public void FlagsFollowTheUntruncatedResults(string mnemonic)
    {
        long[] edges = [0, 1, 2, 255, 256, 32767, 32768, 32769, 65534, 65535];
        long Apply(long a, long b) => mnemonic switch { "ADD" => a + b, "SUB" => a - b, _ => a * b };

        foreach (var (a, b) in edges.SelectMany(a => edges.Select(b => (a, b))))
        {
            var cpu = Load($"{mnemonic} #{a},#{b}");
            cpu.Run(1, AddressSet.Empty);

            var (signed, unsigned) = (Apply((short)a, (short)b), Apply(a, b));
            var result = signed & 0xFFFF;
            var (carry, overflow) = (unsigned is < 0 or > 65535, signed is < -32768 or > 32767);
            bool[] flags = [result == 0, carry, overflow, long.PopCount(result) % 2 == 1, result > 32767];
            Assert.Equal(result, cpu.GetRegister(Register.A));
            Assert.Equal(flags, Enumerable.Range(0, 5).Select(cpu.GetFlag));
        }
    }

    // Forgetting what was decoded before each step keeps one of the two CPUs out of the fast loop.
    [Theory]
    [InlineData("ens2025", "down")]
    [InlineData("ens2025", "up")]
    [InlineData("ens2001", "up")]
    public void FastLoopDoesWhatSingleStepsDo(string machine, string stack)
    {
        var random = new Random(2025);
        var dialect = machine == "ens2001" ? Dialect.Ens2001 : Dialect.Ens2025;
        for (var round = 0; round < 300; round++)
        {
            var lines = Enumerable.Range(0, 8).Select(line => $"l{line}: {RandomInstruction(dialect, random, $"l{line + 1}")}\n");
            var source = $"{string.Concat(lines)}l8: INC .R1\nBR /l0";
            var (fast, careful) = (Load(source, machine, stack), Load(source, machine, stack));

            while (fast.Run(100 - (int)fast.Steps, AddressSet.Empty) is StopReason.Pause or StopReason.Budget && fast.Steps < 100)
            {
            }

            do
            {
                careful.MemoryChanged();
            }
            while (careful.Run(1, AddressSet.Empty) is StopReason.Pause or StopReason.Budget && careful.Steps < 100);

            Assert.True(State(careful).SequenceEqual(State(fast)), source);
        }
    }

    [Fact]
    public void StackInCodePausesOnceWithAWarning()
    {
        var cpu = Load("top: MOVE #1,.SP\nMOVE #2,.SP\nBR /top");

        Assert.Equal((StopReason.Pause, 1), (cpu.Run(100, AddressSet.Empty), cpu.Steps));
        Assert.Equal(StopReason.Budget, cpu.Run(100, AddressSet.Empty));
        Assert.Equal([new(0, new("ens.stack-into-code", 1))], cpu.Notices);
    }

    [Fact]
    public void RunawayRecursionIsWarnedOfWhenItReachesTheCode()
    {
        var cpu = Load("f: CALL /f");

        Assert.Equal((StopReason.Pause, 1u), (cpu.Run(100_000, AddressSet.Empty), cpu.GetRegister(Register.Sp)));
    }

    [Fact]
    public void Ens2001SaysNothingOfAStackInCode() =>
        Assert.Equal(StopReason.Halted, Load("MOVE #1,.SP\nHALT", "ens2001").Run(100, AddressSet.Empty));

    [Theory]
    [InlineData("ens2025", "down", 499, 500)]
    [InlineData("ens2025", "up", 502, 501)]
    [InlineData("ens2001", "up", 501, 500)]
    public void StackViewStartsWhereTheProgramPutItsStack(string machine, string stack, int top, int bottom)
    {
        var cpu = Load("MOVE #500,.SP\nPUSH #7\nPUSH #8\nHALT", machine, stack);
        cpu.Run(100, AddressSet.Empty);

        Assert.Equal([new(top, 8), new(bottom, 7)], Enumerable.Range(0, cpu.StackDepth).Select(cpu.PeekStack));
    }

    [Theory]
    [InlineData("ADD .R1,#3", "A = R1 (5) + 3 = 8")]
    [InlineData("XOR .R1,#-1", "A = R1 (5) XOR -1 = -6")]
    [InlineData("MOVE .R1,#9[.IX]", "[9] = R1 (5)")]
    [InlineData("NEG .R1", "R1 = -R1 (5) = -5")]
    [InlineData("CMP .R1,#5", "Compares R1 (5) with 5: Z = 1, C = 0, V = 0, P = 0, S = 0")]
    [InlineData("POP #1[.SP]", "Pops 5 into [0]")]
    [InlineData("BNZ $2", "Z = 0, so it jumps to 9")]
    [InlineData("BNP $2", "S = 0, Z = 0, so it does not jump")]
    [InlineData("CALL /40", "Calls 40; it will return to 7")]
    [InlineData("RET", "Returns to 5")]
    [InlineData("ININT /90", "Reads -12 into [90]")]
    [InlineData("INSTR /90", "Reads \"-12\" into [90]")]
    [InlineData("WRCHAR #10", "Writes 10: '\\n'")]
    public void StepIsExplainedWithItsValues(string instruction, string explanation)
    {
        var cpu = Load($"MOVE #5,.R1\nPUSH .R1\n{instruction}");
        cpu.Input.Append("-12\n");
        cpu.Run(2, AddressSet.Empty);

        var explain = cpu.ExplainNext();
        cpu.Run(1, AddressSet.Empty);

        Assert.Equal(explanation, explain().Format(CultureInfo.InvariantCulture));
    }

    private static Cpu Load(string source, string id = "ens2025", string stack = "down")
    {
        var machine = MachineCatalogue.Find(id)!;
        Dictionary<string, string> settings = new() { ["stack"] = stack };
        return machine.CreateCpu(machine.Assemble(source).Program!, new() { Settings = settings });
    }

    private static string RandomInstruction(Dialect dialect, Random random, string nextLabel)
    {
        var form = Any(dialect.Forms.Where(form => form.Operation is not Operation.Halt and < Operation.InChar));
        return new StringBuilder(form.Pattern).Replace("op1", Pick(form.First)).Replace("op2", Pick(form.Second)).ToString();

        T Any<T>(params IEnumerable<T> choices) => random.GetItems(choices.ToArray(), 1)[0];

        string Pick(OperandUse use) => Any(Enum.GetValues<Mode>().Where(mode => dialect.Allows(use, mode))) switch
        {
            (Mode.Register or Mode.Indirect) and var mode => Operand.Spell(mode, Any("R1", "R1", "A", "IX", "SP", "SR")),
            var mode => Operand.Spell(mode, use == OperandUse.Target ? Any(nextLabel, "l8") : Word.Decimal(random.Next(-60, 60))),
        };
    }

    private static byte[] State(Cpu cpu)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        cpu.Save(writer);
        Array.ForEach(cpu.Memory.Snapshot().Pages, page => writer.Write(page.Bytes));
        return bytes.ToArray();
    }
}
