namespace Ens.Machine.VonNeumann;

/// <summary>Works out the value of a constant from the symbols. Each method gives null after reporting an error.</summary>
internal sealed class Evaluator(AssemblyContext context, SymbolTable symbols)
{
    /// <summary>Where the sections start. Null until the whole source is read, so sizes cannot depend on addresses.</summary>
    public (int Data, int Code, int Stack)? Layout { get; set; }

    public int? Evaluate(Constant constant, int least = short.MinValue, int most = ushort.MaxValue)
    {
        long? value = constant switch
        {
            Constant.Literal literal => literal.Value,
            Constant.Half half => (Evaluate(half.Whole) >> (half.High ? 8 : 0)) & 0xFF,
            Constant.Address address => Layout is { } layout
                ? AddressOf(address.Label, layout)
                : Reject(address.Source, new("vonneumann.address-too-early")),
            _ => symbols.Find(constant.Source) is { IsAddress: true }
                ? Reject(constant.Source, new("vonneumann.label-is-not-a-value", constant.Source.Excerpt))
                : (symbols.Find(constant.Source)?.Value ?? Undefined(constant.Source)),
        };
        return value is { } known && context.CheckRange(constant.Source, known, least, most) ? (int)known : null;
    }

    /// <summary>A label gives its distance from the word after the jump. Any other constant is that distance already.</summary>
    public int? EvaluateOffset(Constant target, int jumpAddress)
    {
        if (target is not Constant.Name || symbols.Find(target.Source) is not { IsAddress: true } label)
        {
            return Evaluate(target, sbyte.MinValue, sbyte.MaxValue);
        }

        var offset = label.Value - (jumpAddress + 1);
        return offset == (sbyte)offset ? offset : Reject(target.Source, new("vonneumann.out-of-reach", target.Source.Excerpt, offset));
    }

    public int? AddressOfLabel(SourceText name) => symbols.Find(name) switch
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

    private int? Undefined(SourceText name) => Reject(name, SuffixedNumber.LacksLeadingZero(name.Excerpt)
        ? new("vonneumann.hex-needs-zero", name.Excerpt)
        : symbols.Undefined(name));

    private int? Reject(SourceText at, Message message)
    {
        context.Reject(at, message);
        return null;
    }
}
