using Ens.Machine;

namespace Classroom.Grains;

/// <summary>The current exercise as a share link shows it. It has no property for a hidden case, a score or a mark.</summary>
/// <param name="Title">Null when there is no exercise to show.</param>
/// <param name="Cases">The visible cases.</param>
public sealed record SharedExercise(string? Title, string Statement, IReadOnlyList<SharedCase> Cases)
{
    public static SharedExercise None { get; } = new(Title: null, Statement: "", Cases: []);

    /// <summary>The revision of the source that the results are for; null while there are none.</summary>
    public string? CheckedRevision { get; init; }

    /// <summary>Why that source did not assemble.</summary>
    public Diagnostic? Error { get; init; }

    internal static SharedExercise Of(ExerciseSheet exercise, ChecksView checks)
    {
        var visible = exercise.Cases
            .Where(item => item.Visible is not null)
            .Select(item => new SharedCase(item.Visible!, checks.Result?.Cases.ElementAtOrDefault(item.Number - 1)));
        return new(exercise.Title, exercise.Statement, [.. visible])
        {
            CheckedRevision = checks.Result is null ? null : checks.Submissions[^1].Revision,
            Error = checks.Result?.Diagnostics.FirstOrDefault(diagnostic => diagnostic.Severity == Severity.Error),
        };
    }
}

/// <param name="Result">How it went in the last check; null before the first, and during one.</param>
public sealed record SharedCase(ExerciseCase Case, CaseResult? Result = null);
