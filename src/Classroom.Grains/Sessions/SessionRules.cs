namespace Classroom.Grains;

/// <summary>What a classroom imposes on one of its sessions.</summary>
[Alias("session-rules")]
internal sealed record SessionRules(SessionKind Kind, MachineSetup Setup)
{
    /// <summary>Grows with every change to the classroom, so that a late message cannot undo a newer one.</summary>
    public long Version { get; init; }

    /// <summary>Grows when anyone's access ends, or their name or role changes.</summary>
    public long AccessVersion { get; init; }

    /// <summary>Null once the owner has been removed from the class.</summary>
    public Person? Owner { get; init; }

    public Hold? Hold { get; init; }

    /// <summary>Grows when the owner's credentials are ended, which ends every share link made before.</summary>
    public int LinkGeneration { get; init; }

    /// <inheritdoc cref="Standing.IsForMarking"/>
    public bool IsForMarking { get; init; }

    public bool IsProjected { get; init; }

    public bool StudentsMayShare { get; init; }

    public bool IsArchived { get; init; }

    public IReadOnlyList<Person> Staff { get; init; } = [];

    public IReadOnlyList<ExerciseEntry> Exercises { get; init; } = [];

    public string? OpenExerciseId { get; init; }

    /// <summary>All the class's sheets. <see cref="SessionSheets"/> picks the student's times, and hides those not opened.</summary>
    public IReadOnlyList<Sheet> Sheets { get; init; } = [];

    /// <summary>The owner's group, when the class has sheets.</summary>
    public string? Group { get; init; }

    /// <summary>For the projected session: the students who are in an exam, if there are any.</summary>
    public IReadOnlyCollection<string>? ExcludedFromAudience { get; init; }
}
