namespace Ens.Machine;

/// <summary>What every assembler shares during one assembly: the limits and the diagnostics so far.</summary>
internal sealed class AssemblyContext(SourceLimits limits)
{
    private readonly List<Diagnostic> _diagnostics = [];
    private readonly HashSet<int> _badLines = [];
    private int _suggestions;

    public SourceLimits Limits => limits;

    public bool HasErrors => _badLines.Count > 0;

    /// <summary>Reports an error. A line keeps only its first, as the rest tend to follow from it.</summary>
    public void Error(int line, int column, int length, Message message)
    {
        if (_badLines.Add(line))
        {
            _diagnostics.Add(new(Severity.Error, line, column, Math.Max(length, 1), message));
        }
    }

    public void Warning(int line, int column, int length, Message message) =>
        _diagnostics.Add(new(Severity.Warning, line, column, Math.Max(length, 1), message));

    /// <summary>"Unknown instruction", with the one that was probably meant.</summary>
    public Message UnknownMnemonic(string word, IEnumerable<string> mnemonics) =>
        Suggest(word, mnemonics) is { } meant ? new("unknown-mnemonic-suggestion", word, meant) : new("unknown-mnemonic", word);

    /// <summary>"Undefined label", with the one that was probably meant.</summary>
    public Message UndefinedLabel(string name, IEnumerable<string> labels) =>
        Suggest(name, labels) is { } meant ? new("undefined-label-suggestion", name, meant) : new("undefined-label", name);

    public bool TrySplit(string source, out string[] lines)
    {
        if (limits.Check(source) is { } excess)
        {
            Error(1, 1, 1, excess);
            lines = [];
            return false;
        }

        // Text pasted into a page or sent to the hub has not been through the file reader.
        lines = source.TrimStart('\uFEFF').TrimEnd('\u001A').Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        return true;
    }

    /// <summary>Errors come before warnings when the limit bites, so that a failed assembly always says why.</summary>
    public AssemblyResult Finish(ProgramImage? program) => new(
        HasErrors ? null : program,
        [.. _diagnostics.OrderBy(d => d.Severity).ThenBy(d => d.Line).Take(limits.Diagnostics).OrderBy(d => d.Line)]);

    // Each suggestion reads every candidate, so their number is capped to keep assembly linear.
    private string? Suggest(string word, IEnumerable<string> candidates) =>
        _suggestions++ < Spelling.SuggestionsPerAssembly ? Spelling.Nearest(word, candidates) : null;
}
