using Ens.Machine;

namespace Classroom.Grains;

/// <summary>A session's submissions to all of its class's exercises, oldest first.</summary>
[StoredFormat(1)]
internal sealed record StoredSubmissions
{
    public IReadOnlyList<StoredSubmission> All { get; init; } = [];

    /// <summary>Adds one and drops the oldest past the limits, but never an exercise's best or last.</summary>
    public StoredSubmissions With(StoredSubmission added, Limits limits)
    {
        List<StoredSubmission> all = [.. All, added];
        var byExercise = all.Select(stored => stored.Submission).GroupBy(submission => submission.ExerciseId).ToList();
        var kept = byExercise.SelectMany(group => new[] { Submission.Best(group), group.Last() }).ToHashSet();
        var counts = byExercise.ToDictionary(group => group.Key, group => group.Count());
        var excess = all.Sum(stored => (long)stored.Source.Length) - limits.SubmissionCharacters;
        all.RemoveAll(stored =>
        {
            var exerciseId = stored.Submission.ExerciseId;
            var isDropped = !kept.Contains(stored.Submission) && (excess > 0 || counts[exerciseId] > limits.SubmissionsPerExercise);
            counts[exerciseId] -= isDropped ? 1 : 0;
            excess -= isDropped ? stored.Source.Length : 0;
            return isDropped;
        });
        RefusedException.ThrowIf(excess > 0, "submissions-full", limits.SubmissionCharacters);
        return new() { All = all };
    }

    /// <summary>Records a check. Details are kept only for an exercise's last submission, since they may be long.</summary>
    public StoredSubmissions Marked(Submission submission, string casesVersion, ExerciseResult result)
    {
        var last = All.LastOrDefault(stored => stored.Submission.ExerciseId == submission.ExerciseId);
        return new() { All = [.. All.Select(Mark)] };

        StoredSubmission Mark(StoredSubmission stored) => stored.Submission == submission
            ? new(submission with { Score = Score.Of(result) }, stored.Source, casesVersion, stored == last ? result.ForStudents() : null)
            : stored.Submission.ExerciseId == submission.ExerciseId && stored != last ? stored with { Result = null }
            : stored;
    }
}

/// <param name="CasesVersion">The version of the cases that its score is for; null before its first check.</param>
internal sealed record StoredSubmission(Submission Submission, string Source, string? CasesVersion = null, ExerciseResult? Result = null);

/// <summary>A visible case, with all that a debugger needs to run it as a check does.</summary>
internal sealed record StoredCase(string Machine, IReadOnlyDictionary<string, string> Settings, int Seed, ExerciseCase Case)
{
    public DebuggerOptions ApplyTo(DebuggerOptions options) => new Exercise { Settings = Settings, Seed = Seed }.Debugging(Case, options);
}
