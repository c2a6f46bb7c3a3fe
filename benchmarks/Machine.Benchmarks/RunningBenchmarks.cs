using BenchmarkDotNet.Attributes;

namespace Ens.Machine.Benchmarks;

/// <summary>The time and the allocation for one instruction, in the loop of <c>ens run</c> and in a session's debugger.</summary>
public class RunningBenchmarks
{
    private const int Steps = 2_000_000;

    private Cpu _cpu = null!;
    private Debugger _debugger = null!;

    public static IEnumerable<string> Machines => Workloads.MachineIds;

    public static IEnumerable<string> Programs => Workloads.Names;

    [ParamsSource(nameof(Machines))]
    public string Machine { get; set; } = "";

    [ParamsSource(nameof(Programs))]
    public string Program { get; set; } = "";

    [GlobalSetup]
    public void Load()
    {
        _debugger = Workloads.Debug(Machine, Program);
        _cpu = _debugger.Machine.CreateCpu(_debugger.Program, new());
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Steps)]
    public void Bare()
    {
        if (new HeadlessRun(_cpu, TextReader.Null, TextWriter.Null, _cpu.Steps + Steps).RunToEnd() != RunStatus.StepLimit)
        {
            throw new InvalidOperationException($"The program ended at step {_cpu.Steps}. {_cpu.Fault}");
        }
    }

    [Benchmark(OperationsPerInvoke = Steps)]
    public void WithHistoryAndBreakpoint() => _debugger.Reach(Goal.Run(Steps), Outcome.StepLimit);
}
