namespace Ens.Machine;

/// <summary>How one machine writes the things that students tend to write in another assembler's way.</summary>
internal sealed record Conventions
{
    /// <summary>
    /// Its way to do each thing. A single word is a synonym that can replace the foreign mnemonic. Anything longer is
    /// an example to follow, with <c>/</c> between its lines.
    /// </summary>
    public required IReadOnlyDictionary<Meaning, string> Equivalents { get; init; }

    /// <summary>Writes a value that is not negative in its hexadecimal notation; null when it has only decimal.</summary>
    public Func<long, string>? Hexadecimal { get; init; }

    /// <summary>Whether <c>'A'</c> is a value.</summary>
    public bool HasCharacters { get; init; }

    /// <summary>Whether an immediate operand needs <c>#</c>.</summary>
    public bool MarksImmediates { get; init; }

    /// <summary>Whether the first operand of a move is its source.</summary>
    public bool SourceComesFirst { get; init; }

    /// <summary>Makes a whole source of one statement, so that a corrected line can be assembled alone.</summary>
    public Func<string, string> AsProgram { get; init; } = line => line;

    /// <summary>The rules that only this machine needs. They are tried before the rules about words and numbers.</summary>
    public Func<Mistake, Advice?> OwnAdvice { get; init; } = _ => null;
}
