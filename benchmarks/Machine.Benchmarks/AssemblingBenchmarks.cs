using BenchmarkDotNet.Attributes;

namespace Ens.Machine.Benchmarks;

/// <summary>Assembling long sources like a compiler's: labels, jumps to them, and comments.</summary>
public class AssemblingBenchmarks
{
    private MachineDefinition _machine = null!;
    private string _source = "";

    public static IEnumerable<string> Machines => Workloads.MachineIds;

    [ParamsSource(nameof(Machines))]
    public string Machine { get; set; } = "";

    [Params(10_000, 20_000, 50_000, 100_000)]
    public int Lines { get; set; }

    /// <summary>
    /// No memory holds 100,000 instructions. The share of lines with code is the one that nearly fills memory at that length,
    /// and the others are comments, so that every length has the same mix.
    /// </summary>
    [GlobalSetup]
    public void Write()
    {
        _machine = MachineCatalogue.Find(Machine)!;
        var (before, work, jump, after, linesPerBlock) = (_machine.DialectOf ?? Machine) switch
        {
            "ens2025" => ("", "MOVE #-2[.IX], .R1", "BNZ /", "HALT", 8),
            "mv2021" => ("", "add [12], ax", "jnz ", "stop", 50),
            "sapiens" => ("ORG 0", "ADD #12", "JNZ ", "END 0", 8),
            "vonneumann" => (".CODIGO", "ADD R1, R2, R3", "BRNZ ", "FIN", 4),
            "reg32" => ("", "ADD r1, r2, r3", "JIF r1, ", "END", 2),
            _ => throw new NotSupportedException($"Add a line here for {Machine}."),
        };
        var body = Enumerable.Range(0, Lines - 2).Select(line => (line % linesPerBlock) switch
        {
            0 => $"L{line}: {work}",
            1 => $" {jump}L{line - 1}",
            _ => $"{_machine.Syntax.CommentMarkers[0]} line {line}",
        });
        _source = string.Join('\n', [before, .. body, after]);
    }

    [Benchmark]
    public ProgramImage Assemble() => Workloads.Assemble(_machine, _source);
}
