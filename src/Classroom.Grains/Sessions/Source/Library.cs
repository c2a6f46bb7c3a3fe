namespace Classroom.Grains;

/// <summary>A student's programs, each a name with its last versions. The newest version of a program is never dropped.</summary>
internal sealed class Library(Document<StoredLibrary> document, GrainServices services)
{
    private const int VersionsPerProgram = 20;

    // Versions kept by runs that are closer together than this replace one another.
    private static readonly TimeSpan _routineSpacing = TimeSpan.FromMinutes(2);

    private (StoredLibrary? Of, bool Hides, LibraryView View) _view = (null, false, LibraryView.Empty);

    /// <summary>True while the student's exam is running.</summary>
    public bool HidesEarlierPrograms { get; set; }

    public LibraryView View
    {
        get
        {
            if (!ReferenceEquals(_view.Of, document.Value) || _view.Hides != HidesEarlierPrograms)
            {
                var programs = Versions.GroupBy(version => version.Program).Where(program => !IsHidden(program.Key));
                var offered = document.Value.Offered is { } name && !IsHidden(name) ? name : null;
                _view = (document.Value, HidesEarlierPrograms, new([.. programs.Select(Entry)], offered));
            }

            return _view.View;
        }
    }

    public IEnumerable<string> Names => Versions.Select(version => version.Program).Distinct();

    public IReadOnlyList<ExerciseProgram> Assignments => document.Value.Assignments;

    private IReadOnlyList<StoredVersion> Versions => document.Value.Versions;

    public bool Has(string name) => Names.Contains(name);

    public bool IsHidden(string name) => HidesEarlierPrograms && document.Value.LastExam?.EarlierPrograms.Contains(name) == true;

    public void DemandNotHidden(string name) => RefusedException.ThrowIf(IsHidden(name), RefusedException.ExamRunning);

    public IEnumerable<SourceFile> Newest() => Names.Select(Newest);

    public SourceFile Newest(string name) => FileOf(Versions.LastOrDefault(version => version.Program == name));

    public SourceFile Version(int id) => FileOf(Versions.FirstOrDefault(version => version.Id == id));

    public ExerciseProgram? ProgramFor(string exerciseId) => Assignments.FirstOrDefault(program => program.ExerciseId == exerciseId);

    public string? ExerciseOf(string name) => Assignments.FirstOrDefault(program => program.Name == name)?.ExerciseId;

    /// <summary>An exercise has one program, and a program has one exercise.</summary>
    public void Assign(ExerciseProgram program) => document.Value = document.Value with
    {
        Assignments = [.. Assignments.Where(other => other.ExerciseId != program.ExerciseId && other.Name != program.Name), program],
    };

    public DateTimeOffset? LastKeptAt(string name) => Versions.LastOrDefault(version => version.Program == name)?.At;

    public StoredVersion? LastWrittenBefore(string name, DateTimeOffset time) =>
        Versions.LastOrDefault(version => version.Program == name && (version.WrittenAt ?? version.At) < time);

    /// <summary>Adds a version, unless it is the same as the program's newest.</summary>
    /// <param name="isRoutine">True when nothing is about to replace the text.</param>
    /// <param name="mayRefuse">False for text that is already the student's, which is kept whatever the limits.</param>
    /// <param name="writtenAt">When the program got this text; null for now.</param>
    public void Keep(string name, string text, bool isRoutine = false, bool mayRefuse = true, DateTimeOffset? writtenAt = null)
    {
        var newest = Versions.LastOrDefault(version => version.Program == name);
        if (mayRefuse && (newest is null || text.Length > newest.Text.Length))
        {
            // The programs of exercises do not count: a term can have more exercises than the limit.
            var most = services.Limits.ProgramsPerStudent;
            RefusedException.ThrowIf(newest is null && Names.Count() - Assignments.Count >= most, "too-many-programs", most);
            DemandSpace(name, text.Length);
        }

        if (newest is not null && newest.Text == text && (isRoutine || !newest.IsRoutine))
        {
            return;
        }

        var isRecent = isRoutine && services.Now - newest?.At < _routineSpacing;
        var replaced = newest is { IsRoutine: true } && (newest.Text == text || isRecent) ? newest : null;
        var added = new StoredVersion(document.Value.LastVersionId + 1, name, replaced?.At ?? services.Now, text, isRoutine)
        {
            WrittenAt = newest?.Text == text ? newest.WrittenAt : writtenAt ?? services.Now,
        };
        document.Value = document.Value with
        {
            Versions = Trim([.. Versions.Where(version => version.Id != replaced?.Id), added]),
            LastVersionId = added.Id,
        };
    }

    /// <summary>Refuses to let a program grow to where the newest versions alone would pass the limit.</summary>
    public void DemandSpace(string name, int characters)
    {
        var others = Newest().Where(file => file.Name != name).Sum(file => (long)file.Text.Length);
        var most = services.Limits.LibraryCharacters;
        RefusedException.ThrowIf(others + characters > most, "library-full", most);
    }

    public void Rename(string name, string to) => document.Value = document.Value with
    {
        Versions = [.. Versions.Select(version => version.Program == name ? version with { Program = to } : version)],
        Assignments = [.. Assignments.Select(program => program.Name == name ? program with { Name = to } : program)],
    };

    public void Delete(string name)
    {
        RefusedException.ThrowIf(!Has(name), "no-such-program");
        DemandNotHidden(name);
        document.Value = document.Value with
        {
            Versions = [.. Versions.Where(version => version.Program != name)],
            Assignments = [.. Assignments.Where(program => program.Name != name)],
        };
        Withdraw(name);
    }

    public void Offer(string name) => document.Value = document.Value with { Offered = name };

    public void Withdraw(string name)
    {
        if (document.Value.Offered == name)
        {
            document.Value = document.Value with { Offered = null };
        }
    }

    private static SourceFile FileOf(StoredVersion? version) =>
        version is null ? throw new RefusedException("no-such-program") : new(version.Program, version.Text);

    private static ProgramEntry Entry(IGrouping<string, StoredVersion> versions) =>
        new(versions.Key, [.. versions.Select(version => new VersionEntry(version.Id, version.At, version.Text.AsSpan().Count('\n') + 1))]);

    private List<StoredVersion> Trim(List<StoredVersion> versions)
    {
        var excess = versions.Sum(version => (long)version.Text.Length) - services.Limits.LibraryCharacters;
        var counts = versions.CountBy(version => version.Program).ToDictionary();
        versions.RemoveAll(version =>
        {
            var isDropped = counts[version.Program] > (excess > 0 ? 1 : VersionsPerProgram);
            counts[version.Program] -= isDropped ? 1 : 0;
            excess -= isDropped ? version.Text.Length : 0;
            return isDropped;
        });
        return versions;
    }
}
