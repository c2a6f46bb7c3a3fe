using Ens.Machine;

namespace Classroom.Grains;

/// <summary>A session's submissions to all of its class's exercises, oldest first.</summary>
[StoredFormat(1)]
internal sealed record StoredSubmissions
{
    public IReadOnlyList<StoredSubmission> All { get; init; } = [];

    /// <summary>The due times at which each exercise has been collected, whether or not there was anything to collect.</summary>
    public IReadOnlyList<StoredCollection> Collections { get; init; } = [];

    /// <summary>Overrides, accepted late work and comments. No check changes them.</summary>
    public IReadOnlyList<StoredFeedback> Feedback { get; init; } = [];

    public int NextNumber(string exerciseId) =>
        (All.LastOrDefault(stored => stored.Submission.ExerciseId == exerciseId)?.Submission.Number ?? 0) + 1;

    /// <summary>Adds one and drops the oldest past the limits. Collected work is added whatever the limits.</summary>
    /// <param name="sheets">The class's sheets, with this student's times.</param>
    public StoredSubmissions With(StoredSubmission added, Limits limits, IReadOnlyList<Sheet> sheets)
    {
        List<StoredSubmission> all = [.. All, added];
        var byExercise = all.Select(stored => stored.Submission).GroupBy(submission => submission.ExerciseId).ToList();
        var counts = byExercise.ToDictionary(group => group.Key, group => group.Count());
        var excess = all.Sum(stored => (long)stored.Source.Length) - limits.SubmissionCharacters;
        var needed = byExercise.SelectMany(group => Needed(group, sheets)).ToHashSet();
        needed.UnionWith(Feedback.SelectMany(feedback => feedback.Needed(sheets, [.. all.Select(stored => stored.Submission)])));
        var inSheets = byExercise.Where(group => sheets.Any(sheet => sheet.ExerciseIds.Contains(group.Key)));

        // If a due time is moved, any submission that was the best so far can become the best on time, so those go last.
        DropAllBut([.. needed, .. inSheets.SelectMany(BestSoFar)]);
        DropAllBut(needed);
        RefusedException.ThrowIf(excess > 0 && !added.Submission.IsCollected, "submissions-full", limits.SubmissionCharacters);
        return this with { All = all };

        void DropAllBut(HashSet<Submission?> kept) => all.RemoveAll(stored =>
        {
            var exerciseId = stored.Submission.ExerciseId;
            var isDropped = !kept.Contains(stored.Submission) && (excess > 0 || counts[exerciseId] > limits.SubmissionsPerExercise);
            counts[exerciseId] -= isDropped ? 1 : 0;
            excess -= isDropped ? stored.Source.Length : 0;
            return isDropped;
        });
    }

    /// <summary>Without what belongs to exercises that have been deleted.</summary>
    public StoredSubmissions OnlyTo(Func<string, bool> exists) => this with
    {
        All = [.. All.Where(stored => exists(stored.Submission.ExerciseId))],
        Collections = [.. Collections.Where(collection => exists(collection.ExerciseId))],
        Feedback = [.. Feedback.Where(feedback => exists(feedback.ExerciseId))],
    };

    /// <summary>Records a check. Details are kept only for an exercise's last submission, since they may be long.</summary>
    public StoredSubmissions Marked(Submission submission, string casesVersion, ExerciseResult result)
    {
        var last = All.LastOrDefault(stored => stored.Submission.ExerciseId == submission.ExerciseId);
        return this with { All = [.. All.Select(Mark)] };

        StoredSubmission Mark(StoredSubmission stored) => stored.Submission == submission
            ? new(submission with { Score = Score.Of(result) }, stored.Source, casesVersion, stored == last ? result.ForStudents() : null)
            {
                VisibleScore = Score.OfVisibleCases(result),
            }
            : stored.Submission.ExerciseId == submission.ExerciseId && stored != last ? stored with { Result = null }
            : stored;
    }

    /// <summary>What is never dropped: the best and the last, both of all and of those on time for each sheet, and the unchecked.</summary>
    private static IEnumerable<Submission?> Needed(IGrouping<string, Submission> submissions, IReadOnlyList<Sheet> sheets) => sheets
        .Where(sheet => sheet.ExerciseIds.Contains(submissions.Key))
        .Select(sheet => sheet.OnTime(submissions, submissions.Key))
        .Append(submissions)
        .SelectMany(some => new[] { Submission.Best(some), some.LastOrDefault() })
        .Concat(submissions.Where(submission => submission.Score is null));

    private static IEnumerable<Submission?> BestSoFar(IEnumerable<Submission> submissions) =>
        submissions.Select((_, index) => Submission.Best(submissions.Take(index + 1)));
}

internal sealed record StoredCollection(string ExerciseId, DateTimeOffset DueAt);

/// <param name="CasesVersion">The version of the cases that its score is for; null before its first check.</param>
internal sealed record StoredSubmission(Submission Submission, string Source, string? CasesVersion = null, ExerciseResult? Result = null)
{
    /// <summary>The score without the hidden cases; null when there are none.</summary>
    public Score? VisibleScore { get; init; }

    /// <summary>The same with no result of a hidden case, and no points, from which one could be worked out.</summary>
    public StoredSubmission WithoutHiddenResults() => VisibleScore is null ? this : this with
    {
        Submission = Submission with { Score = VisibleScore },
        Result = Result is null ? null : Result with
        {
            Cases = Result.Cases.Select(@case => @case.Hidden ? @case with { Passed = false } : @case).ToValueList(),
            PointsEarned = 0,
        },
    };
}

/// <summary>A visible case, with all that a debugger needs to run it as a check does.</summary>
internal sealed record StoredCase(string Machine, IReadOnlyDictionary<string, string> Settings, int Seed, ExerciseCase Case)
{
    public DebuggerOptions ApplyTo(DebuggerOptions options) => new Exercise { Settings = Settings, Seed = Seed }.Debugging(Case, options);
}
