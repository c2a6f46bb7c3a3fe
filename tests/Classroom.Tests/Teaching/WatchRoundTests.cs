using Classroom.Grains;
using Classroom.Web;

namespace Classroom.Tests.Teaching;

[Trait("Area", "Teaching")]
public sealed class WatchRoundTests
{
    private static readonly TileFace[] _faces =
    [
        Face("d", "A", ConcernKind.Idle), Face("c", "B"), Face("b", "A", ConcernKind.StepLimit), Face("a", "A"),
        new(Face("unclaimed", "A").Tile with { IsUnclaimed = true }, "unclaimed"),
        new(Face("removed", "A").Tile with { IsRemoved = true }, "removed"),
    ];

    private static readonly Board _board = Queue("a", "c", "d");

    [Theory]
    [InlineData(RoundKind.Wall, null, "Everyone", "Joining", "d c b a")]
    [InlineData(RoundKind.Wall, "A", "Everyone", "Name", "a b d")]
    [InlineData(RoundKind.Wall, "gone", "Everyone", "Name", "a b c d")]
    [InlineData(RoundKind.Wall, null, "NeedsAttention", "Joining", "d b")]
    [InlineData(RoundKind.Queue, null, "NeedsAttention", "Name", "a c d")]
    [InlineData(RoundKind.Queue, "A", "Everyone", "Joining", "a d")]
    [InlineData(RoundKind.Attention, null, "Running", "Joining", "b d")]
    public void NextGoesThroughTheListThatWasClicked(RoundKind kind, string? group, string filter, string order, string expected)
    {
        var wall = new WallArrangement { Group = group, Filter = Enum.Parse<WallFilter>(filter), Order = Enum.Parse<WallOrder>(order) };
        var round = new WatchRound(kind, wall);
        List<string> visited = [expected[..1]];

        while (round.PlaceOf(visited[^1], _faces, _board).Next is { } next)
        {
            visited.Add(next);
        }

        Assert.Equal(expected, string.Join(' ', visited));
    }

    [Fact]
    public void AStudentWhoLeavesTheListWhileInViewKeepsTheirNeighbours()
    {
        var round = new WatchRound(RoundKind.Queue, new());
        round.PlaceOf("c", _faces, _board);

        var place = round.PlaceOf("c", _faces, Queue("a", "d"));

        Assert.Equal(("a", "d"), (place.Previous, place.Next));
    }

    [Fact]
    public void OthersWhoLeaveTheListAreSkipped()
    {
        var round = new WatchRound(RoundKind.Queue, new());
        round.PlaceOf("a", _faces, _board);

        Assert.Equal("d", round.PlaceOf("a", _faces, Queue("a", "d")).Next);
    }

    [Fact]
    public void AStudentOutsideTheFilterIsPlacedByTheWallsOrder()
    {
        var place = new WatchRound(RoundKind.Wall, new() { Filter = WallFilter.NeedsAttention }).PlaceOf("c", _faces, _board);

        Assert.Equal(("d", "b"), (place.Previous, place.Next));
    }

    private static Board Queue(params string[] ids) => new()
    {
        Groups = [new("A", ["d", "b", "a"]), new("B", ["c"])],
        Help = [.. ids.Select((id, index) => new HelpRequest(id, Note: "", DateTimeOffset.UnixEpoch, index + 1))],
    };

    private static TileFace Face(string id, string group, ConcernKind? concern = null) => new(
        new(id, Number: 1, id, IsRemoved: false, Hold: null, SessionSummary.Unknown) { Group = group },
        id,
        concern is { } kind ? new(kind) : null);
}
