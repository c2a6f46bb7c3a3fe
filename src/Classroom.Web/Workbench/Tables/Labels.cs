using System.Runtime.CompilerServices;

namespace Classroom.Web;

/// <summary>A program's labels, indexed once for all who look at it.</summary>
internal sealed class Labels
{
    private static readonly ConditionalWeakTable<ProgramImage, Labels> _known = [];

    private readonly Dictionary<int, string> _byAddress;

    private Labels(ProgramImage program)
    {
        All = [.. program.Symbols.Where(symbol => symbol.IsAddress)];
        _byAddress = All.DistinctBy(label => label.Value).ToDictionary(label => label.Value, label => label.Name);
    }

    public IReadOnlyList<Symbol> All { get; }

    public static Labels Of(ProgramImage program) => _known.GetValue(program, static program => new(program));

    public string? At(int address) => _byAddress.GetValueOrDefault(address);

    public int? Find(string name) => (All.FirstOrDefault(label => label.Name == name)
        ?? All.FirstOrDefault(label => label.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))?.Value;
}
