namespace Ens.Machine.Sapiens;

/// <summary>A sum: its literals, already added up, and the terms that depend on symbols.</summary>
internal sealed record Expression(SourceText Source, long Constant, IReadOnlyList<Term> Terms);

/// <summary>A symbol or, when it has an <paramref name="Argument"/>, <c>HI(...)</c> or <c>LO(...)</c>.</summary>
internal sealed record Term(int Sign, SourceText Name, Expression? Argument = null);
