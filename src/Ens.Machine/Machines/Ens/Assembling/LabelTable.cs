namespace Ens.Machine.EnsFamily;

/// <summary>The labels of one assembly. A label is "waiting" until the next statement, as an EQU or ORG changes its value.</summary>
internal sealed class LabelTable(Dialect dialect, AssemblyContext context)
{
    private readonly Dictionary<string, Label> _labels = new(StringComparer.Ordinal);
    private readonly List<Label> _waiting = [];
    private bool _statementIsLabelled;
    private string? _lastWritten;

    public IReadOnlyList<Symbol> Symbols =>
        [.. _labels.Values.Select(label => new Symbol(label.Name, label.Value ?? 0, label.Place.Line, label.IsAddress))];

    public void Define(string name, SourceText place, int address)
    {
        if (CheckName(name) is { } problem)
        {
            context.Reject(place, problem);
        }
        else if (_labels.TryGetValue(name, out var earlier))
        {
            context.Reject(place, new("duplicate-label", SourceText.Shorten(name), earlier.Place.Line));
        }
        else
        {
            _waiting.Add(_labels[name] = new(name, place) { Value = (ushort)address });
        }

        if (_statementIsLabelled && dialect.Is2001)
        {
            context.Reject(place, new("ens.two-labels"));
        }

        (_statementIsLabelled, _lastWritten) = (true, name);
    }

    public void NoteUse(string name) => _lastWritten = name;

    /// <summary>Moves the waiting labels to the address that an ORG chose, with a warning, because ENS2001 does not move them.</summary>
    public void MoveWaiting(int address)
    {
        foreach (var label in _waiting.Where(label => label.Value != address))
        {
            context.Warn(label.Place, new("ens.label-before-org", label.Place.Excerpt, address, label.Value!));
            label.Value = address;
        }
    }

    /// <summary>Applies an EQU. The value is null after a bad expression, so that the labels' uses give no further errors.</summary>
    public void Equate(int? value, SourceText place)
    {
        if (!_statementIsLabelled && dialect.Is2001)
        {
            TakeLastWritten(place);
        }

        _waiting.ForEach(label => (label.Value, label.IsAddress) = ((ushort?)value, false));
    }

    public void EndStatement()
    {
        _waiting.Clear();
        _statementIsLabelled = false;
    }

    /// <summary>A label's value from 0 to 65535; null after an error, here or where it was defined.</summary>
    public int? Resolve(string name, SourceText place)
    {
        if (_labels.TryGetValue(name, out var label))
        {
            return label.Value;
        }

        context.Reject(place, CheckName(name) ?? context.UndefinedLabel(SourceText.Shorten(name), _labels.Keys));
        return null;
    }

    /// <summary>ENS2001 gives an unlabelled EQU's value to whichever label it read last, if that is defined by now.</summary>
    private void TakeLastWritten(SourceText place)
    {
        if (_lastWritten is null)
        {
            context.Reject(place, new("ens.equ-needs-label"));
        }
        else if (_labels.TryGetValue(_lastWritten, out var label))
        {
            context.Warn(place, new("ens.equ-redefines", SourceText.Shorten(label.Name)));
            _waiting.Add(label);
        }
        else
        {
            context.Warn(place, new("ens.equ-needs-label"));
        }
    }

    private Message? CheckName(string name)
    {
        if (char.IsAsciiDigit(name[0]) || !System.Text.Ascii.IsValid(name) || (dialect.Is2001 && name[0] == '_'))
        {
            return new(dialect.Is2001 ? "ens.bad-label-2001" : "ens.bad-label", SourceText.Shorten(name));
        }

        var isReserved = dialect.Is2001
            && dialect.AcceptsCase(name)
            && (dialect.Opcodes.ContainsKey(name) || Dialect.Directives.Contains(name, StringComparer.OrdinalIgnoreCase));
        return isReserved ? new("ens.reserved-label", name) : null;
    }

    private sealed record Label(string Name, SourceText Place)
    {
        public int? Value { get; set; }

        public bool IsAddress { get; set; } = true;
    }
}
