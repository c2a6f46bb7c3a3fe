using CsCheck;

namespace Ens.Machine.Tests.Properties;

/// <summary>What every machine promises, whatever its program.</summary>
[Trait("Area", "Machines")]
public sealed class MachinePropertyTests
{
    private const int Steps = 1500;

    private static readonly Gen<string> _input =
        Gen.OneOf("3\n", "12\n", "-7\n", "0\n", "\n", "word\n", "ñ €\n", "1 2 3\n", "99999999999\n", "a")
            .Array[0, 6].Select(string.Concat);

    public static TheoryData<string> Machines => Seeded.Machines;

    [Theory]
    [MemberData(nameof(Machines))]
    public void AnyMemoryContentsEndInAStatusHoweverTheRunIsCut(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        Gen.Select(Programs.Any(machine), Programs.Settings(machine), _input, Gen.Bool, Gen.Int.Uniform).Check(150, sample =>
        {
            var (program, settings, input, live, seed) = sample;
            var random = new Random(seed);
            Cpu Start() => machine.CreateCpu(program, new() { Settings = settings, Seed = seed, Live = live });

            var whole = Run(Start(), input, cpu => (cpu, Steps));
            var sliced = Run(Start(), input, cpu => (cpu, random.Next(8)));
            var moved = Run(Start(), input, cpu => (CopyInto(Start(), cpu), random.Next(400)));

            Assert.Equal(whole, sliced);
            Assert.Equal(whole, moved);
        });
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void EveryInstructionIsExplainedAndExplainingChangesNothing(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        Gen.Select(Programs.Any(machine), Programs.Settings(machine), _input, Gen.Bool).Check(150, sample =>
        {
            var (program, settings, input, live) = sample;
            var messages = new Dictionary<(string, int), Message>();
            Cpu Start() => machine.CreateCpu(program, new() { Settings = settings, Live = live });
            (long Step, Func<Message>? Explain) pending = default;

            var explained = Run(Start(), input, cpu =>
            {
                var said = cpu.Notices.Select(notice => notice.Message).Append(cpu.Steps > pending.Step ? pending.Explain!() : null);
                foreach (var message in said.OfType<Message>())
                {
                    messages[(message.Code, message.Arguments.Count)] = message;
                }

                pending = (cpu.Steps, cpu.ExplainNext());
                return (cpu, 1);
            });

            Assert.Equal(Run(Start(), input, cpu => (cpu, Steps)), explained);
            Assert.All(messages.Values, Seeded.AssertHasText);
        });
    }

    /// <summary>Runs in the slices that <paramref name="next"/> chooses, and describes everything about the end.</summary>
    private static string Run(Cpu cpu, string input, Func<Cpu, (Cpu Cpu, int Budget)> next)
    {
        cpu.Input.Append(input);
        cpu.Input.Close();
        var reason = StopReason.Budget;
        while (cpu.Steps < Steps
            && cpu.Output.Length < 1_000_000 && reason is not (StopReason.Halted or StopReason.Fault or StopReason.NeedsInput))
        {
            (cpu, var budget) = next(cpu);
            var most = Math.Min(cpu.Steps + budget, Steps);
            reason = cpu.Run((int)(most - cpu.Steps), AddressSet.Empty);
            Assert.True(cpu.Steps <= most, "The CPU ran past its budget.");
        }

        if (cpu.Fault is { } fault)
        {
            Seeded.AssertHasText(fault.Describe());
        }

        var memory = cpu.Memories.SelectMany(m => m.Snapshot().ChangesFrom(m.Snapshot() with { Pages = [] }))
            .Aggregate(0, HashCode.Combine);
        return $"{cpu.Steps} {cpu.Fault} {cpu.Notices.Count} {memory} {Convert.ToHexString(Saved(cpu))} {cpu.Output}";
    }

    private static byte[] Saved(Cpu cpu)
    {
        using var bytes = new MemoryStream();
        cpu.Save(new(bytes));
        return bytes.ToArray();
    }

    private static Cpu CopyInto(Cpu copy, Cpu cpu)
    {
        foreach (var (to, from) in copy.Memories.Zip(cpu.Memories))
        {
            to.Restore(from.Snapshot());
        }

        copy.Load(new(new MemoryStream(Saved(cpu))));
        copy.Output.Append(cpu.Output);
        copy.Notices.AddRange(cpu.Notices);
        return copy;
    }
}
