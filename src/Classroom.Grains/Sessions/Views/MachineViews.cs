using System.Text.Json.Serialization;
using Ens.Machine;

namespace Classroom.Grains;

/// <summary>The program in the machine.</summary>
/// <param name="Revision">The revision of the source it was assembled from.</param>
public sealed record LoadedProgram(ProgramImage Image, string Revision)
{
    public static LoadedProgram None { get; } = new(ProgramImage.Empty, SourceText.Blank.Revision);
}

/// <summary>The state of a session's run.</summary>
/// <param name="Stop">Why it last stopped; null while running and after a reset.</param>
/// <param name="Speed">Steps a second; null for full speed.</param>
/// <param name="Wanted">What to type, in <see cref="RunState.NeedsInput"/>.</param>
/// <param name="FaultCause">The store that overwrote the faulting code, if one did.</param>
/// <param name="RecordedInput">In the past, the line that the next instruction read. Typing another discards the later steps.</param>
/// <param name="HaltedAt">The address of the instruction that ended the program.</param>
public sealed record RunView(
    RunState State,
    Outcome? Stop = null,
    int? Speed = null,
    InputKind? Wanted = null,
    Fault? Fault = null,
    Overwrite? FaultCause = null,
    string? RecordedInput = null,
    int? HaltedAt = null)
{
    /// <summary>Why the run faulted or reached its step limit. It comes a moment after the stop, and only if a replay proves it.</summary>
    public Cause? Cause { get; init; }

    /// <summary>The answer to the search for a writer that brought the machine to this step.</summary>
    public FoundWrite? FoundWrite { get; init; }

    /// <summary>The position in the console at which this run's output starts. The text before it is from earlier runs.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int ConsoleStart { get; init; }
}

public enum RunState
{
    /// <summary>At step 0.</summary>
    Ready,
    Running,
    Paused,
    NeedsInput,
    Halted,
    Faulted,
}

/// <summary>Breakpoints and watchpoints. They belong to the machine, so everyone in the session shares them.</summary>
/// <param name="Lines">Breakpoints on lines of the source as it is now.</param>
/// <param name="Addresses">Breakpoints where no source line starts.</param>
/// <param name="Cells">Watchpoints.</param>
public sealed record Marks(IReadOnlyList<int> Lines, IReadOnlyList<int> Addresses, IReadOnlyList<int> Cells)
{
    public static Marks None { get; } = new([], [], []);
}

/// <summary>What the assembler says about one revision of the source.</summary>
/// <param name="Hint">Names the machine that the source seems to be written for, when it is not this one.</param>
public sealed record Problems(string Revision, IReadOnlyList<Diagnostic> Diagnostics, Message? Hint = null)
{
    public static Problems None { get; } = new(SourceText.Blank.Revision, []);

    /// <summary>Remarks on lines that assemble with no warning.</summary>
    public IReadOnlyList<Diagnostic> Notices { get; init; } = [];

    public Diagnostic? FirstError() => Diagnostics.FirstOrDefault(diagnostic => diagnostic.Severity == Severity.Error);

    internal int ErrorCount() => Diagnostics.Count(diagnostic => diagnostic.Severity == Severity.Error);
}
