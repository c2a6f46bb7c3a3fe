using Classroom.Grains;
using Classroom.Web;
using Ens.Machine;

namespace Classroom.Tests.Teaching;

[Trait("Area", "Teaching")]
public sealed class WallTests
{
    private static readonly DateTimeOffset Now = DateTimeOffset.UnixEpoch.AddYears(50);
    private static readonly SessionSummary Working = new() { IsPresent = true, PresentSince = Ago(60), LastActivity = Ago(1) };

    private static readonly Dictionary<string, (Tile Tile, Concern? Expected)> Cases = new()
    {
        ["working"] = (TileOf(Working), null),
        ["errors for a moment"] = (TileOf(Working with { FailingSince = Ago(2.9) }), null),
        ["errors for minutes"] = (TileOf(Working with { FailingSince = Ago(3) }), new(ConcernKind.FailingToAssemble, 3)),
        ["errors, but away"] = (TileOf(Working with { FailingSince = Ago(30), IsPresent = false }), null),
        ["errors before faults"] = (TileOf(Working with { FailingSince = Ago(5), Faults = 9 }), new(ConcernKind.FailingToAssemble, 5)),
        ["two faults"] = (TileOf(Working with { Faults = 2 }), null),
        ["three faults"] = (TileOf(Working with { Faults = 3 }), new(ConcernKind.RepeatedFaults, 3)),
        ["step limit"] = (TileOf(Working with { Stop = Outcome.StepLimit }), new(ConcernKind.StepLimit)),
        ["breakpoint"] = (TileOf(Working with { Stop = Outcome.Breakpoint }), null),
        ["thinking"] = (TileOf(Working with { LastActivity = Ago(9.9) }), null),
        ["idle"] = (TileOf(Working with { LastActivity = Ago(10) }), new(ConcernKind.Idle, 10)),
        ["never started"] = (TileOf(Working with { LastActivity = null }), new(ConcernKind.Idle, 60)),
        ["just back"] = (TileOf(Working with { LastActivity = Ago(10_000), PresentSince = Ago(1) }), null),
        ["watching a run"] = (TileOf(Working with { LastActivity = Ago(20), State = RunState.Running }), null),
        ["paused by staff"] = (TileOf(Working with { LastActivity = Ago(20) }) with { Hold = new("") }, null),
        ["unreadable"] = (TileOf(new() { IsUnavailable = true }), new(ConcernKind.Unavailable)),
        ["never opened"] = (TileOf(new() { IsUnavailable = true }) with { IsUnclaimed = true }, null),
        ["removed"] = (TileOf(Working with { Faults = 3 }) with { IsRemoved = true }, null),
    };

    public static TheoryData<string> Situations => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Situations))]
    public void AttentionGoesToThoseWhoAreStuck(string situation) =>
        Assert.Equal(Cases[situation].Expected, Attention.Of(Cases[situation].Tile, handRaised: null, Now));

    [Fact]
    public void ARaisedHandComesFirstEvenFromSomeoneAway() =>
        Assert.Equal(new(ConcernKind.AskedForHelp, 4), Attention.Of(TileOf(new() { Faults = 3 }), Ago(4), Now));

    [Fact]
    public void TroubleOfOneKindIsGroupedAmongThosePresent()
    {
        Message move = new("mode", "MOVE"), label = new("label", "a");
        Message[] troubles = [label, new("mode", "ADD"), move, move, label, new("alone")];
        Tile[] tiles = [.. troubles.Select(trouble => TileOf(Working with { Trouble = trouble })), TileOf(new() { Trouble = move })];

        var groups = SharedTrouble.Among(tiles);

        Assert.Equal([new(move, 3, IsExact: false), new(label, 2, IsExact: true)], groups);
        Assert.All(groups, group => Assert.Equal(group.Students, tiles.Count(group.Includes)));
    }

    [Fact]
    public void TilesHeldStillKeepTheirPlacesButNotTheirOldContents()
    {
        var wall = new WallArrangement { Filter = WallFilter.NeedsAttention, Order = WallOrder.Attention };
        wall.Arrange([Face("a", ConcernKind.Idle), Face("b", ConcernKind.StepLimit), Face("c")], holdStill: false);
        TileFace[] later = [Face("a", ConcernKind.StepLimit), Face("b"), Face("c", ConcernKind.AskedForHelp)];

        wall.Arrange(later, holdStill: true);
        Assert.Equal([later[1], later[0], later[2]], wall.Shown);

        wall.Arrange(later, holdStill: false);
        Assert.Equal([later[2], later[0]], wall.Shown);
    }

    [Fact]
    public void SearchIgnoresCaseAndAccentsAndNamesSortByTheirNumbers()
    {
        var wall = new WallArrangement { Search = " INES ", Order = WallOrder.Name };

        wall.Arrange([Face("Inés 10"), Face("Luis"), Face("Inés 9")], holdStill: false);

        Assert.Equal(["Inés 9", "Inés 10"], wall.Shown.Select(face => face.Name));
    }

    private static DateTimeOffset Ago(double minutes) => Now.AddMinutes(-minutes);

    private static Tile TileOf(SessionSummary summary) => new("id", 1, "Ana", false, null, summary);

    private static TileFace Face(string name, ConcernKind? concern = null) =>
        new(TileOf(Working) with { SessionId = name }, name, concern is { } kind ? new(kind) : null);
}
