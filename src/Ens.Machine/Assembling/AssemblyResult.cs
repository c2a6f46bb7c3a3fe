using System.Text.Json.Serialization;

namespace Ens.Machine;

/// <summary>What an assembler made of a source.</summary>
/// <param name="Program">The program, or null when there are errors.</param>
/// <param name="Diagnostics">Errors and warnings in line order, up to the limit.</param>
public sealed record AssemblyResult(ProgramImage? Program, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>Remarks on lines that the original assembler accepts without a warning, but that may not do what was meant.</summary>
    public IReadOnlyList<Diagnostic> Notices { get; init; } = [];
}

/// <summary>An error or warning at a place in the source.</summary>
/// <param name="Severity">Whether it stops the program from assembling.</param>
/// <param name="Line">Its line, from 1.</param>
/// <param name="Column">Its first column, from 1.</param>
/// <param name="Length">How many characters to underline.</param>
/// <param name="Message">What is wrong.</param>
public sealed record Diagnostic(Severity Severity, int Line, int Column, int Length, Message Message)
{
    /// <summary>The edit that corrects it, or null when no single edit is sure to be right.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public QuickFix? Fix { get; init; }

    internal bool IsUndefinedLabel => Message.Code.StartsWith("undefined-label", StringComparison.Ordinal);
}

/// <summary>An edit within the line of a diagnostic.</summary>
/// <param name="Column">The first column to replace, from 1.</param>
/// <param name="Length">How many characters to replace.</param>
/// <param name="Text">What replaces them; empty to delete them.</param>
public sealed record QuickFix(int Column, int Length, string Text)
{
    /// <summary>The corrected line.</summary>
    public string ApplyTo(string line) => string.Concat(line.AsSpan(0, Column - 1), Text, line.AsSpan(Column - 1 + Length));
}

/// <summary>How serious a diagnostic is.</summary>
public enum Severity
{
    /// <summary>No program is made.</summary>
    Error,

    /// <summary>The program is made, and may not do what was meant.</summary>
    Warning,
}
