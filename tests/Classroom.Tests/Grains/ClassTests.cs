using Classroom.Grains;
using static Classroom.Grains.ClassCommand;

namespace Classroom.Tests.Grains;

[Trait("Area", "Teaching")]
public sealed class ClassTests(ClassroomApp app)
{
    private static readonly SessionCommand _step = new SessionCommand.Step();

    [Fact]
    public async Task APauseHoldsForLateJoinersAndAcrossARestart()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join("Ana", Sources.Count);
        await lab.Do(new Pause(Message: "Eyes front"));
        var luis = await lab.Join("Luis", Sources.Count);
        await TestClass.Evict(app.Grains.Classroom(lab.Id));
        await TestClass.Evict(app.Grains.Session(ana.Id));

        Assert.Equal("paused-by-staff", await ana.Refusal(_step));
        Assert.Equal("paused-by-staff", await ana.Refusal(new SessionCommand.NewProgram()));
        Assert.Equal("Eyes front", (await luis.Watch().First()).Standing.Hold?.Message);
        await ana.Do(_step, lab.Instructor);

        await lab.Do(new Resume(luis.Id));
        await luis.Do(_step);
        Assert.Equal("paused-by-staff", await ana.Refusal(_step));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task ResumeContinuesExactlyTheRunsThatWereRunning(bool restartMeanwhile)
    {
        await using var lab = await TestClass.Create(app, stepLimit: 2_000_000_000);
        var (running, stepping) = (await lab.Join("Ana", Sources.Endless), await lab.Join("Luis", Sources.Endless));
        await running.Do(new SessionCommand.Run());
        await stepping.Do(_step);

        await lab.Do(new Pause());
        var page = running.Watch();
        var held = await page.First();
        Assert.Equal(RunState.Paused, held.Run.State);
        if (restartMeanwhile)
        {
            await TestClass.Evict(app.Grains.Session(running.Id));
        }

        await lab.Do(new Resume());
        await page.Until(view => view.Run.State == RunState.Running && view.Machine.Step > held.Machine.Step);
        Assert.Equal(1, (await stepping.Watch().First()).Machine.Step);
        await running.Do(new SessionCommand.Pause());
    }

    [Fact]
    public async Task TheWallShowsPresenceErrorsAndOutput()
    {
        await using var lab = await TestClass.Create(app);
        var wall = lab.WatchWall();
        var (ana, luis) = (await lab.Join("Ana", Sources.Count), await lab.Join("Luis", "NOP\nMOVE #1, #2"));
        ana.Watch();
        await ana.Do(new SessionCommand.Run());

        var tiles = (await wall.Until(view => view.Tiles.Count == 2
            && view.Tiles[ana.Id].Summary is { IsPresent: true, State: RunState.Halted }
            && view.Tiles[luis.Id].Summary.Errors == 1)).Tiles;

        Assert.Equal(("3", 7), (tiles[ana.Id].Summary.Output, tiles[ana.Id].Summary.Line));
        var failing = tiles[luis.Id].Summary;
        Assert.Equal((false, 2, "NOP\nMOVE #1, #2"), (failing.IsPresent, failing.Line, failing.Excerpt));
    }

    [Fact]
    public async Task AClassmatesNameOpensANewSeat()
    {
        await using var lab = await TestClass.Create(app);
        var first = await lab.Join("Ana", Sources.Count);

        var second = await lab.Join(" ana ");

        var view = await second.Watch().First();
        Assert.Equal(("ana (2)", ""), (view.Standing.OwnerName, view.Source.Text));
        Assert.Equal(RefusedException.NotFound, await first.Refusal(_step, second.Actor));
    }

