namespace Ens.Machine;

/// <summary>The state of one assembly that does not depend on the machine: the limits and the diagnostics so far.</summary>
internal sealed class AssemblyContext(SourceLimits limits)
{
    private readonly List<Diagnostic> _diagnostics = [];
    private readonly List<Diagnostic> _notices = [];
    private readonly Dictionary<int, string> _badLines = [];
    private Dictionary<int, DataKind>? _dataKinds;
    private int _suggestions;

    public SourceLimits Limits => limits;

    public bool HasErrors => _badLines.Count > 0;

    /// <summary>The text of each line that has an error, by its number.</summary>
    public IReadOnlyDictionary<int, string> BadLines => _badLines;

    /// <summary>
    /// Reports an error. Only the first error of a line is kept, because it usually causes the others. Always false, so that
    /// a reader can return it.
    /// </summary>
    public bool Reject(SourceText at, Message message)
    {
        if (_badLines.TryAdd(at.Line, at.LineText))
        {
            Report(Severity.Error, at, message);
        }

        return false;
    }

    public void Warn(SourceText at, Message message) => Report(Severity.Warning, at, message);

    public void Notify(SourceText at, Message message)
    {
        if (_notices.Count < limits.Diagnostics)
        {
            _notices.Add(DiagnosticAt(Severity.Warning, at, message));
        }
    }

    /// <summary>Records what a line of data holds, for <see cref="ProgramImage.DataKinds"/>.</summary>
    public void NoteData(int line, DataKind kind)
    {
        if (kind != DataKind.Cells)
        {
            (_dataKinds ??= [])[line] = kind;
        }
    }

    public bool CheckRange(SourceText at, long value, int least, int most) =>
        (value >= least && value <= most) || Reject(at, new("out-of-range", at.Excerpt, least, most));

    /// <summary>"Unknown instruction", with the one that was probably meant.</summary>
    public Message UnknownMnemonic(string word, IEnumerable<string> mnemonics) =>
        Suggest(word, mnemonics) is { } meant ? new("unknown-mnemonic-suggestion", word, meant) : new("unknown-mnemonic", word);

    /// <summary>"Undefined label", with the one that was probably meant.</summary>
    public Message UndefinedLabel(string name, IEnumerable<string> labels) =>
        Suggest(name, labels) is { } meant ? new("undefined-label-suggestion", name, meant) : new("undefined-label", name);

    public bool CheckSize(string source) =>
        limits.Check(source) is not { } excess || Reject(new(LineText: "", Line: 1, Start: 0, Length: 0), excess);

    /// <summary>When there are too many diagnostics, warnings are dropped first, so a failed assembly shows its errors.</summary>
    public AssemblyResult Finish(ProgramImage? program) => new(
        HasErrors ? null : program is null || _dataKinds is null ? program : program with { DataKinds = _dataKinds },
        _diagnostics.Count == 0
            ? []
            : [.. _diagnostics.OrderBy(d => d.Severity).ThenBy(d => d.Line).Take(limits.Diagnostics).OrderBy(d => d.Line)])
    {
        Notices = _notices,
    };

    private static Diagnostic DiagnosticAt(Severity severity, SourceText at, Message message) =>
        new(severity, at.Line, at.Start + 1, Math.Max(at.Length, 1), message);

    private void Report(Severity severity, SourceText at, Message message) => _diagnostics.Add(DiagnosticAt(severity, at, message));

    // Each suggestion reads every candidate, so their number is capped to keep assembly linear.
    private string? Suggest(string word, IEnumerable<string> candidates) =>
        _suggestions++ < Spelling.SuggestionsPerAssembly ? Spelling.Nearest(word, candidates) : null;
}
