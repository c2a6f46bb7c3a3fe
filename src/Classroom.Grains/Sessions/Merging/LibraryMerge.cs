namespace Classroom.Grains;

/// <summary>A library with another session's programs added to it.</summary>
internal sealed class LibraryMerge
{
    private readonly SessionWork _work;
    private readonly ILookup<string, StoredVersion> _own;

    // The name in the result of each of the other session's programs that is there.
    private readonly Dictionary<string, string> _names = [];

    public LibraryMerge(StoredLibrary library, SessionWork work)
    {
        _work = work;
        _own = library.Versions.ToLookup(version => version.Program);
        StoredVersion[] added = [.. NewVersions().Select((version, index) => version with { Id = library.LastVersionId + index + 1 })];
        StoredVersion[] versions = [.. library.Versions, .. added];
        Result = library with
        {
            Versions = versions,
            LastVersionId = library.LastVersionId + added.Length,
            Assignments = OneForEachExercise(library.Assignments, versions),
            LastMerged = work.SessionId,
        };
    }

    public StoredLibrary Result { get; }

    /// <summary>The newest version of one of the other session's programs; null if it was not added.</summary>
    public StoredVersion? NewestOf(string program) =>
        Result.Versions.LastOrDefault(version => version.Program == _names.GetValueOrDefault(program));

    private static bool IsStarter(StoredVersion version, ExerciseProgram? program) =>
        version.Text.Length == 0 || SourceText.Of(version.Text).Revision == program?.StarterRevision;

    private List<StoredVersion> NewVersions()
    {
        var ownNames = _own.Select(program => program.Key).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var taken = ownNames.Concat(_work.Versions.Select(version => version.Program)).ToHashSet();
        List<StoredVersion> added = [];
        foreach (var versions in _work.Versions.GroupBy(version => version.Program))
        {
            var name = versions.Key;
            var assignment = _work.Assignments.FirstOrDefault(program => program.Name == name);
            var changed = versions.Where(version => !IsStarter(version, assignment)).ToList();
            if (changed.Count == 0)
            {
                continue;
            }

            // A program that staff sent to both seats is not added twice.
            if (changed.TrueForAll(version => version.Text == _own[name].LastOrDefault()?.Text))
            {
                _names[name] = name;
                continue;
            }

            _names[name] = ownNames.Contains(name)
                ? UserText.Unique(Path.GetFileNameWithoutExtension(name), taken, Path.GetExtension(name))
                : name;
            taken.Add(_names[name]);
            added.AddRange(versions.Select(version => version with { Program = _names[name] }));
        }

        return added;
    }

    /// <summary>When both seats have a program for an exercise, it gets the one that the student changed last.</summary>
    private ExerciseProgram[] OneForEachExercise(IReadOnlyList<ExerciseProgram> own, StoredVersion[] versions)
    {
        var others = _work.Assignments
            .Where(program => _names.ContainsKey(program.Name))
            .Select(program => program with { Name = _names[program.Name] });
        return
        [
            .. own.Concat(others)
                .DistinctBy(program => program.Name)
                .GroupBy(program => program.ExerciseId, (_, rivals) => rivals.MaxBy(ChangedAt)!),
        ];

        DateTimeOffset ChangedAt(ExerciseProgram program) =>
            versions.Last(version => version.Program == program.Name) is var newest && IsStarter(newest, program)
                ? DateTimeOffset.MinValue
                : newest.WrittenAt ?? newest.At;
    }
}
