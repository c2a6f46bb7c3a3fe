namespace Ens.Machine.VonNeumann;

/// <summary>Labels, procedures and constants, which share one case-sensitive space, and the values made from them.</summary>
internal sealed class SymbolTable(AssemblyContext context)
{
    private readonly Dictionary<string, Symbol> _symbols = new(StringComparer.Ordinal);

    /// <summary>Where the sections start. Null until the whole source is read, so sizes cannot depend on addresses.</summary>
    public (int Data, int Code, int Stack)? Layout { get; set; }

    public IEnumerable<Symbol> All => _symbols.Values.OrderBy(symbol => symbol.Line);

    public void Define(SourceText name, int value, bool isAddress)
    {
        var symbol = new Symbol(name.ToString(), value, name.Line, isAddress);
        if (Keywords.CheckName(name) is { } problem)
        {
            context.Reject(name, problem);
        }
        else if (!_symbols.TryAdd(symbol.Name, symbol))
        {
            context.Reject(name, new("duplicate-label", name.Excerpt, _symbols[symbol.Name].Line));
        }
    }

    public int? Evaluate(Constant constant, int least = short.MinValue, int most = ushort.MaxValue)
    {
        var value = constant switch
        {
            Constant.Literal literal => literal.Value,
            Constant.Half half => (Evaluate(half.Whole) >> (half.High ? 8 : 0)) & 0xFF,
            Constant.Address address => Layout is { } layout
                ? AddressOf(address.Label, layout)
                : Reject(address.Source, new("vonneumann.address-too-early")),
            _ => Find(constant.Source) is { IsAddress: true }
                ? Reject(constant.Source, new("vonneumann.label-is-not-a-value", constant.Source.Excerpt))
                : (Find(constant.Source)?.Value ?? Undefined(constant.Source)),
        };
        return value is { } known && context.CheckRange(constant.Source, known, least, most) ? known : null;
    }

    /// <summary>A label gives its distance from the word after the jump. Any other constant is that distance already.</summary>
    public int? EvaluateOffset(Constant target, int jumpAddress)
    {
        if (target is not Constant.Name || Find(target.Source) is not { IsAddress: true } label)
        {
            return Evaluate(target, sbyte.MinValue, sbyte.MaxValue);
        }

        var offset = label.Value - (jumpAddress + 1);
        return offset == (sbyte)offset ? offset : Reject(target.Source, new("vonneumann.out-of-reach", target.Source.Excerpt, offset));
    }

    public int? AddressOfLabel(SourceText name) => Find(name) switch
    {
        null => Undefined(name),
        { IsAddress: true } label => (ushort)label.Value,
        _ => Reject(name, new("vonneumann.not-a-label", name.Excerpt)),
    };

    private int? AddressOf(SourceText name, (int Data, int Code, int Stack) layout) =>
        name.Is("@DATOS") ? (ushort)layout.Data
        : name.Is("@CODIGO") ? (ushort)layout.Code
        : name.Is("@PILA") ? (ushort)layout.Stack
        : AddressOfLabel(name);

    private Symbol? Find(SourceText name) =>
        _symbols.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name.Span, out var symbol) ? symbol : null;

    private int? Undefined(SourceText name) => Reject(name, SuffixedNumber.LacksLeadingZero(name.Excerpt)
        ? new("vonneumann.hex-needs-zero", name.Excerpt)
        : context.UndefinedLabel(name.Excerpt, _symbols.Keys));

    private int? Reject(SourceText at, Message message)
    {
        context.Reject(at, message);
        return null;
    }
}
