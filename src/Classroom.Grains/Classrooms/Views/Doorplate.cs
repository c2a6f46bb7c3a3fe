namespace Classroom.Grains;

/// <summary>What anyone with the class code may know about the class.</summary>
/// <param name="IsOpen">False when it is locked or archived.</param>
[Alias("class-description")]
public sealed record Doorplate(string ClassId, string Name, bool IsOpen)
{
    public Admission Admission { get; init; }

    /// <summary>True while some listed seat can be claimed with its id.</summary>
    public bool TakesIds { get; init; }
}
