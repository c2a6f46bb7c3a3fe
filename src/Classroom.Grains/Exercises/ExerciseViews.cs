using System.Text.Json.Serialization;
using Ens.Machine;

namespace Classroom.Grains;

/// <summary>An exercise in its class's list.</summary>
/// <param name="Version">Changes whenever it is saved.</param>
/// <param name="CasesVersion">Changes when its cases, machine, settings or seed do, and earlier marks no longer count.</param>
public sealed record ExerciseEntry(string Id, string Title, string Machine, int Cases, string Version, string CasesVersion)
{
    /// <summary>What it is worth, when it or a case states points. Otherwise it is worth one point for each case.</summary>
    public decimal? Points { get; init; }

    internal void DemandMachine(MachineSetup setup) => RefusedException.ThrowIf(
        Machine != setup.Machine, "exercise-other-machine", MachineSetup.Find(Machine).Name, setup.Definition().Name);
}

/// <summary>One exercise as students see it. It has no property for the solution or for the content of a hidden case.</summary>
public sealed record ExerciseSheet(
    string Id,
    string Version,
    string Title,
    string Statement,
    bool HasStarter,
    IReadOnlyDictionary<string, string> Settings,
    IReadOnlyList<SheetCase> Cases)
{
    /// <inheritdoc cref="ExerciseEntry.Points"/>
    public decimal? Points { get; init; }

    public IReadOnlyList<string> Forbidden { get; init; } = [];

    public IReadOnlyList<string> Required { get; init; } = [];

    public bool Equals(ExerciseSheet? other) => Version == other?.Version;

    public override int GetHashCode() => Version.GetHashCode(StringComparison.Ordinal);

    internal static ExerciseSheet Of(ExerciseEntry entry, Exercise exercise) => new(
        entry.Id,
        entry.Version,
        exercise.Title,
        exercise.Statement,
        exercise.Starter.Length > 0,
        exercise.Settings,
        [.. exercise.Cases.Select((@case, index) => new SheetCase(index + 1, @case.Hidden ? null : @case))])
    {
        Points = entry.Points,
        Forbidden = exercise.Forbidden,
        Required = exercise.Required,
    };
}

/// <param name="Number">Its place among all the cases, from 1.</param>
/// <param name="Visible">Null for a hidden case.</param>
public sealed record SheetCase(int Number, ExerciseCase? Visible = null);

/// <summary>One press of Check, or a program that was collected at a due time.</summary>
/// <param name="Number">Counts one student's submissions to one exercise, from 1.</param>
/// <param name="Program">The name of the program.</param>
/// <param name="Revision">The revision of its source.</param>
/// <param name="Score">Null while it is being checked.</param>
[Alias("submission")]
public sealed record Submission(string ExerciseId, int Number, DateTimeOffset At, string Program, string Revision, Score? Score = null)
{
    /// <summary>True when the server submitted it at a due time. <see cref="At"/> is then when its text was saved.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsCollected { get; init; }

    /// <summary>True when it came after the student's present due time. For one sheet, ask <see cref="Sheet.IsLateAt"/>.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsLate { get; init; }

    /// <summary>The first of those with the most points, or the last for an exercise with no cases; null when none is checked.</summary>
    public static Submission? Best(IEnumerable<Submission> submissions) => submissions
        .Where(submission => submission.Score is not null)
        .MaxBy(submission => submission.Score!.Total == 0 ? submission.Number : submission.Score.Earned());
}

/// <param name="Cases">One character for each case, in order: <c>+</c> passed, <c>-</c> failed, <c>?</c> withheld in an exam.</param>
public sealed record Score(string Cases)
{
    private const char Withheld = '?';

    /// <summary>The points earned; null when they are the number of cases passed.</summary>
    public decimal? Points { get; init; }

    public int Passed => Cases.AsSpan().Count('+');

    /// <summary>How many cases have a result here.</summary>
    public int Total => Cases.Length - Cases.AsSpan().Count(Withheld);

    public bool IsPerfect => Passed == Total;

    public bool HasPassed(int index) => index < Cases.Length && Cases[index] == '+';

    public bool WithholdsCases() => Total < Cases.Length;

    public decimal Earned() => Points ?? Passed;

    /// <summary>Null when no case is hidden.</summary>
    internal static Score? OfVisibleCases(ExerciseResult result) => result.Cases.Any(@case => @case.Hidden)
        ? new(string.Concat(result.Cases.Select(@case => @case.Hidden ? Withheld : @case.Passed ? '+' : '-')))
        : null;

    internal static Score Of(ExerciseResult result) => new(string.Concat(result.Cases.Select(@case => @case.Passed ? '+' : '-')))
    {
        Points = result.PointsEarned == result.Passed ? null : result.PointsEarned,
    };
}

/// <summary>A session's work on its current exercise.</summary>
/// <param name="Submissions">Those that are kept, oldest first.</param>
/// <param name="Result">How the last one did, with nothing of a hidden case but whether it passed.</param>
public sealed record ChecksView(IReadOnlyList<Submission> Submissions, ExerciseResult? Result = null)
{
    public static ChecksView None { get; } = new([]);

    internal ExerciseProgress? Progress() => Submissions is [.., var last]
        ? new(last.ExerciseId, last.Number, last.Score is null, Submission.Best(Submissions)?.Score)
        : null;
}

/// <summary>What a tile tells of the open exercise.</summary>
/// <param name="Checks">How many times it has been submitted.</param>
public sealed record ExerciseProgress(string ExerciseId, int Checks, bool IsChecking, Score? Best = null);

/// <summary>The case that every run of the session starts with.</summary>
/// <param name="Name">Empty when no case is loaded.</param>
/// <param name="Problem">Why this run could not start with it, such as a label that the program lacks.</param>
public sealed record CaseView(string Name, Message? Problem = null)
{
    public static CaseView None { get; } = new("");
}

/// <param name="Submissions">To every exercise, oldest first; null when the student's session could not be read.</param>
public sealed record StudentSubmissions(
    string SessionId, int Number, string Name, bool IsRemoved, IReadOnlyList<Submission>? Submissions = null)
{
    public string? StudentId { get; init; }

    public string? Group { get; init; }
}
