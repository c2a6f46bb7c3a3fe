using System.Globalization;

namespace Ens.Machine.Tests.Machines;

/// <summary>A CPU as a page runs it, with a person at its devices.</summary>
internal static class LiveMachine
{
    public static Cpu Start(string id, string source, params (string Name, string Value)[] settings)
    {
        var machine = MachineCatalogue.Find(id)!;
        var assembly = machine.Assemble(source);
        Assert.Empty(assembly.Diagnostics);
        return machine.CreateCpu(assembly.Program!, new() { Live = true, Settings = settings.ToDictionary() });
    }

    public static StopReason RunOn(this Cpu cpu, int budget = 100_000) => cpu.Run(budget, AddressSet.Empty);

    /// <summary>Steps until the program ends, and gives the explanation of each step.</summary>
    public static IEnumerable<string> ExplainEveryStep(this Cpu cpu)
    {
        while (!cpu.Halted && cpu.Steps < 100)
        {
            var explain = cpu.ExplainNext();
            Assert.DoesNotContain(cpu.RunOn(1), (StopReason[])[StopReason.Fault, StopReason.NeedsInput]);
            yield return explain().Format(CultureInfo.InvariantCulture);
        }
    }
}
