namespace Ens.Machine;

/// <summary>
/// Works out which machine a source is for, from its words and from what each assembler makes of it.
/// It uses only what machines declare, so a new machine needs nothing here.
/// </summary>
public static class MachineDetector
{
    private const int CharactersToAssemble = 256 * 1024;

    /// <summary>The machines that <paramref name="source"/> may be for, best first. There is just one when it is clear.</summary>
    public static IReadOnlyList<MachineDefinition> Candidates(string source) => CandidatesFor(source, extension: "");

    /// <summary>A hint for a source with errors on <paramref name="chosen"/>; null unless another machine suits it far better.</summary>
    public static Message? LooksLikeAnother(MachineDefinition chosen, string source)
    {
        var sample = Sample(source);
        if (BestFits(sample, extension: "") is not [var best, ..] fits || fits.Exists(fit => fit.Machine.Id == chosen.Id))
        {
            return null;
        }

        // Dialects differ in details, so only a clean assembly tells the other one from a plain mistake.
        var related = best.Machine.Family == chosen.Family;
        var farBetter = best.Errors.Count == 0 || (!related && 2 * best.Errors.Count < chosen.ErrorsIn(sample).Count);
        return farBetter ? LooksLike(best.Machine) : null;
    }

    internal static Message LooksLike(MachineDefinition machine) => new("file.looks-like", machine.Name, machine.Id);

    internal static IReadOnlyList<MachineDefinition> CandidatesFor(string source, string extension)
    {
        var best = BestFits(Sample(source), extension).ConvertAll(fit => fit.Machine);
        best = best.Count == 0 ? [.. MachineCatalogue.All] : best.FindAll(machine => !best.Exists(other => other.Id == machine.DialectOf));
        var owner = best.Find(machine => extension.Equals(machine.OwnExtension, StringComparison.OrdinalIgnoreCase));
        return owner is null ? best : [owner];
    }

    /// <summary>
    /// The machines that assemble the sample with no errors, or else those that tie for the most evidence.
    /// There are none when no line starts with a word that any machine knows.
    /// </summary>
    private static List<Fit> BestFits(string sample, string extension)
    {
        var words = new SourceWords(sample);
        var ranked = MachineCatalogue.All.Select(machine => new Fit(machine, words.KnownLines(machine), Errors: []))
            .OrderByDescending(fit => fit.Known)
            .ToList();
        if (ranked[0].Known == 0)
        {
            return [];
        }

        List<Fit> tried = [];
        foreach (var fit in ranked)
        {
            // A machine that knows fewer of the words cannot tie with one that has no errors, so it is not assembled.
            var clean = tried.Find(other => other.Errors.Count == 0);
            if (clean is null || fit.Known == clean.Known || fit.Machine.Id == clean.Machine.DialectOf)
            {
                tried.Add(fit with { Errors = fit.Machine.ErrorsIn(sample) });
            }
        }

        // An END on an early line hides the errors after it, so a clean assembly must also know half of the most words.
        var best = tried.FindAll(fit => fit.Errors.Count == 0 && 2 * fit.Known >= tried[0].Known);
        return best.Count > 0 ? best : [.. tried.GroupBy(fit => words.Weigh(fit.Machine, fit.Errors, extension)).MaxBy(tie => tie.Key)!];
    }

    private static string Sample(string source) => source.Length <= CharactersToAssemble
        ? source
        : source[..Math.Max(source.LastIndexOfAny(['\n', '\r'], CharactersToAssemble), 0)];

    private sealed record Fit(MachineDefinition Machine, int Known, List<Diagnostic> Errors);
}
