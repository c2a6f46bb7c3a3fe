using CsCheck;
using Ens.Machine.Tests.Properties;
using static Ens.Machine.Tests.Debugging.States;

namespace Ens.Machine.Tests.Debugging;

[Trait("Area", "Debugger")]
public sealed class ViewingTests
{
    public static TheoryData<string> Machines => Seeded.Machines;

    [Fact]
    public void ADeltaHasItsPublishedForm()
    {
        var debugger = Debug("CALL /f\nf: WRINT #7");
        var before = debugger.Capture();
        debugger.Do(Goal.Run(2));

        Assert.Equal(
            """
            {"step":2,"pc":4,"registers":{"14":65534,"15":4},"memory":{"65535":[2]},"stack":{"depth":1,"rows":{"0":[65535,2]}},
            "calls":{"depth":1,"rows":{"0":[0,2]}},"console":{"start":0,"at":0,"text":"7"}}
            """.ReplaceLineEndings(""),
            Json(debugger.Capture().DeltaFrom(before)! with { Explanation = null }));
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void NineStepsInTenTakeUnder260Bytes(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        var sizes = new List<int>();
        foreach (var debugger in Programs.Images(machine).Select(program => new Debugger(machine, program, new())))
        {
            debugger.Type("5\n3");
            for (var before = debugger.Capture(); debugger.Step < 200
                && debugger.Do(Goal.Step) == Outcome.Done; before = debugger.Capture())
            {
                sizes.Add(Json(debugger.Capture().DeltaFrom(before)).Length);
            }
        }

        Assert.InRange(sizes.Order().ElementAt(sizes.Count * 9 / 10), 1, 260);
    }

    [Fact]
    public void PartsThatADeltaLeavesAloneKeepTheirInstances()
    {
        var debugger = Debug("WRINT #1\nPUSH #2\nMOVE #3, /100");
        debugger.Do(Goal.Run(2));
        var before = debugger.Capture();
        debugger.Do(Goal.Step);

        var after = before.Apply(debugger.Capture().DeltaFrom(before)!);

        Assert.Equal([new(100, 0, 3)], after.ChangedCells(before));
        Assert.Equal<object>(
            [before.Flags, before.Stack, before.Calls, before.Devices, before.Console],
            [after.Flags, after.Stack, after.Calls, after.Devices, after.Console],
            ReferenceEquals);
    }

    [Fact]
    public void ADeepStackIsFollowedUpAndDown()
    {
        var debugger = Debug("MOVE #300, .R1\nCALL /f\nHALT\nf: DEC .R1\nBZ /back\nCALL /f\nback: RET");
        var viewer = MachineState.Blank(debugger.Machine);
        while (debugger.Do(Goal.Run(7)) == Outcome.StepLimit)
        {
            viewer = Follow(viewer, debugger.Capture().DeltaFrom(viewer));
            AssertSame(debugger.Machine, debugger.Capture(), viewer);
        }

        Assert.True(debugger.Halted);
    }

    [Fact]
    public void AnyConsoleBecomesAnyOtherThroughItsDelta()
    {
        var piece = Gen.Select(
            Gen.OneOf("a", "ab\n", "😀"),
            Gen.OneOf(1, 5, 1024, 2048, 3000),
            (text, times) => string.Concat(Enumerable.Repeat(text, times)));
        Gen.Select(piece.Array[0, 3], piece.Array[0, 2], piece.Array[0, 2], Gen.OneOf(10, 2048, 5001, 50_000)).Check(300, sample =>
        {
            var (common, left, right, keep) = sample;
            ConsoleText Grow(ConsoleText text, string[] pieces) => pieces.Aggregate(text, (sum, more) => sum.Append(more, keep));
            var trunk = Grow(ConsoleText.Empty, common);
            var (from, to, whole) = (Grow(trunk, left), Grow(trunk, right), string.Concat([.. common, .. right]));

            var followed = to.DeltaFrom(from) is { } delta ? from.Apply(delta) : from;

            Assert.Equal(
                (whole.Length, whole[Math.Max(0, whole.Length - keep)..].TrimStart("😀"[1])), (followed.End, followed.ToString()));
        });
    }

    [Fact]
    public void RewindingAFullConsoleSendsOnlyWhatHadBeenDropped()
    {
        var earlier = ConsoleText.Empty.Append("abcdefgh", keep: 6);

        Assert.Equal(new(2, 8, "", "cd"), earlier.DeltaFrom(earlier.Append("ij", keep: 6)));
    }

    [Fact]
    public void TheMapFollowsTheLaterOfOverlappingStatements()
    {
        var map = new ProgramMap(
            new() { Statements = [new(1, 10, 20, false), new(3, 14, 2, true), new(4, 16, 1, true), new(7, 0, 2, true)] });

        Assert.Equal([null, 7, null, 1, 3, 4, 1, null], ((int[])[-1, 1, 2, 13, 15, 16, 29, 30]).Select(map.LineAt));
        Assert.Equal([14, 14, 16, 0, null], ((int[])[1, 3, 4, 5, 8]).Select(map.AddressOf));
        Assert.Equal(
            [new(0, 2, RegionKind.Code), new(10, 14, RegionKind.Data), new(14, 17, RegionKind.Code), new(17, 30, RegionKind.Data)],
            map.Regions);
        Assert.Equal([RegionKind.Code, null, RegionKind.Data], ((int[])[16, 5, 17]).Select(map.RegionAt));
    }

    [Fact]
    public void CodeOutsideMemoryHasLinesButNoRegion()
    {
        var map = new ProgramMap(new() { Code = [0], Statements = [new(2, 0, 1, true)] });

        Assert.Equal((2, null), (map.LineAt(0), map.RegionAt(0)));
    }
}
