namespace Ens.Machine;

/// <summary>Works out which machine a source is for, by asking every assembler what it makes of the first lines.</summary>
public static class MachineDetector
{
    private const int SampleLines = 400;
    private const int SampleCharacters = 32 * 1024;

    /// <summary>The machines that <paramref name="source"/> may be for, best first. There is just one when it is clear.</summary>
    public static IReadOnlyList<MachineDefinition> Candidates(string source)
    {
        var sample = Sample(source);
        var fits = MachineCatalogue.All.Select(machine => (Machine: machine, BadLines: BadLines(machine, sample))).ToList();
        var fewest = fits.Min(fit => fit.BadLines);
        var best = fits.Where(fit => fit.BadLines == fewest).Select(fit => fit.Machine).ToList();
        return [.. best.Where(machine => !best.Any(other => other.Id == machine.DialectOf))];
    }

    /// <summary>A hint for a source that failed to assemble on <paramref name="chosen"/>; null when no machine suits it better.</summary>
    public static Message? LooksLikeAnother(MachineDefinition chosen, string source) =>
        Candidates(source) is [var other] && other != chosen && other.Id != chosen.DialectOf
            ? new("file.looks-like", other.Name, other.Id)
            : null;

    private static string Sample(string source) =>
        string.Join('\n', source[..Math.Min(source.Length, SampleCharacters)].Split('\n').Take(SampleLines));

    // A label may be defined past the end of the sample.
    private static int BadLines(MachineDefinition machine, string sample) =>
        machine.Assemble(sample, new() { Diagnostics = SampleLines }).Diagnostics
            .Count(d => d.Severity == Severity.Error && !d.Message.Code.StartsWith("undefined-label", StringComparison.Ordinal));
}
