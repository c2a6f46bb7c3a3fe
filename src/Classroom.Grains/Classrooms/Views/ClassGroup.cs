namespace Classroom.Grains;

/// <summary>The students whose seats have one group's label.</summary>
/// <param name="SessionIds">In joining order, without removed students.</param>
/// <param name="Hold">The pause in force on the group, its own or the class's.</param>
public sealed record ClassGroup(string Name, IReadOnlyList<string> SessionIds, Hold? Hold = null)
{
    /// <summary>Compares the members one by one, so that a board with the same groups makes no frame.</summary>
    public bool Equals(ClassGroup? other) =>
        other is not null && Name == other.Name && Hold == other.Hold && SessionIds.SequenceEqual(other.SessionIds);

    public override int GetHashCode() => HashCode.Combine(Name, Hold, SessionIds.Count);
}
