namespace Classroom.Grains;

/// <summary>Adds another seat's work to this session. Adding the same work again changes nothing.</summary>
internal sealed class SessionMerging(SessionStore store, Workspace workspace, Limits limits)
{
    private StoredLibrary Library => store.Library.Value;

    private IReadOnlyList<StoredSubmission> Submissions => store.Submissions.Value.All;

    /// <summary>Refuses work that would take the session past a limit. Nothing is dropped to make room.</summary>
    public void DemandSpaceFor(SessionWork work)
    {
        var added = NewPrograms(work).Values.Select(versions => versions[^1].Text);
        string[] programs = [.. OwnPrograms().Select(program => program.Text), .. added];
        Demand(programs.Length, limits.ProgramsPerStudent, "merge-too-many-programs");
        Demand(programs.Sum(text => (long)text.Length), limits.LibraryCharacters, "merge-programs-too-large");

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
        store.Submissions.Value = store.Submissions.Value with { All = WithSubmissions(work) };
        if (Library.LastMerged == work.SessionId)
        {
            return;
        }

        var wasEmpty = OwnPrograms().All(program => program.Name != workspace.Name);
        var programs = NewPrograms(work);
        StoredVersion[] added =
            [.. programs.Values.SelectMany(versions => versions).Select((version, index) => version with { Id = NextId(index) })];
        store.Library.Value = Library with
        {
            Versions = [.. Library.Versions, .. added],
            LastVersionId = Library.LastVersionId + added.Length,
            LastMerged = work.SessionId,
        };

        // An empty editor would hide an added program of the same name, so it shows what the student last worked on.
        if (wasEmpty && (programs.GetValueOrDefault(work.OpenProgram) ?? programs.GetValueOrDefault(workspace.Name)) is [.., var newest])
        {
            workspace.Show(new(newest.Program, newest.Text));
        }

        int NextId(int index) => Library.LastVersionId + index + 1;
    }

    private static void Demand(long amount, int limit, string refusal) => RefusedException.ThrowIf(amount > limit, refusal, amount, limit);

    /// <summary>The newest text of each program. An editor that has never held anything is no program.</summary>
    private IEnumerable<SourceFile> OwnPrograms()
    {
        var others = workspace.Library.Newest().Where(program => program.Name != workspace.Name);
        var isUsed = workspace.Source.Text.Length > 0 || workspace.Library.Has(workspace.Name);
        return isUsed ? others.Append(new(workspace.Name, workspace.Source.Text)) : others;
    }

    /// <summary>The versions to add, under their new names, by the name that each program had.</summary>
    private Dictionary<string, StoredVersion[]> NewPrograms(SessionWork work)
    {
        var own = OwnPrograms().ToDictionary(program => program.Name, program => program.Text);
        var taken = own.Keys.Concat(work.Versions.Select(version => version.Program)).ToHashSet();
        Dictionary<string, StoredVersion[]> programs = [];
        foreach (var versions in work.Versions.GroupBy(version => version.Program))
        {
            // A program that staff sent to both seats, and that the other never changed, is not added twice.
            var name = versions.Key;
            if (versions.All(version => version.Text.Length == 0 || version.Text == own.GetValueOrDefault(name)))
            {
                continue;
            }

            var clashes = own.Keys.Contains(name, StringComparer.OrdinalIgnoreCase);
            var newName = clashes ? UserText.Unique(Path.GetFileNameWithoutExtension(name), taken, Path.GetExtension(name)) : name;
            taken.Add(newName);
            programs[name] = [.. versions.Select(version => version with { Program = newName })];
        }

        return programs;
    }

    /// <summary>The other's submissions get the numbers after this session's. One that is already here is known by its time.</summary>
    private List<StoredSubmission> WithSubmissions(SessionWork work)
    {
        List<StoredSubmission> all = [.. Submissions];
        var present = all.Select(Identity).ToHashSet();
        foreach (var stored in work.Submissions.Where(stored => !present.Contains(Identity(stored))))
        {
            var last = all.LastOrDefault(earlier => earlier.Submission.ExerciseId == stored.Submission.ExerciseId);
            all.Add(stored with { Submission = stored.Submission with { Number = (last?.Submission.Number ?? 0) + 1 } });
        }

        return all;

        static (string, DateTimeOffset, string) Identity(StoredSubmission stored) =>
            (stored.Submission.ExerciseId, stored.Submission.At, stored.Submission.Revision);
    }
}
