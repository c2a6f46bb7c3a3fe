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
