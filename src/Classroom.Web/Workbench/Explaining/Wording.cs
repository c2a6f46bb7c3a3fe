namespace Classroom.Web;

/// <summary>Says what a machine did and holds, with its program's labels and in one viewer's number format.</summary>
internal sealed class Wording(SessionView view, Preferences preferences)
{
    private const int ElementsInHover = 16;

    private readonly MachineDefinition _machine = view.Definition;
    private readonly Notation _notation = new(view.Definition, preferences);

    private ProgramVariables Variables => ProgramVariables.Of(_machine, view.Program.Image);

    /// <summary>What the instruction just completed did; null when there is no such instruction.</summary>
    public string? Explanation() => view.Machine.Explanation is { } explanation
        ? new ExplanationStyle { Instruction = Instruction, Cell = Cell, Number = Number }.Apply(_machine, explanation).ToString()
        : null;

    /// <summary>The answer to "Who wrote this?".</summary>
    public string Answer(FoundWrite write)
    {
        var (isRegister, index) = write.Location;
        var name = isRegister ? _machine.Registers[index].Name
            : Variables.At(index) is { Count: 1, ElementCells: 1 } variable ? variable.Name
            : Variables.LabelOf(index) ?? ExplainText.Cell.With(_notation.Address(index));
        var value = isRegister
            ? _notation.Register(_machine.Registers[index], write.Value)
            : _notation.Value(write.Value, _machine.Memory.CellBits);
        var place = view.LineAt(write.Address) is { } line
            ? StatusText.Line.With(line)
            : StatusText.Address.With(_notation.Address(write.Address));
        return ExplainText.Became.With(name, value, write.Step, place);
    }

    /// <summary>The value now of a register, label or constant as the source spells it; null for any other word.</summary>
    public string? ValueOf(string word)
    {
        if (_machine.Syntax.RegisterNames.Contains(word, StringComparer.OrdinalIgnoreCase))
        {
            return _machine.Registers.Zip(view.Machine.Registers)
                .Where(pair => pair.First.Name.Equals(word.TrimStart('.'), StringComparison.OrdinalIgnoreCase))
                .Select(pair => $"{pair.First.Name} = {_notation.Register(pair.First, pair.Second)}")
                .FirstOrDefault();
        }

        var comparison = _machine.Syntax.LabelsIgnoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        return view.Program.Image.Symbols.FirstOrDefault(symbol => symbol.Name.Equals(word, comparison)) switch
        {
            null => null,
            { IsAddress: false } constant => $"{constant.Name} = {Number(constant.Value)}",
            { } label when Variables.All.FirstOrDefault(variable => variable.Name == label.Name) is { } variable =>
                $"{label.Name} = {Contents(variable)} ({StatusText.Address.With(_notation.Address(label.Value))})",
            { } label => $"{label.Name}: {StatusText.Address.With(_notation.Address(label.Value))}",
        };
    }

    private string Contents(Variable variable)
    {
        var elements = Enumerable.Range(0, Math.Min(variable.Count, ElementsInHover))
            .Select(element => _notation.Value(variable.Read(view.Machine, element), variable.Bits));
        return variable.ReadText(view.Machine) ?? (string.Join(", ", elements) + (variable.Count > ElementsInHover ? ", …" : ""));
    }

    private string Instruction(int address) => Labels.Of(view.Program.Image).At(address)
        ?? (view.LineAt(address) is { } line && view.AddressOf(line) == address
            ? ExplainText.TheLine.With(line)
            : ExplainText.TheAddress.With(_notation.Address(address)));

    private string Cell(int address) => Variables.LabelOf(address) ?? _notation.Address(address);

    /// <summary>As a data register would show it. A number that is too wide for one keeps all its digits.</summary>
    private string Number(long value)
    {
        var bits = _machine.Registers.First(register => register.Role == RegisterRole.General).Bits;
        var limit = 1L << bits;
        var fits = value >= -limit / 2 && value < limit;
        return preferences.HexValues ? Notation.Hexadecimal((uint)(fits ? value & (limit - 1) : value), bits)
            : fits && value >= 0 ? _notation.Value((uint)value, bits)
            : Notation.Plain(value);
    }
}
