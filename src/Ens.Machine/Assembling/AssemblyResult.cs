namespace Ens.Machine;

/// <summary>What an assembler made of a source.</summary>
/// <param name="Program">The program, or null when there are errors.</param>
/// <param name="Diagnostics">Errors and warnings in line order, up to the limit.</param>
public sealed record AssemblyResult(ProgramImage? Program, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>An error or warning at a place in the source.</summary>
/// <param name="Severity">Whether it stops the program from assembling.</param>
/// <param name="Line">Its line, from 1.</param>
/// <param name="Column">Its first column, from 1.</param>
/// <param name="Length">How many characters to underline.</param>
/// <param name="Message">What is wrong.</param>
public sealed record Diagnostic(Severity Severity, int Line, int Column, int Length, Message Message);

/// <summary>How serious a diagnostic is.</summary>
public enum Severity
{
    /// <summary>No program is made.</summary>
    Error,

    /// <summary>The program is made, and may not do what was meant.</summary>
    Warning,
}

/// <summary>How much source an assembler takes.</summary>
public sealed record SourceLimits
{
    /// <summary>The limits used when none are given.</summary>
    public static SourceLimits Default { get; } = new();

    /// <summary>The size of the source in UTF-8.</summary>
    public int Bytes { get; init; } = 2 * 1024 * 1024;

    /// <summary>The number of lines.</summary>
    public int Lines { get; init; } = 100_000;

    /// <summary>How deeply an expression may nest.</summary>
    public int Nesting { get; init; } = 200;

    /// <summary>How many diagnostics are reported.</summary>
    public int Diagnostics { get; init; } = 200;

    /// <summary>Which limit <paramref name="source"/> is past, or null.</summary>
    public Message? Check(string source)
    {
        if (System.Text.Encoding.UTF8.GetByteCount(source) > Bytes)
        {
            return new("source-too-large", Bytes);
        }

        var lineEnds = source.AsSpan().Count('\n') + source.AsSpan().Count('\r') - source.AsSpan().Count("\r\n");
        var unfinished = source is [.., not ('\n' or '\r')] ? 1 : 0;
        return lineEnds + unfinished > Lines ? new("source-too-long", Lines) : null;
    }
}
