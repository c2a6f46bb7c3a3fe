namespace Classroom.Web;

/// <summary>A kind of error, fault or cause that several students have at once.</summary>
/// <param name="Trouble">Its commonest message.</param>
/// <param name="IsExact">False when their messages differ in detail, such as an operand or the name of a label.</param>
public sealed record SharedTrouble(Message Trouble, int Students, bool IsExact)
{
    /// <summary>The largest group comes first.</summary>
    internal static IReadOnlyList<SharedTrouble> Among(IEnumerable<Tile> tiles) =>
    [
        .. from trouble in tiles.Select(Of).OfType<Message>()
           group trouble by trouble.Code into kind
           let students = kind.Count()
           let commonest = kind.CountBy(trouble => trouble).MaxBy(same => same.Value)
           where students > 1
           orderby students descending
           select new SharedTrouble(commonest.Key, students, IsExact: commonest.Value == students),
    ];

    internal bool Includes(Tile tile) => Of(tile)?.Code == Trouble.Code;

    internal bool IsSameAs(SharedTrouble? other) => other?.Trouble.Code == Trouble.Code;

    private static Message? Of(Tile tile) =>
        tile is { IsRemoved: false, Summary.IsPresent: true } ? tile.Summary.KindOfTrouble() : null;
}
