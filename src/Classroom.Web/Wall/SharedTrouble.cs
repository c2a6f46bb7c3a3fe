namespace Classroom.Web;

/// <summary>An error or fault that several students have at once.</summary>
/// <param name="Trouble">The message of the first of them.</param>
/// <param name="IsExact">False when their messages are of one kind but differ in detail, such as the name of a label.</param>
public sealed record SharedTrouble(Message Trouble, int Students, bool IsExact)
{
    /// <summary>One group for each kind of trouble that two or more have, and for each message that they share; largest first.</summary>
    internal static IReadOnlyList<SharedTrouble> Among(IEnumerable<Tile> tiles) =>
    [
        .. tiles.Select(Of).OfType<Message>()
            .GroupBy(trouble => trouble.Code)
            .SelectMany(Split)
            .Where(group => group.Students > 1)
            .OrderByDescending(group => group.Students),
    ];

    internal bool Includes(Tile tile) => Of(tile) is { } trouble && (IsExact ? trouble == Trouble : trouble.Code == Trouble.Code);

    internal bool IsSameAs(SharedTrouble? other) =>
        other?.IsExact == IsExact && (IsExact ? other.Trouble == Trouble : other.Trouble.Code == Trouble.Code);

    private static Message? Of(Tile tile) => tile is { IsRemoved: false, Summary.IsPresent: true } ? tile.Summary.Trouble : null;

    // The kind as a whole is worth a line only when it brings together students whom no exact message does.
    private static IEnumerable<SharedTrouble> Split(IEnumerable<Message> ofOneKind)
    {
        List<SharedTrouble> exact = [.. ofOneKind.CountBy(trouble => trouble).Select(same => new SharedTrouble(same.Key, same.Value, true))];
        return exact.Count(group => group.Students == 1) > 1
            ? exact.Append(new(exact[0].Trouble, exact.Sum(group => group.Students), IsExact: false))
            : exact;
    }
}
