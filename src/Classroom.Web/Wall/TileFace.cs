namespace Classroom.Web;

/// <summary>All the data that a tile shows. A tile renders again only when this record changes.</summary>
/// <param name="Name">The student's name, or what stands for it while names are hidden.</param>
/// <param name="Quiet">The time since their last activity, as text; null before the first.</param>
public sealed record TileFace(Tile Tile, string Name, Concern? Concern = null, string? Quiet = null, bool IsProjected = false)
{
    public string SessionId => Tile.SessionId;

    internal static TileFace[] Of(IEnumerable<Tile> tiles, LiveClass lab, DateTimeOffset now)
    {
        var hands = lab.Board.Help.ToDictionary(request => request.SessionId, request => (DateTimeOffset?)request.At);
        return
        [
            .. tiles.Select(tile => new TileFace(
                tile,
                lab.NameOf(tile),
                Attention.Of(tile, hands.GetValueOrDefault(tile.SessionId), now),
                tile.Summary.LastActivity is { } last ? Elapsed.Text(now - last) : null,
                IsProjected: tile.SessionId == lab.Board.Projection?.SessionId)),
        ];
    }
}
