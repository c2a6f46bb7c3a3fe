using BenchmarkDotNet.Attributes;

namespace Ens.Machine.Benchmarks;

/// <summary>The whole search for the cause of a run of about a million steps. Mistakes come late, to need a long trace.</summary>
public class CauseBenchmarks
{
    private const long Steps = 1_000_000;

    // About 980,000 steps, with a call in every round.
    private const string EnsWork = "MOVE #4,.R2|o: MOVE #61000,.R1|i: CALL /w|DEC .R1|BNZ /i|DEC .R2|BNZ /o|BR /go|w: RET|go: NOP|";

    private static readonly Dictionary<string, (string Source, string? Code)> _programs = new()
    {
        ["ens2025 bad return"] = (EnsWork + "CALL /f|HALT|f: PUSH #3000|RET", CauseCodes.BadReturn),
        ["ens2025 overwrite"] = (EnsWork + "MOVE #-1,/x|x: HALT", CauseCodes.OverwroteCode),
        ["ens2025 long loop"] = ("l: DEC .R1|BNZ /l|INC .R2|BR /l", null),
        ["ens2001 endless loop"] = ("l: INC .R1|NOP|NOP|NOP|NOP|NOP|NOP|NOP|NOP|NOP|NOP|NOP|NOP|NOP|BR /l", CauseCodes.EndlessLoop),
        ["sapiens endless loop"] = (
            "l: LDA a|ADD #1|STA a|LDA b|ADC #0|STA b|NOP|NOP|NOP|NOP|NOP|NOP|NOP|NOP|JMP l|a: DB 0|b: DB 0", CauseCodes.EndlessLoop),
        ["vonneumann endless"] = (
            ".CODIGO|l: INC R1|NOP|NOP|NOP|NOP|NOP|NOP|NOP|NOP|NOP|NOP|NOP|NOP|NOP|JMP l|FIN", CauseCodes.EndlessLoop),
        ["mv2021 endless loop"] = ("ldh 7|mov ax, ac|l: sub ax, 1|jnz l|e: cmp ax, 0|jz e", CauseCodes.EndlessLoop),
        ["reg32 recursion"] = ("f: CALL f", CauseCodes.RunawayRecursion),
    };

    private Debugger _debugger = null!;

    public static IEnumerable<string> Programs => _programs.Keys;

    [ParamsSource(nameof(Programs))]
    public string Program { get; set; } = "";

    [GlobalSetup]
    public void Run()
    {
        var machine = MachineCatalogue.Find(Program.Split(' ')[0])!;
        var (source, code) = _programs[Program];
        _debugger = new(machine, Workloads.Assemble(machine, source.Replace('|', '\n')), new());

        // The stack of reg32 takes a little over a million calls to fill.
        var outcome = code is CauseCodes.OverwroteCode or CauseCodes.RunawayRecursion ? Outcome.Fault : Outcome.StepLimit;
        _debugger.Reach(Goal.Run(outcome == Outcome.Fault ? 2 * Steps : Steps), outcome);
        if (Search()?.Code != code)
        {
            throw new InvalidOperationException($"{Program} gave {Search()}.");
        }
    }

    [Benchmark]
    public Cause? Search() => _debugger.FindCause().RunToEnd();
}