    [Fact]
    public async Task ARecoveryCodeMovesTheSeatEvenIntoALockedClass()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);
        var oldPage = ana.Watch();
        await oldPage.First();
        await lab.Do(new LockJoining(true));
        Assert.Equal("class-locked", (await Assert.ThrowsAsync<RefusedException>(() => lab.Join("Luis"))).Reason.Code);

        var typed = ana.Seat.RecoveryCode!.ToLowerInvariant().Replace('-', ' ');
        var moved = new Student(lab, await lab.Door.Recover($" {lab.Code.ToLowerInvariant()}", typed, lab.Id));

        Assert.Equal(Sources.Count, (await moved.Watch().First()).Source.Text);
        Assert.Equal(RefusedException.NotFound, await oldPage.Ended());
    }

    [Fact]
    public async Task ANewCodeReplacesTheOld()
    {
        await using var lab = await TestClass.Create(app);

        var code = await lab.Do(new ChangeCode());

        Assert.Equal(lab.Id, (await lab.Door.Knock(code, lab.Id)).ClassId);
        Assert.Equal("wrong-class-code", (await Assert.ThrowsAsync<RefusedException>(() => lab.Join())).Reason.Code);
    }

    [Fact]
    public async Task ARemovedStudentAndTheirGuestsSeeNothingMore()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);
        var (page, guest, board) = (ana.Watch(), ana.Watch(await ana.Invite(Role.GuestViewer)), lab.WatchBoard(ana.Actor));
        await Task.WhenAll(page.First(), guest.First(), board.First());

        await lab.Do(new RemoveStudent(ana.Id));
        await ana.Do(_step, lab.Instructor);

        await page.Ended(view => Assert.Equal(0, view.Machine.Step));
        await guest.Ended(view => Assert.Equal(0, view.Machine.Step));
        await board.Ended();
        await lab.Do(new Readmit(ana.Id));
        await ana.Do(_step);
    }

    [Fact]
    public async Task TheHelpQueueHoldsEachStudentOnceAndOnePersonClaims()
    {
        await using var lab = await TestClass.Create(app);
        var (ana, luis, assistant) = (await lab.Join("Ana"), await lab.Join("Luis"), await lab.AddAssistant());

        await Task.WhenAll(lab.Do(new RaiseHand("loop"), ana.Actor), lab.Do(new RaiseHand("loop"), ana.Actor));
        await lab.Do(new RaiseHand("stack"), luis.Actor);
        var claims = await Task.WhenAll(lab.Refusal(new ClaimHelp(ana.Id)), lab.Refusal(new ClaimHelp(ana.Id), assistant));

        Assert.Equal([null, "help-claimed"], claims.Order());
        Assert.Equal(RefusedException.NotAllowed, await lab.Refusal(new CloseHelp(ana.Id), luis.Actor));
        var board = lab.WatchBoard(luis.Actor);
        Assert.Equal((2, "stack"), (await board.First()).Help.Select(request => (request.Place, request.Note)).Single());
        await lab.Do(new CloseHelp(ana.Id));
        await board.Until(view => view.Help is [{ Place: 1 }]);
    }

    [Fact]
    public async Task TheAudienceSeesTheMachineAndNoNamesUntilTheProjectionEnds()
    {
        await using var lab = await TestClass.Create(app);
        var (ana, luis) = (await lab.Join("Anastasia", Sources.Count), await lab.Join("Luis"));
        var projector = Actor.FromToken(await lab.Do(new NewProjectorLink()));
        await ana.Do(new SessionCommand.RenameProgram("Anastasia.ens"));
        await ana.Do(new SessionCommand.Say("I am Anastasia"));
        await lab.Do(new RaiseHand("Anastasia here"), ana.Actor);
        await lab.Do(new HideNames(true));
        await lab.Do(new Project(ana.Id));

        foreach (var actor in new[] { projector, luis.Actor })
        {
            var (view, board) = (await ana.Watch(actor).First(), await lab.WatchBoard(actor).First());
            Assert.Equal((Sources.Count, 1), (view.Source.Text, board.Projection?.Number));
            var allShown = System.Text.Json.JsonSerializer.Serialize(new { Frame = view.FrameFrom(SessionView.Empty), board });
            Assert.DoesNotContain("Anastasia", allShown);
        }

        var follower = ana.Watch(luis.Actor);
        await follower.First();
        await lab.Do(new Project());
        await ana.Do(_step);
        await follower.Ended(view => Assert.Equal(0, view.Machine.Step));
    }

    [Fact]
    public async Task APrivateCopyHasTheHistoryAndLeavesTheOriginalAlone()
    {
        await using var lab = await TestClass.Create(app);
        var (ana, luis) = (await lab.Join("Ana", Sources.Count), await lab.Join("Luis"));
        await ana.Do(new SessionCommand.Run());
        Assert.Equal(RefusedException.NotFound, await lab.Refusal(new TakeCopy(ana.Id), luis.Actor));
        await lab.Do(new Project(ana.Id));

        var copyId = await lab.Do(new TakeCopy(ana.Id), luis.Actor);
        (await lab.Sessions.Send(luis.Actor, copyId, new SessionCommand.FindCellWriter(100))).Succeeded();

        var copy = await lab.Watch(luis.Actor, copyId).Until(view => view.CurrentLine == 3);
        Assert.Equal((2u, SessionKind.Copy), (copy.Machine.Read(100), copy.Standing.Kind));
        Assert.Equal(RunState.Halted, (await ana.Watch().First()).Run.State);
        Assert.Null(await lab.Sessions.Identify(lab.Instructor, copyId));
    }

    [Fact]
    public async Task ANewCopyIsNotShownToThoseWhoSawTheLast()
    {
        await using var lab = await TestClass.Create(app);
        var (ana, luis) = (await lab.Join("Ana", Sources.Count), await lab.Join("Luis", Sources.Double));
        var copyId = await lab.Do(new TakeCopy(ana.Id));
        var link = (await lab.Sessions.Send(lab.Instructor, copyId, new SessionCommand.Share(Role.GuestViewer, 5))).Succeeded();
        await lab.Do(new Project(copyId));
        Viewer<SessionView>[] audience = [lab.Watch(Actor.FromToken(link), copyId), lab.Watch(ana.Actor, copyId)];
        await Task.WhenAll(audience.Select(viewer => viewer.First()).Append(lab.Watch(lab.Instructor, copyId).First()));

        Assert.Equal(copyId, await lab.Do(new TakeCopy(luis.Id)));

        await Task.WhenAll(audience.Select(viewer => viewer.Ended(view => Assert.Equal(Sources.Count, view.Source.Text))));
    }

    [Fact]
    public async Task AClassWithAnUnreadableSessionCanStillBeDeleted()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);
        await TestClass.Evict(app.Grains.Session(ana.Id));
        await StoredRows.Damage(app, "session", ana.Id);
        Assert.Equal(RefusedException.Unavailable, await ana.Refusal(_step));

        await lab.Do(new Delete());

        Assert.Empty(await StoredRows.Mentioning(app, lab.Id));
    }

    [Fact]
    public async Task ANewMachineForTheClassKeepsEveryonesSource()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);
        var page = ana.Watch();
        await ana.Do(new SessionCommand.Run());
        await page.Until(view => view.Run.State == RunState.Halted);

        await lab.Do(new Configure("Lab", MachineSetup.For(MachineSetup.Find("reg32")), StudentsMayShare: true));

        var view = await page.Until(view => view.Setup.Machine == "reg32" && view.Problems.Hint is not null);
        Assert.Equal((Sources.Count, 0, 0u), (view.Source.Text, view.Machine.Step, view.Machine.Read(100)));
        Assert.Contains("ENS2025", view.Problems.Hint!.ToString());
    }

    [Fact]
    public async Task AnArchivedClassCanOnlyBeRead()
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);
        await ana.Invite(Role.GuestViewer);

        await lab.Do(new Archive(true));

        await ana.Do(new SessionCommand.RevokeLink((await ana.Watch().First()).Links.Single().Id));
        Assert.Equal("class-archived", await ana.Refusal(new SessionCommand.SetSource("")));
        Assert.Equal("class-archived", await lab.Refusal(new Announce("Hello")));
        Assert.Single(await lab.Sessions.ReadPrograms(lab.Instructor, ana.Id));
    }

    [Fact]
    public async Task DeletingAClassLeavesNoneOfItsData()
    {
        await using var lab = await TestClass.Create(app);
        var secret = Guid.NewGuid().ToString();
        var ana = await lab.Join(secret, $"HALT ; {secret}");
        await ana.Do(_step);
        var page = ana.Watch();
        await page.First();
        await lab.Do(new TakeCopy(ana.Id));
        Assert.NotEmpty(await StoredRows.Mentioning(app, secret, lab.Id));

        await lab.Do(new Delete());

        await page.Ended();

        // The second call is answered by a new activation, so the first has finished deactivating.
        await TestClass.Evict(app.Grains.Classroom(lab.Id));
        Assert.Null(await lab.Classrooms.Look(lab.Instructor, lab.Id));
        Assert.Empty(await StoredRows.Mentioning(app, secret, lab.Id));
        Assert.Empty(await lab.Desk.ListClasses(lab.Instructor));
    }

    [Fact]
    public async Task AnInvitationAdmitsOneAssistantUntilTheyAreRemoved()
    {
        await using var lab = await TestClass.Create(app);
        var (ana, assistant) = (await lab.Join(), TestClass.NewStaff("Pablo"));
        Assert.Null(await lab.Sessions.Identify(assistant, ana.Id));
        var token = await lab.Do(new InviteAssistant());

        await lab.Desk.AcceptInvitation(assistant, token);

        Assert.False(await lab.Desk.IsAssistantInvitation(token));
        Assert.Equal(Role.Assistant, Assert.Single(await lab.Desk.ListClasses(assistant)).You.Role);
        var page = ana.Watch(assistant);
        await page.First();
        var theirLink = Actor.FromToken(await ana.Do(new SessionCommand.Share(Role.GuestEditor, 5), assistant));
        await lab.Do(new RemoveAssistant(assistant.Id));
        await page.Ended();
        Assert.Null(await lab.Sessions.Identify(theirLink, ana.Id));
    }
}
