namespace Classroom.Grains;

/// <summary>Adds another seat's work to this session. Adding the same work again changes nothing.</summary>
internal sealed class SessionMerging(string sessionId, SessionStore store, Workspace workspace, GrainServices services)
{
    /// <summary>Refuses work that would take the session past a limit. Nothing is dropped to make room.</summary>
    public void DemandSpaceFor(SessionWork work)
    {
        var limits = services.Limits;
        var own = store.Library.Value with { Versions = SessionWork.Of(sessionId, store, services.Now).Versions };
        var library = new LibraryMerge(own, work).Result;
        var programs = library.Versions.GroupBy(version => version.Program, (_, versions) => versions.Last()).ToList();
        Demand(programs.Count - library.Assignments.Count, limits.ProgramsPerStudent, "merge-too-many-programs");
        Demand(programs.Sum(newest => (long)newest.Text.Length), limits.LibraryCharacters, "merge-programs-too-large");

        var hasTwoMarks = FeedbackWith(work).Any(both => both.Min(one => one.Override) != both.Max(one => one.Override));
        RefusedException.ThrowIf(hasTwoMarks, "merge-two-marks");

        var submissions = WithSubmissions(work);
        Demand(submissions.Sum(stored => (long)stored.Source.Length), limits.SubmissionCharacters, "merge-submissions-too-large");
        foreach (var (_, count) in submissions.CountBy(stored => stored.Submission.ExerciseId))
        {
            Demand(count, limits.SubmissionsPerExercise, "merge-too-many-submissions");
        }
    }

    /// <summary>Never refuses: the other seat is already gone, and its work may have grown since the limits were checked.</summary>
    public void Add(SessionWork work)
    {
        var feedback = FeedbackWith(work).Select(both => both.Aggregate((own, other) => own.MergedWith(other)));
        store.Submissions.Value = store.Submissions.Value with { All = WithSubmissions(work), Feedback = [.. feedback] };
        if (store.Library.Value.LastMerged == work.SessionId)
        {
            return;
        }

        workspace.KeepVersion();
        var isUnused = !workspace.Library.Has(workspace.Name);
        var merge = new LibraryMerge(store.Library.Value, work);
        store.Library.Value = merge.Result;

        // An unused editor would hide an added program of the same name, so it shows what the student last worked on.
        if (isUnused && (merge.NewestOf(work.OpenProgram) ?? merge.NewestOf(workspace.Name)) is { } newest)
        {
            workspace.Show(new(newest.Program, newest.Text), newest.WrittenAt);
        }
    }

    private static void Demand(long amount, int limit, string refusal) => RefusedException.ThrowIf(amount > limit, refusal, amount, limit);

    private static (string, DateTimeOffset, string) Identity(StoredSubmission stored) =>
        (stored.Submission.ExerciseId, stored.Submission.At, stored.Submission.Revision);

    private IEnumerable<IEnumerable<StoredFeedback>> FeedbackWith(SessionWork work) =>
        store.Submissions.Value.Feedback.Concat(work.Feedback).GroupBy(feedback => (feedback.SheetId, feedback.ExerciseId));

    /// <summary>
    /// Both seats' submissions in order of time, because the highest number must be the student's last. Each keeps its
    /// number unless an earlier one needs it.
    /// </summary>
    private List<StoredSubmission> WithSubmissions(SessionWork work)
    {
        var own = store.Submissions.Value.All;
        var present = own.Select(Identity).ToHashSet();
        var added = work.Submissions.Where(stored => !present.Contains(Identity(stored))).ToList();
        var mixed = added.Select(stored => stored.Submission.ExerciseId).ToHashSet();
        var byMixing = own.ToLookup(stored => mixed.Contains(stored.Submission.ExerciseId));

        List<StoredSubmission> all = [.. byMixing[false]];
        Dictionary<string, int> lastNumbers = [];
        foreach (var stored in byMixing[true].Concat(added).OrderBy(stored => stored.Submission.At))
        {
            var submission = stored.Submission;
            var number = Math.Max(submission.Number, lastNumbers.GetValueOrDefault(submission.ExerciseId) + 1);
            lastNumbers[submission.ExerciseId] = number;
            all.Add(stored with { Submission = submission with { Number = number } });
        }

        return all;
    }
}
