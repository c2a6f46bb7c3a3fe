using System.Text.RegularExpressions;

namespace Ens.Machine;

/// <summary>A source with errors, and what the hint rules need to know about its language.</summary>
/// <param name="source">The whole source.</param>
/// <param name="errorsIn">Assembles another source for the same machine, and gives its errors apart from undefined labels.</param>
internal sealed class FailedAssembly(string source, Func<string, List<Diagnostic>> errorsIn)
{
    // A rule may search the source and assemble a few corrected lines, so these two limits keep assembly linear.
    private const int MostHints = 50;
    private const int LongestLine = 500;

    public required Conventions Conventions { get; init; }

    public required IReadOnlyList<string> CommentMarkers { get; init; }

    public required string NumberPattern { get; init; }

    public required IEnumerable<string> Keywords { get; init; }

    /// <summary>The errors that can get a hint, in line order.</summary>
    public IReadOnlyList<Mistake> Mistakes { get; private set; } = [];

    /// <summary>The same diagnostics, with the same codes and places, and with hints and fixes where a rule applies.</summary>
    public Diagnostic[] WithHints(IReadOnlyList<Diagnostic> diagnostics, IReadOnlyDictionary<int, string> badLines)
    {
        Mistakes =
        [
            .. diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error && badLines[diagnostic.Line].Length <= LongestLine)
                .Take(MostHints)
                .Select(error => new Mistake(error, badLines[error.Line], this)),
        ];
        var advised = Mistakes.ToDictionary(mistake => mistake.Error.Line, Advise);
        return [.. diagnostics.Select(old => old.Severity == Severity.Error ? advised.GetValueOrDefault(old.Line, old) : old)];
    }

    /// <summary>Whether <paramref name="line"/> assembles alone, apart from the labels that other lines would define.</summary>
    public bool Accepts(string line) => errorsIn(Conventions.AsProgram(line)).Count == 0;

    public bool IsKeyword(string word) => Keywords.Contains(word, StringComparer.OrdinalIgnoreCase);

    public bool IsOwnNumber(string text) =>
        Regex.IsMatch(text, $"^(?:{NumberPattern})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public bool HasLabel(string name) => source.Contains($"{name}:", StringComparison.OrdinalIgnoreCase);

    private Diagnostic Advise(Mistake mistake)
    {
        var advice = PunctuationHints.For(mistake)
            ?? Conventions.OwnAdvice(mistake)
            ?? WordHints.For(mistake)
            ?? NumberHints.For(mistake)
            ?? OperandOrderHints.For(mistake)
            ?? WordHints.ForMisspelling(mistake)
            ?? Advice.None;
        var fix = advice.Fix?.ApplyTo(mistake.Line) == mistake.Line ? null : advice.Fix;
        return mistake.Error with { Message = mistake.Error.Message with { Hint = advice.Hint }, Fix = fix };
    }
}
