using System.Collections.Concurrent;

namespace Ens.Machine;

/// <summary>
/// Works out which machine a source is for. The words that start its lines pick the likely machines, and their
/// assemblers decide among them, so a new machine needs nothing here.
/// </summary>
public static class MachineDetector
{
    private const int LinesForWords = 300;
    private const int CharactersToAssemble = 256 * 1024;

    private static readonly ConcurrentDictionary<MachineDefinition, HashSet<string>> _vocabularies = [];

    /// <summary>The machines that <paramref name="source"/> may be for, best first. There is just one when it is clear.</summary>
    public static IReadOnlyList<MachineDefinition> Candidates(string source)
    {
        var best = BestFits(Sample(source)).ConvertAll(fit => fit.Machine);
        return best.Count == 0 ? MachineCatalogue.All : best.FindAll(machine => !best.Exists(other => other.Id == machine.DialectOf));
    }

    /// <summary>A hint for a source with errors on <paramref name="chosen"/>; null unless another machine suits it far better.</summary>
    public static Message? LooksLikeAnother(MachineDefinition chosen, string source)
    {
        var sample = Sample(source);
        if (BestFits(sample) is not [var best, ..] fits || fits.Exists(fit => fit.Machine.Id == chosen.Id))
        {
            return null;
        }

        // Dialects differ in details, so only a clean assembly tells the other one from a plain mistake.
        var related = best.Machine.DialectOf == chosen.Id || chosen.DialectOf == best.Machine.Id;
        var farBetter = best.Errors == 0 || (!related && 2 * best.Errors < Errors(chosen, sample));
        return farBetter ? new("file.looks-like", best.Machine.Name, best.Machine.Id) : null;
    }

    /// <summary>The machines that tie for the fewest errors; none when no line starts with a word that any of them knows.</summary>
    private static List<Fit> BestFits(string sample)
    {
        var lines = sample.Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries);
        var ranked = MachineCatalogue.All
            .Select(machine => new Fit(machine, KnownLines(machine, lines)))
            .OrderByDescending(fit => fit.Known)
            .ToList();
        var best = new List<Fit>();
        foreach (var fit in ranked.TakeWhile(fit => fit.Known > 0 && 2 * fit.Known >= ranked[0].Known))
        {
            // A machine that knows fewer of the words cannot tie with one that has no errors.
            if (best is [{ Errors: 0 } clean, ..] && fit.Known < clean.Known && fit.Machine.Id != clean.Machine.DialectOf)
            {
                continue;
            }

            var errors = Errors(fit.Machine, sample);
            best.RemoveAll(other => other.Errors > errors);
            if (best.TrueForAll(other => other.Errors == errors))
            {
                best.Add(fit with { Errors = errors });
            }
        }

        return best;
    }

    private static string Sample(string source) => source.Length <= CharactersToAssemble
        ? source
        : source[..Math.Max(source.LastIndexOfAny(['\n', '\r'], CharactersToAssemble), 0)];

    /// <summary>A label may be defined past the end of the sample, and using an undefined one says nothing of the machine.</summary>
    private static int Errors(MachineDefinition machine, string sample) =>
        machine.Assemble(sample, new() { Diagnostics = int.MaxValue, Lines = int.MaxValue }).Diagnostics
            .Count(d => d.Severity == Severity.Error && !d.Message.Code.StartsWith("undefined-label", StringComparison.Ordinal));

    /// <summary>How many of the first lines of code have an instruction or directive as their first word, or after a label.</summary>
    private static int KnownLines(MachineDefinition machine, string[] lines)
    {
        var vocabulary = _vocabularies.GetOrAdd(machine, Vocabulary).GetAlternateLookup<ReadOnlySpan<char>>();
        var markers = machine.Syntax.CommentMarkers;
        var (read, known) = (0, 0);
        for (var i = 0; i < lines.Length && read < LinesForWords; i++)
        {
            var scanner = new LineScanner(WithoutComment(lines[i], markers), i + 1);
            var first = NextWord(scanner);
            read += first.IsEmpty ? 0 : 1;
            known += vocabulary.Contains(first) || vocabulary.Contains(NextWord(scanner)) ? 1 : 0;
        }

        return known;
    }

    private static HashSet<string> Vocabulary(MachineDefinition machine) =>
        new(machine.Vocabulary.Select(word => NextWord(new(word, 1)).ToString()), StringComparer.OrdinalIgnoreCase);

    private static string WithoutComment(string line, IReadOnlyList<string> markers)
    {
        for (var i = 0; i < markers.Count; i++)
        {
            line = line.IndexOf(markers[i], StringComparison.Ordinal) is >= 0 and var start ? line[..start] : line;
        }

        return line;
    }

    private static ReadOnlySpan<char> NextWord(LineScanner scanner)
    {
        scanner.TakeWhile(c => !char.IsLetterOrDigit(c));
        return scanner.TakeWhile(c => char.IsLetterOrDigit(c) || c == '_');
    }

    private sealed record Fit(MachineDefinition Machine, int Known, int Errors = 0);
}
