namespace Classroom.Grains;

/// <summary>
/// Submits the text that each exercise's program had at the student's due time. It runs before every change to a program, so that
/// text is still there however long after the due time the session is next activated.
/// </summary>
internal sealed class WorkCollector(
    Document<StoredSubmissions> document, SessionSheets sheets, Workspace workspace, SessionAccess access, Limits limits)
{
    // A due time that is moved into the past can only collect a text that was kept as a version.
    private static readonly TimeSpan _versionSpacing = TimeSpan.FromMinutes(5);

    private IReadOnlyList<Sheet>? _collectedFor;
    private DateTimeOffset? _nextDue;

    public void BeforeTextChanges(DateTimeOffset now)
    {
        Collect(now);
        if (sheets.OwnExercise is not null && now - workspace.Library.LastKeptAt(workspace.Name) >= _versionSpacing)
        {
            workspace.KeepVersion(isRoutine: true);
        }
    }

    public void Collect(DateTimeOffset now)
    {
        var assigned = sheets.Assigned;
        var isUpToDate = ReferenceEquals(assigned, _collectedFor) && (_nextDue is null || now < _nextDue);
        if (isUpToDate || access.Rules?.Kind != SessionKind.Seat)
        {
            return;
        }

        _collectedFor = assigned;
        _nextDue = assigned.Where(sheet => sheet.DueAt > now).Min(sheet => sheet.DueAt);
        var due = assigned.Where(sheet => sheet.IsLateAt(now))
            .OrderBy(sheet => sheet.DueAt)
            .SelectMany(sheet => sheet.ExerciseIds.Select(id => new StoredCollection(id, sheet.DueAt!.Value)));
        foreach (var collection in due.Except(document.Value.Collections).ToList())
        {
            // The submission and the record of its collection are one write, so a restart can neither repeat nor skip it.
            var stored = document.Value;
            stored = Unsubmitted(collection) is { } work ? stored.With(work, limits, assigned) : stored;
            document.Value = stored with { Collections = [.. stored.Collections, collection] };
        }
    }

    private StoredSubmission? Unsubmitted(StoredCollection collection)
    {
        if (workspace.Library.ProgramFor(collection.ExerciseId) is not { } program)
        {
            return null;
        }

        // Versions are written before the open source, so this text is on disk before a later edit replaces it there.
        if (program.Name == workspace.Name)
        {
            workspace.KeepVersion();
        }

        if (workspace.Library.LastWrittenBefore(program.Name, collection.DueAt) is not { } version)
        {
            return null;
        }

        var revision = SourceText.Of(version.Text).Revision;
        var last = document.Value.All.LastOrDefault(
            stored => stored.Submission.ExerciseId == collection.ExerciseId && stored.Submission.At < collection.DueAt);
        if (string.IsNullOrWhiteSpace(version.Text) || revision == program.StarterRevision || version.Text == last?.Source)
        {
            return null;
        }

        var number = document.Value.NextNumber(collection.ExerciseId);
        var writtenAt = version.WrittenAt ?? version.At;
        var submission = new Submission(collection.ExerciseId, number, writtenAt, SourceFile.NameAsSource(program.Name), revision);
        return new(submission with { IsCollected = true }, version.Text);
    }
}
