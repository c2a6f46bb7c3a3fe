using System.Collections.Immutable;
using Ens.Machine;

namespace Classroom.Grains;

/// <summary>A class's exercises, whole, and its sheets. A student may be sent an exercise only as an <see cref="ExerciseSheet"/>.</summary>
[StoredFormat(1)]
internal sealed record StoredExercises
{
    public static StoredExercises None { get; } = new();

    /// <summary>In the order they were added.</summary>
    public IReadOnlyList<ExerciseEntry> Entries { get; init; } = [];

    public ImmutableDictionary<string, Exercise> ById { get; init; } = ImmutableDictionary<string, Exercise>.Empty;

    public string? OpenId { get; init; }

    /// <summary>In the order they were added. They are stored with the exercises, so a sheet never names a deleted one.</summary>
    public IReadOnlyList<Sheet> Sheets { get; init; } = [];

    public ExerciseEntry Entry(string id) =>
        Entries.FirstOrDefault(entry => entry.Id == id) ?? throw new RefusedException("no-such-exercise");

    public VersionedExercise Read(string id) => new(Entry(id), ById[id]);

    public ExerciseSheet? Sheet() => OpenId is null ? null : ExerciseSheet.Of(Entry(OpenId), ById[OpenId]);

    /// <summary>Adds an exercise, or replaces the one with that id.</summary>
    public StoredExercises With(string id, Exercise exercise, Limits limits)
    {
        var (old, most) = (Entries.FirstOrDefault(entry => entry.Id == id), limits.ExercisesPerClassroom);
        RefusedException.ThrowIf(old is null && Entries.Count >= most, "too-many-exercises", most);
        RefusedException.ThrowIf(
            Entries.Any(other => other != old && other.Title.Equals(exercise.Title, StringComparison.OrdinalIgnoreCase)),
            "exercise-exists",
            exercise.Title);

        // Versions are random: a hash would let a student test guesses at the hidden cases.
        var casesVersion = old is not null && WhatIsChecked(ById[id]) == WhatIsChecked(exercise) ? old.CasesVersion : Secret.NewId();
        var saved = new ExerciseEntry(id, exercise.Title, exercise.Machine, exercise.Cases.Count, Secret.NewId(), casesVersion)
        {
            Points = exercise.StatesPoints() ? exercise.PointsPossible() : null,
        };
        return this with
        {
            Entries = old is null ? [.. Entries, saved] : [.. Entries.Select(entry => entry == old ? saved : entry)],
            ById = ById.SetItem(id, exercise),
        };
    }

    public StoredExercises Without(string id) => this with
    {
        Entries = [.. Entries.Where(entry => entry.Id != id)],
        ById = ById.Remove(id),
        OpenId = OpenId == id ? null : OpenId,
        Sheets = [.. Sheets.Select(sheet => sheet with { ExerciseIds = [.. sheet.ExerciseIds.Where(other => other != id)] })],
    };

    public Sheet FindSheet(string id) => Sheets.FirstOrDefault(sheet => sheet.Id == id) ?? throw new RefusedException("no-such-sheet");

    /// <summary>Adds a sheet, or replaces the one with its id.</summary>
    public StoredExercises WithSheet(Sheet saved) => this with
    {
        Sheets = Sheets.Any(sheet => sheet.Id == saved.Id)
            ? [.. Sheets.Select(sheet => sheet.Id == saved.Id ? saved : sheet)]
            : [.. Sheets, saved],
    };

    public StoredExercises WithoutSheet(string id) => this with { Sheets = [.. Sheets.Where(sheet => sheet.Id != id)] };

    public StoredExercises Opening(string id, MachineSetup setup)
    {
        Entry(id).DemandMachine(setup);
        return this with { OpenId = id };
    }

    public StoredExercises ClosedUnlessFor(MachineDefinition machine) =>
        OpenId is null || Entry(OpenId).Machine == machine.Id ? this : this with { OpenId = null };

    private static string WhatIsChecked(Exercise exercise) =>
        ExerciseFile.Write(exercise with { Title = "", Statement = "", Starter = "", Solution = null });
}

[Alias("versioned-exercise")]
internal sealed record VersionedExercise(ExerciseEntry Entry, Exercise Exercise);
