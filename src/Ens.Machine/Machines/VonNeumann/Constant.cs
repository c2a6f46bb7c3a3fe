namespace Ens.Machine.VonNeumann;

/// <summary>A value as it was written, kept until every label has its address.</summary>
internal abstract record Constant(SourceText Source)
{
    internal sealed record Literal(SourceText Source, long Value) : Constant(Source);

    /// <summary>An EQU constant or, in a jump, a label.</summary>
    internal sealed record Name(SourceText Source) : Constant(Source);

    /// <summary><c>DIRECCION label</c>, or one of <c>@DATOS</c>, <c>@CODIGO</c> and <c>@PILA</c>.</summary>
    internal sealed record Address(SourceText Source, SourceText Label) : Constant(Source);

    /// <summary><c>BYTEALTO</c> or <c>BYTEBAJO</c> of another constant.</summary>
    internal sealed record Half(SourceText Source, bool High, Constant Whole) : Constant(Source);
}
