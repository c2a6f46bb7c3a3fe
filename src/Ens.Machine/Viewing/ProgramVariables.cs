using System.Runtime.CompilerServices;

namespace Ens.Machine;

/// <summary>A program's variables. Each is a label on data, with the lines of data that follow it up to the next label.</summary>
public sealed class ProgramVariables
{
    private static readonly ConditionalWeakTable<ProgramImage, ProgramVariables> _known = [];

    private readonly MachineDefinition _machine;
    private readonly Variable[] _all;

    private ProgramVariables(MachineDefinition machine, ProgramImage program)
    {
        _machine = machine;
        var numbered = machine.NumberedVariables(program).DistinctBy(variable => variable.Name);
        _all = [.. Labelled(machine, program).Concat(numbered).OrderBy(variable => variable.Address)];
    }

    /// <summary>The variables, in address order.</summary>
    public IReadOnlyList<Variable> All => _all;

    /// <summary>The variables of <paramref name="program"/>, found once for each instance.</summary>
    public static ProgramVariables Of(MachineDefinition machine, ProgramImage program) =>
        _known.GetOrAdd(program, static (image, definition) => new(definition, image), machine) is var known && known._machine == machine
            ? known
            : new(machine, program);

    /// <summary>The variable that includes the cell at <paramref name="address"/>, or null.</summary>
    public Variable? At(int address)
    {
        var index = Sorted.CountWhile<Variable>(_all, variable => variable.Address <= address) - 1;
        return index >= 0 && address < _all[index].End ? _all[index] : null;
    }

    /// <summary>A cell by its label, as in <c>total</c> or <c>list+2</c>; null when it is in no labelled variable.</summary>
    public string? LabelOf(int address) => At(address) is not { IsLabel: true } variable ? null
        : address == variable.Address ? variable.Name
        : FormattableString.Invariant($"{variable.Name}+{address - variable.Address}");

    private static IEnumerable<Variable> Labelled(MachineDefinition machine, ProgramImage program)
    {
        var labels = program.Symbols.Where(symbol => symbol.IsAddress).ToLookup(symbol => symbol.Value);
        var data = new Dictionary<int, Statement>();
        foreach (var statement in program.Statements.Where(statement => !statement.IsCode))
        {
            data[statement.Address] = statement;
        }

        DataKind KindOf(Statement statement) => program.DataKinds.GetValueOrDefault(statement.Line);
        foreach (var first in data.Values.Where(statement => labels.Contains(statement.Address)))
        {
            var kind = KindOf(first);
            var end = first.Address + first.Length;
            while (!labels.Contains(end) && data.TryGetValue(end, out var next) && (kind == DataKind.Text || KindOf(next) == kind))
            {
                end += next.Length;
            }

            // A label on a later line, such as one at the end of the code, has this address only by chance.
            var cells = kind == DataKind.Words ? machine.CellsInWord : 1;
            foreach (var label in labels[first.Address].Where(label => label.Line <= first.Line))
            {
                yield return new(label.Name, first.Address, machine.Memory)
                {
                    Count = (end - first.Address) / cells,
                    ElementCells = cells,
                    IsText = kind == DataKind.Text,
                    IsLabel = true,
                };
            }
        }
    }
}
