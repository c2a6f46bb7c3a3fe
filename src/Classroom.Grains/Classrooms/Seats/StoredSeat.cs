namespace Classroom.Grains;

/// <summary>A student's place in a class.</summary>
/// <param name="Hold">A pause on this student alone.</param>
/// <param name="IsReleased">True when this student is excused from the pause on the class.</param>
internal sealed record StoredSeat(
    int Number,
    string Name,
    string TokenHash,
    string RecoveryHash,
    Hold? Hold = null,
    bool IsReleased = false,
    bool IsRemoved = false)
{
    /// <summary>The institution's id. It is text, so that leading zeros are kept.</summary>
    public string? StudentId { get; init; }

    public string? Email { get; init; }

    public string? Group { get; init; }

    /// <summary>Its place in the class list; null for a seat that is not on the list.</summary>
    public int? ListPosition { get; init; }

    /// <summary>True for a seat that nobody has opened since it was listed or reset. Its hashes are empty.</summary>
    public bool IsUnclaimed { get; init; }
}
