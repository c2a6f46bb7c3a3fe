using System.ComponentModel.DataAnnotations;
using Ens.Machine;
using Microsoft.Extensions.Options;

namespace Classroom.Grains;

/// <summary>Every limit of the server. Each is a setting under <c>Limits</c>, and a refusal names the one it hit.</summary>
public sealed class Limits
{
    public const string Section = "Limits";

    [Range(1, 64 << 20)]
    public int SourceBytes { get; set; } = SourceLimits.Default.Bytes;

    [Range(1, 1_000_000)]
    public int SourceLines { get; set; } = SourceLimits.Default.Lines;

    [Range(1, 1_000)]
    public int ExpressionNesting { get; set; } = SourceLimits.Default.Nesting;

    [Range(1, 10_000)]
    public int Diagnostics { get; set; } = SourceLimits.Default.Diagnostics;

    /// <summary>The most that a class or a session may choose as the steps of one Run.</summary>
    [Range(1, int.MaxValue)]
    public int StepsPerRun { get; set; } = 2_000_000_000;

    [Range(1_024, 16 << 20)]
    public int ConsoleCharacters { get; set; } = 256 << 10;

    [Range(1 << 16, 1 << 30)]
    public int HistoryBytes { get; set; } = 16 << 20;

    [Range(1, 100_000)]
    public int CommandsPerSecond { get; set; } = 100;

    [Range(1, 100_000)]
    public int StudentsPerClassroom { get; set; } = 1_000;

    /// <summary>The file of a class list.</summary>
    [Range(1, 64 << 20)]
    public int ListBytes { get; set; } = 2 << 20;

    [Range(1, 1_000)]
    public int ProgramsPerStudent { get; set; } = 50;

    /// <summary>All of one student's programs and their earlier versions; past it the oldest versions are dropped.</summary>
    [Range(1, 1 << 28)]
    public int LibraryCharacters { get; set; } = 8 << 20;

    [Range(1, 1_000)]
    public int ExercisesPerClassroom { get; set; } = 100;

    [Range(1, 1_000)]
    public int SheetsPerClassroom { get; set; } = 100;

    /// <summary>One exercise, as a file.</summary>
    [Range(1, 1 << 20)]
    public int ExerciseCharacters { get; set; } = 256 << 10;

    /// <summary>What is kept for one student and exercise. The best and the last are always among them.</summary>
    [Range(2, 1_000)]
    public int SubmissionsPerExercise { get; set; } = 20;

    /// <summary>The sources of all of one student's submissions; past it the oldest are dropped.</summary>
    [Range(1, 1 << 28)]
    public int SubmissionCharacters { get; set; } = 8 << 20;

    /// <summary>0 switches practice off.</summary>
    [Range(0, 100_000)]
    public int PracticeSessions { get; set; } = 2_000;

    [Range(1, 3_650)]
    public int PracticeDays { get; set; } = 14;

    /// <summary>Wrong codes that one address may send at once. A tenth of them is allowed again each minute.</summary>
    [Range(1, 1_000_000)]
    public int WrongCodes { get; set; } = 600;

    /// <summary>How long a run goes on with nobody watching or commanding it.</summary>
    [Range(1, 86_400)]
    public int UnwatchedRunSeconds { get; set; } = 30;

    /// <summary>The share of the node's processors that runs and checks may take while they compete.</summary>
    [Range(1, 100)]
    public int RunCpuPercent { get; set; } = 15;

    public SourceLimits ForSource() =>
        new() { Bytes = SourceBytes, Lines = SourceLines, Nesting = ExpressionNesting, Diagnostics = Diagnostics };
}

[OptionsValidator]
internal sealed partial class LimitsValidator : IValidateOptions<Limits>;
