using System.Text.Json;
using Classroom.Grains;
using Microsoft.Extensions.DependencyInjection;
using Orleans.Serialization;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Tests.Grains;

[Trait("Area", "Sessions")]
public sealed class FrameTests(ClassroomApp app)
{
    [Fact]
    public void AnEditSurvivesJsonBetweenAnyTwoTexts()
    {
        // The three faces share a first or a second half, which is where an edit could cut one in two.
        string[] letters = ["", "a", "\n", "\U0001F600", "\U0001F601", "\U0001FA00"];
        var texts = (from a in letters from b in letters from c in letters select SourceText.Of(a + b + c)).Distinct().ToList();

        foreach (var (before, after) in from one in texts from other in texts select (one, other))
        {
            Assert.Equal(after, ThroughJson(after.EditFrom(before)) is { } edit ? before.Apply(edit) : before);
        }
    }

    [Theory]
    [InlineData("a|b|c", "x|a|b|c", "2 3 4")]
    [InlineData("  a|  b|  c", "  a|  x|  b|  c", "1 3 4")]
    [InlineData("a|b|c", "a|c", "1 - 2")]
    [InlineData("a|b|c", "a|bb|c", "1 2 3")]
    [InlineData("a|b|c", "a|b||c", "1 2 4")]
    [InlineData("a|bx|c", "a|b|x|c", "1 2 4")]
    [InlineData("a|b|c", "ab|c", "1 - 2")]
    [InlineData("a|b|c", "a|b|c|d", "1 2 3")]
    public void LinesAreFollowedThroughAnEdit(string before, string after, string expected)
    {
        var map = LineMap.Unedited.After(before.Replace('|', '\n'), after.Replace('|', '\n'));

        Assert.Equal(expected, string.Join(' ', Enumerable.Range(1, 3).Select(line => map.ToEdited(line) is { } now ? $"{now}" : "-")));
        Assert.All(Enumerable.Range(1, 3), line => Assert.Equal(line, map.ToEdited(line) is { } now ? map.ToAssembled(now) : line));
    }

    [Fact]
    public async Task ASnapshotAndItsFramesEqualANewSnapshot()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join();
        var page = ana.Watch();
        var betweenNodes = app.Services.GetRequiredService<Serializer>();
        SessionCommand[] commands =
        [
            new Step(), new Step(), new StepBack(), new Run(), new Reset(), new Input("7"), new Seek(2), new SetCell(300, 9),
            new SetSource(Sources.Count), new OpenSource("double.ens", Sources.Double), new SetSource("MOVE #1, #2"),
            new SetLineBreakpoint(3), new Point(PointTarget.Cell, 4), new Share(Role.GuestViewer, 5),
        ];
        var (random, sent, mirror) = (new Random(1), SessionView.Empty, SessionView.Empty);

        for (var turn = 0; turn < 40; turn++)
        {
            var command = commands[random.Next(commands.Length)];
            await ana.Refusal(betweenNodes.Deserialize<SessionCommand>(betweenNodes.SerializeToArray(command))!);
            await ana.Do(new Say($"{turn}"));
            var view = await page.Until(view => view.Chat.Count == turn + 1);
            Frame frame = view.FrameFrom(sent)!;
            (sent, mirror) = (view, mirror.Apply((SessionFrame)betweenNodes.Deserialize<Frame>(betweenNodes.SerializeToArray(frame))!));
            Assert.Equal(Snapshot(view), Snapshot(mirror));
        }
    }

    [Fact]
    [Trait("Area", "Faults")]
    public async Task AViewerThatStopsReadingDelaysNobodyAndThenGetsOnlyTheNewest()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Endless);
        var (stalled, reading) = (ana.Watch(lab.Instructor), ana.Watch());
        await stalled.First();

        for (var step = 1; step <= 50; step++)
        {
            await ana.Do(new Step());
            await reading.Until(view => view.Machine.Step == step);
        }

        List<long> seen = [];
        await stalled.Until(view =>
        {
            seen.Add(view.Machine.Step);
            return view.Machine.Step == 50;
        });
        Assert.Equal([0, 50], seen);
    }

    private static T ThroughJson<T>(T value) =>
        JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value, ContractJson.Options), ContractJson.Options)!;

    // Parts that are empty may or may not be in a snapshot, so they are compared as views hold them.
    private static string Snapshot(SessionView view) => JsonSerializer.Serialize(
        new object?[]
        {
            view.Setup, view.Source, view.Problems, view.Program, view.Lines, view.Run,
            view.Machine.DeltaFrom(SessionView.Empty.Machine), view.Marks,
            view.Log, view.Standing, view.File, view.Room, view.Chat, view.Gesture, view.Library, view.Links,
        },
        ContractJson.Options);
}
