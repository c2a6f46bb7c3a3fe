namespace Ens.Machine;

/// <summary>The labels and constants of one assembly, which cannot have the same name.</summary>
internal sealed class SymbolTable(AssemblyContext context, StringComparer comparer)
{
    private readonly Dictionary<string, Symbol> _symbols = new(comparer);

    /// <summary>Adds a name; false after reporting that it is already defined.</summary>
    public bool Define(SourceText name, int value, bool isAddress = true)
    {
        var symbol = new Symbol(name.ToString(), value, name.Line, isAddress);
        return _symbols.TryAdd(symbol.Name, symbol)
            || context.Reject(name, new("duplicate-label", name.Excerpt, _symbols[symbol.Name].Line));
    }

    public Symbol? Find(SourceText name) =>
        _symbols.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name.Span, out var symbol) ? symbol : null;

    public Message Undefined(SourceText name) => context.UndefinedLabel(name.Excerpt, _symbols.Keys);

    public Symbol[] InSourceOrder() => [.. _symbols.Values.OrderBy(symbol => symbol.Line)];
}
