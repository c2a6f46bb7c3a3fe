using BenchmarkDotNet.Attributes;

namespace Ens.Machine.Benchmarks;

/// <summary>Seeks in a run of 100 million steps. Each measurement includes capturing the state that a viewer is sent.</summary>
public class TimeTravelBenchmarks
{
    private const long Steps = 100_000_000;

    // Far from the last jump and from any pattern in the checkpoints, so that no jump profits from the one before.
    private const long Stride = 61_803_399;

    private Debugger _debugger = null!;

    public static IEnumerable<string> Machines => Workloads.MachineIds;

    [ParamsSource(nameof(Machines))]
    public string Machine { get; set; } = "";

    [Params("recursion", "strings")]
    public string Program { get; set; } = "";

    [GlobalSetup]
    public void Run()
    {
        _debugger = Workloads.Debug(Machine, Program);
        _debugger.Reach(Goal.Run(Steps), Outcome.StepLimit);
        var history = _debugger.Timeline;
        Console.WriteLine($"// History from step {history.FirstStep}: {history.Bytes} bytes, {_debugger.Save().Length} saved");
    }

    [Benchmark]
    public MachineState StepBack() => Go(Goal.StepBack);

    [Benchmark]
    public MachineState JumpAnywhere() => Go(Goal.Seek((_debugger.Step + Stride) % Steps));

    /// <summary>The worst case: replaying the whole of the widest gap between two checkpoints.</summary>
    [Benchmark]
    public MachineState LongestJump() => Go(Goal.Seek(_debugger.Timeline.Checkpoints.Zip(_debugger.Timeline.Checkpoints.Skip(1))
        .MaxBy(gap => gap.Second.Distance - gap.First.Distance).Second.Step));

    private MachineState Go(Goal goal)
    {
        _debugger.Reach(goal, Outcome.Done);
        return _debugger.Capture();
    }
}
