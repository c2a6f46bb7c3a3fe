using System.Net;
using System.Net.Http.Json;
using Classroom.Grains;
using Classroom.Tests.Api;
using Ens.Machine;
using Microsoft.Extensions.DependencyInjection;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Tests.Grains;

/// <summary>Each limit just under and just over. Pages and the hub share these checks, which are in the grains.</summary>
[Trait("Area", "Security")]
public sealed class LimitTests(ClassroomApp app, LimitTests.SmallServer small) : IClassFixture<LimitTests.SmallServer>
{
    [Theory]
    [InlineData(2 << 20, "x", "source-too-large")]
    [InlineData(100_000, "\n", "source-too-long")]
    public async Task ASourceIsRefusedJustPastItsLimit(int limit, string unit, string code)
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join();
        await using var hub = await HubClient.Connect(app, ana.Seat.Token);
        var atLimit = ";" + string.Concat(Enumerable.Repeat(unit, unit == "x" ? limit - 1 : limit));

        var revision = (await hub.Send(ana.Id, new SetSource(atLimit))).Value!;
        var over = await hub.Send(ana.Id, new Edit(revision, 0, 0, unit));

        Assert.Equal(code, over.Refusal?.Code);
        Assert.Contains($"{limit}", over.Refusal?.Message);
        Assert.Equal(code, await ana.Refusal(new OpenSource("big.ens", atLimit + unit)));
        Assert.Equal(atLimit, (await ana.Watch().First()).Source.Text);
    }

    [Fact]
    public async Task DiagnosticsAndNestingStopAtTheirLimits()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: string.Concat(Enumerable.Repeat("WHAT\n", 201)));
        var page = ana.Watch();
        Assert.Equal(200, (await page.First()).Problems.Diagnostics.Count);

        await ana.Do(new SetSource($"ORG {new string('(', 200)}1{new string(')', 200)}"));
        await ana.Do(new Assemble());
        await ana.Do(new SetSource($"ORG {new string('(', 201)}1{new string(')', 201)}"));

        await page.Until(view => view.Problems.FirstError()?.Message.Code == "expression-too-deep");
    }

    [Fact]
    public async Task StudentsCannotRaiseTheClassesStepLimit()
    {
        await using var lab = await TestClass.Create(app, stepLimit: 500);
        var ana = await lab.Join();

        await ana.Do(new SetStepLimit(500));

        Assert.Equal("bad-step-limit", await ana.Refusal(new SetStepLimit(501)));
        await ana.Do(new SetStepLimit(501), lab.Instructor);
    }

    [Fact]
    public async Task ConsoleAndHistoryKeepOnlyTheirNewestPart()
    {
        await using var lab = await TestClass.Create(small.App);
        var ana = await lab.Join(source: "again: INSTR /100\nBR /again");
        await ana.Do(new Run());

        for (var line = 0; line < 40; line++)
        {
            await ana.Do(new Input(new('x', 4_096)));
        }

        Assert.Equal("text-too-long", await ana.Refusal(new Input(new('x', 4_097))));
        var machine = (await ana.Watch().First()).Machine;
        Assert.Equal(1_024, machine.Console.ToString().Length);
        Assert.InRange(machine.FirstStep, 1, machine.Step);
    }

    [Fact]
    public async Task CommandsAreCountedForEachPersonAndPauseAlwaysGetsThrough()
    {
        await using var lab = await TestClass.Create(small.App);
        var ana = await lab.Join();
        for (var sent = 0; sent < 100; sent++)
        {
            await ana.Do(new Step());
        }

        Assert.Equal("too-many-commands", await ana.Refusal(new Step()));
        await ana.Do(new Pause());
        await ana.Do(new Step(), lab.Instructor);

        small.Clock.Advance(TimeSpan.FromMilliseconds(11));
        await ana.Do(new Step());
        Assert.Equal("too-many-commands", await ana.Refusal(new Step()));
    }

    [Fact]
    public async Task AClassIsFullAtItsLimitOfPeopleNotPages()
    {
        await using var lab = await TestClass.Create(small.App);
        var ana = await lab.Join("Ana");
        await Task.WhenAll(ana.Watch().First(), ana.Watch().First(), ana.Watch().First());
        await lab.Join("Luis");

        Assert.Equal("class-full", (await Assert.ThrowsAsync<RefusedException>(() => lab.Join("Eva"))).Reason.Code);
        await lab.Do(new ClassCommand.RemoveStudent(ana.Id));
        await lab.Join("Eva");
    }

    [Fact]
    public async Task AStudentHasALimitedNumberOfPrograms()
    {
        await using var lab = await TestClass.Create(small.App);
        var ana = await lab.Join();
        await ana.Do(new OpenSource("one.ens", "NOP"));
        await ana.Do(new OpenSource("two.ens", "NOP"));

        Assert.Equal("too-many-programs", await ana.Refusal(new NewProgram()));
        await ana.Do(new DeleteProgram("one.ens"));
        await ana.Do(new NewProgram());
    }

    [Fact]
    public async Task AStudentsProgramsShareOneLimitHoweverTheyGrow()
    {
        await using var lab = await TestClass.Create(small.App);
        var ana = await lab.Join();
        await ana.Do(new OpenSource("one.ens", new(';', 600)));
        await ana.Do(new OpenSource("two.ens", ";"));

        await ana.Do(new SetSource(new(';', 400)));

        Assert.Equal("library-full", await ana.Refusal(new SetSource(new(';', 401))));
        Assert.Equal("library-full", await ana.Refusal(new OpenSource("one.ens", new(';', 601))));
    }

    [Fact]
    public async Task ASeatCannotBeRecoveredOverAndOver()
    {
        await using var lab = await TestClass.Create(small.App);
        var code = (await lab.Join()).Seat.RecoveryCode!;
        for (var move = 0; move < 5; move++)
        {
            await lab.Door.Recover(lab.Code, code, lab.Id);
        }

        var refused = await Assert.ThrowsAsync<RefusedException>(() => lab.Door.Recover(lab.Code, code, lab.Id));
        Assert.Equal("recovered-too-often", refused.Reason.Code);
    }

    [Fact]
    public async Task AConnectionHasALimitedNumberOfStreams()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join();
        await using var hub = await HubClient.Connect(app, ana.Seat.Token);
        for (var open = 0; open < 32; open++)
        {
            await hub.Stream("WatchSession", ana.Id).Next("\"you\"");
        }

        await hub.Stream("WatchBoard", lab.Id).Next("too-many-streams");
    }

    [Fact]
    public async Task PracticeSessionsAreCappedAndExpireWhenUnused()
    {
        var (door, sessions) = (small.App.Services.GetRequiredService<FrontDoor>(), small.App.Services.GetRequiredService<Sessions>());
        var (used, unused) = (await door.StartPractice(MachineCatalogue.Default), await door.StartPractice(MachineCatalogue.Default));
        (await sessions.Send(Actor.FromToken(used.Token), used.SessionId, new SetSource("HALT"))).Succeeded();
        var refused = await Assert.ThrowsAsync<RefusedException>(() => door.StartPractice(MachineCatalogue.Default));
        Assert.Equal("practice-full", refused.Reason.Code);

        small.Clock.Advance(TimeSpan.FromDays(13));
        await small.App.Grains.Practice().Sweep();
        Assert.Null(await sessions.Identify(Actor.FromToken(unused.Token), unused.SessionId));
        Assert.NotNull(await sessions.Identify(Actor.FromToken(used.Token), used.SessionId));

        small.Clock.Advance(TimeSpan.FromDays(2));
        await small.App.Grains.Practice().Sweep();
        Assert.Empty(await StoredRows.Mentioning(small.App, used.SessionId, unused.SessionId));
        await door.StartPractice(MachineCatalogue.Default);
    }

    [Fact]
    public async Task AShareLinkExpiresOnOpenPagesToo()
    {
        await using var lab = await TestClass.Create(small.App);
        var ana = await lab.Join();
        var guest = await ana.Invite(Role.GuestStepper, minutes: 10);
        var page = ana.Watch(guest);
        await page.First();

        small.Clock.Advance(TimeSpan.FromSeconds(599));
        await ana.Do(new Step(), guest);
        small.Clock.Advance(TimeSpan.FromSeconds(1));

        Assert.Equal(RefusedException.NotFound, await ana.Refusal(new Step(), guest));
        await page.Ended();
    }

    [Fact]
    public async Task ARunThatNobodyWatchesPausesItself()
    {
        await using var lab = await TestClass.Create(small.App);
        var ana = await lab.Join(source: Sources.Endless);
        await ana.Do(new SetSpeed(1));
        await ana.Do(new Run());

        small.Clock.Advance(TimeSpan.FromSeconds(31));

        await lab.WatchWall().Until(wall => wall.Tiles[ana.Id].Summary is { State: RunState.Paused, Step: > 0 });
        Assert.Equal("log.paused-unwatched", (await ana.Watch().First()).Log[^1].Message.Code);
    }

    [Fact]
    [Trait("Area", "Faults")]
    public async Task ClosedPagesLeaveNoSubscription()
    {
        var feeds = small.App.Services.GetRequiredService<NodeFeeds>();
        var lab = await TestClass.Create(small.App);
        var ana = await lab.Join();
        await Task.WhenAll(
            ana.Watch().First(), ana.Watch(lab.Instructor).First(), lab.WatchBoard(ana.Actor).First(), lab.WatchWall().First());
        Assert.InRange(feeds.Count, 3, int.MaxValue);

        await lab.DisposeAsync();

        await Eventually.TrueAsync(() => feeds.Count == 0);
        Assert.False((await small.App.Grains.Session(ana.Id).Summarize()).IsPresent);
    }

    [Fact]
    public async Task ALectureHallWithTyposGetsInFromOneAddressButAGuesserIsStopped()
    {
        await using var lab = await TestClass.Create(small.App);
        using var client = small.App.Client();
        for (var student = 0; student < 300; student++)
        {
            Assert.Equal(HttpStatusCode.NotFound, await Try("AAAAAAA"));
            await lab.Door.Knock(lab.Code, address: "");
            Assert.Equal(HttpStatusCode.NotFound, await Try(student % 2 == 0 ? "???" : lab.Code, "recover"));
        }

        // Were a right code still answered, the refusals would tell a guesser which ones are wrong.
        Assert.Equal(HttpStatusCode.TooManyRequests, await Try(lab.Code));
        small.Clock.Advance(TimeSpan.FromSeconds(2));
        Assert.Equal(HttpStatusCode.OK, await Try(lab.Code));

        async Task<HttpStatusCode> Try(string code, string route = "join") =>
            (await client.PostAsJsonAsync($"/api/v1/{route}", new { code, name = "Ana", recoveryCode = "AAAA" })).StatusCode;
    }

    /// <summary>A server with small limits, whose grains read a clock that only the tests move.</summary>
    public sealed class SmallServer : IAsyncDisposable
    {
        public SmallServer() => App = new()
        {
            Settings =
            {
                ["Limits:StudentsPerClassroom"] = "2",
                ["Limits:ProgramsPerStudent"] = "2",
                ["Limits:LibraryCharacters"] = "1000",
                ["Limits:PracticeSessions"] = "2",
                ["Limits:ConsoleCharacters"] = "1024",
                ["Limits:HistoryBytes"] = "65536",
            },
            ReplaceServices = Clock.GiveToGrains,
        };

        public ClassroomApp App { get; }

        public StoppedClock Clock { get; } = new();

        public ValueTask DisposeAsync() => App.DisposeAsync();
    }
}
