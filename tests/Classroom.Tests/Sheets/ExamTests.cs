using System.Text.Json;
using Classroom.Grains;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;
using Classroom.Tests.Seats;

namespace Classroom.Tests.Sheets;

[Collection(typeof(WithClockedServer))]
[Trait("Area", "Exercises")]
[Trait("Area", "Security")]
public sealed class ExamTests(ClockedServer server) : IAsyncLifetime
{
    private const string Notes = "; my notes\nWRINT #77\nHALT";

    private TestClass _lab = null!;
    private Student _ana = null!;
    private ClassCommand.SaveSheet _exam = null!;

    private string Exercise => _exam.ExerciseIds[0];

    public async ValueTask InitializeAsync()
    {
        _lab = await TestClass.Create(server.App);
        _ana = await _lab.Join(source: Notes);
        var opens = server.Now.AddHours(1);
        _exam = await _lab.AddSheet(new("Exam", [await _lab.AddExercise()], OpensAt: opens, DueAt: opens.AddHours(1), IsExam: true));
    }

    public ValueTask DisposeAsync() => _lab.DisposeAsync();

    [Fact]
    public async Task AnExamNeedsADueTime() => Assert.Equal("exam-needs-due-time", await _lab.Refusal(_exam with { DueAt = null }));

    [Fact]
    public async Task AnExamsExerciseCannotBeInAnotherOpenSheet() =>
        Assert.Equal("exam-exercise-shared", await _lab.Refusal(new ClassCommand.SaveSheet("Week 1", [Exercise])));

    [Fact]
    public async Task AnExamsExerciseCanBeInASheetThatOpensAfterIt() =>
        Assert.Null(await _lab.Refusal(new ClassCommand.SaveSheet("Review", [Exercise], OpensAt: _exam.DueAt)));

    [Fact]
    public async Task AnExamsExerciseCannotBeTheOpenExercise() =>
        Assert.Equal("exam-exercise-open", await _lab.Refusal(new ClassCommand.OpenExercise(Exercise)));

    [Theory]
    [InlineData("""{ "type": "share", "role": "guest-viewer", "minutes": 5 }""")]
    [InlineData("""{ "type": "open-source", "name": "a", "text": "NOP" }""")]
    [InlineData("""{ "type": "open-file", "name": "a", "bytes": "Tk9Q" }""")]
    [InlineData("""{ "type": "keep-draft", "name": "a", "text": "NOP" }""")]
    [InlineData("""{ "type": "switch-program", "name": "main.ens" }""")]
    [InlineData("""{ "type": "delete-program", "name": "main.ens" }""")]
    [InlineData("""{ "type": "restore-version", "versionId": 1 }""")]
    public async Task AStudentInAnExamIsRefused(string json)
    {
        Start();

        Assert.Equal("exam-running", await _ana.Refusal(JsonSerializer.Deserialize<SessionCommand>(json, ContractJson.Options)!));
    }

    [Fact]
    public async Task NothingIsRestrictedUntilTheOpeningTime()
    {
        server.MoveTo(_exam.OpensAt!.Value - Course.Tick);

        Assert.Null(await _ana.Refusal(new SessionCommand.Share(Role.GuestViewer, 5)));
        Assert.Equal(Notes, (await _ana.See()).Source.Text);
    }

    [Fact]
    public async Task NothingFromBeforeTheExamIsInTheStudentsFrames()
    {
        var week = await _lab.AddSheet(new("Week 1", [await _lab.AddExercise("Earlier")]));
        await _ana.Write(week.ExerciseIds[0], Notes);
        await _ana.Submit();
        await _ana.Do(new SessionCommand.Run());
        await _ana.Do(new SessionCommand.Say("my notes"));
        Start();

        var view = await _ana.See();

        Assert.Equal(["Exam"], view.Sheets.All.Select(sheet => sheet.Title));
        Assert.Equal(("", "", 0L), (view.Source.Text, view.Machine.Console.ToString(), view.Machine.LastStep));
        Assert.Equal([view.File.Name], view.Library.Programs.Select(program => program.Name));
        Assert.Empty(view.Chat);
        Assert.Empty(view.Checks.Submissions);
    }

    [Fact]
    public async Task OnlyStaffCanReadEarlierProgramsAndVersions()
    {
        Start();

        Assert.Empty(await _lab.Sessions.ReadPrograms(_ana.Actor, _ana.Id));
        await Assert.ThrowsAsync<RefusedException>(() => _lab.Sessions.ReadVersion(_ana.Actor, _ana.Id, versionId: 1));
        Assert.Equal(Notes, (await _lab.Sessions.ReadVersion(_lab.Instructor, _ana.Id, versionId: 1)).Text);
    }

    [Fact]
    public async Task AnExerciseThatWasUsedBeforeStartsAfresh()
    {
        await _lab.Do(new ClassCommand.DeleteSheet(_exam.SheetId!));
        var week = await _lab.AddSheet(new("Week 1", [Exercise], DueAt: server.Now.AddMinutes(1)));
        await _ana.Write(Exercise, Notes);
        await _ana.Submit();
        server.MoveTo(week.DueAt!.Value);
        await _lab.Do(_exam with { SheetId = null });
        Start();

        await _ana.Do(new SessionCommand.OpenExerciseProgram(Exercise));

        Assert.DoesNotContain("my notes", (await _ana.See()).Source.Text);
        await Assert.ThrowsAsync<RefusedException>(() => _ana.Submitted(Exercise, number: 1));
    }

    [Fact]
    public async Task EarlierWorkReturnsAtTheDueTime()
    {
        Start();
        await _ana.Write(Exercise, Doubling.Guess);

        server.MoveTo(_exam.DueAt!.Value);
        await _ana.Do(new SessionCommand.SwitchProgram("main.ens"));

        Assert.Equal(Notes, (await _ana.See()).Source.Text);
    }

    [Fact]
    public async Task ARestartKeepsTheWorkOfTheExam()
    {
        Start();
        await _ana.Write(Exercise, Doubling.Guess);

        await _ana.Sleep();

        var view = await _ana.See();
        Assert.Equal((Doubling.Guess, Exercise), (view.Source.Text, view.Sheets.CurrentId));
        Assert.Equal("exam-running", await _ana.Refusal(new SessionCommand.SwitchProgram("main.ens")));
    }

    [Fact]
    public async Task AnExtensionAfterTheEndKeepsTheExamsWorkAndHidesTheEarlierAgain()
    {
        Start();
        await _ana.Write(Exercise, Doubling.Guess);
        server.MoveTo(_exam.DueAt!.Value);
        await _ana.Do(new SessionCommand.SwitchProgram("main.ens"));

        await _lab.Do(new ClassCommand.SetSheetTimes(_exam.SheetId!, _ana.Id, DueAt: server.Now.AddHours(1)));

        Assert.Equal("", (await _ana.See()).Source.Text);
        await _ana.Do(new SessionCommand.OpenExerciseProgram(Exercise));
        Assert.Equal(Doubling.Guess, (await _ana.See()).Source.Text);
    }

    [Fact]
    public async Task ShareLinksAreSuspendedUntilTheDueTime()
    {
        var guest = await _ana.Invite(Role.GuestViewer, minutes: 600);

        Start();
        Assert.Null(await _lab.Sessions.Identify(guest, _ana.Id));

        server.MoveTo(_exam.DueAt!.Value);
        Assert.NotNull(await _lab.Sessions.Identify(guest, _ana.Id));
    }

    [Fact]
    public async Task APrivateCopyCanBeNeitherTakenNorOpened()
    {
        var copy = await _lab.Do(new ClassCommand.TakeCopy(_ana.Id), _ana.Actor);
        Start();

        Assert.Equal("exam-running", await _lab.Refusal(new ClassCommand.TakeCopy(_ana.Id), _ana.Actor));
        Assert.Null(await _lab.Sessions.Identify(_ana.Actor, copy));
    }

    [Fact]
    public async Task ALinkShowsAnExamsExerciseOnlyAfterItsMarksAreReleased()
    {
        var tutor = Actor.FromToken(await _ana.Do(new SessionCommand.Share(Role.GuestViewer, Minutes: 600) { ShowsExercise = true }));
        Start();
        await _ana.Write(Exercise, Doubling.Guess);
        Assert.Null(await _lab.Sessions.Identify(tutor, _ana.Id));

        server.MoveTo(_exam.DueAt!.Value);
        await _ana.Type("HALT");
        var seen = _ana.Watch(tutor);
        Assert.Null((await seen.Until(view => view.Source.Text == "HALT")).SharedExercise.Title);

        await _lab.Do(new ClassCommand.ReleaseMarks(_exam.SheetId!));
        await seen.Until(view => view.SharedExercise.Title == "Double it");
    }

    [Fact]
    public async Task OnlyStudentsWhoAreNotInTheExamCanFollowTheProjector()
    {
        var luis = await _lab.Join("Luis");
        await _lab.Do(new ClassCommand.SetSheetTimes(_exam.SheetId!, luis.Id, OpensAt: _exam.DueAt, DueAt: _exam.DueAt!.Value.AddHours(1)));
        var desk = await _lab.Do(new ClassCommand.OpenDesk());
        await _lab.Do(new ClassCommand.Project(desk));
        Assert.NotNull(await _lab.Sessions.Identify(_ana.Actor, desk));

        Start();

        await Eventually.TrueAsync(async () => await _lab.Sessions.Identify(_ana.Actor, desk) is null);
        Assert.Null((await _lab.Classrooms.Look(_ana.Actor, _lab.Id))!.View.Projection);
        Assert.NotNull(await _lab.Sessions.Identify(luis.Actor, desk));
    }

    [Fact]
    public async Task NobodyMakesANewSeatWithTheClassCode()
    {
        Start();

        Assert.Equal("exam-admits-nobody", await _lab.Join("Ana again").Refusal());
    }

    [Fact]
    public async Task NobodyMakesANewSeatThroughTheCampus()
    {
        Start();

        Assert.Equal("exam-admits-nobody", await _lab.FromCampus("new subject").Refusal());
    }

    [Fact]
    public async Task StaffCanLetANewStudentIn()
    {
        Start();
        var (ticket, number) = await _lab.Ask("Luis");

        await _lab.Do(new ClassCommand.LetIn(number, NewSeat: true));

        Assert.NotNull((await (await _lab.Collect(ticket)).See()).Sheets.RunningExam());
    }

    [Fact]
    public async Task OnlyTheNewestDeviceWorksUntilTheDueTime()
    {
        await _lab.Do(new ClassCommand.SetPassword(Doors.Password), _ana.Actor);
        var newest = await _lab.SignIn("Ana");
        Assert.True(await _ana.IsIn());

        Start();
        Assert.Equal((false, true), (await _ana.IsIn(), await newest.IsIn()));

        server.MoveTo(_exam.DueAt!.Value);
        Assert.True(await _ana.IsIn());
    }

    [Fact]
    public async Task TheWallShowsAChangeOfDeviceDuringTheExamOnly()
    {
        await _lab.Do(new ClassCommand.SetPassword(Doors.Password), _ana.Actor);
        await _lab.SignIn("Ana");
        Start();
        Assert.Null((await _lab.Roster())[0].DeviceChangedAt);

        await _lab.SignIn("Ana");

        Assert.Equal(server.Now, (await _lab.Roster())[0].DeviceChangedAt);
    }

    [Fact]
    public async Task HiddenResultsAreWithheldFromTheStudentButNotFromStaff()
    {
        Start();
        await _ana.Write(Exercise, Doubling.Guess);

        Assert.Equal("+?-", await _ana.Submit());
        Assert.Equal("+--", await Course.Marked(server.App, _lab.Instructor, _ana.Id));
    }

    [Fact]
    public async Task AHiddenCaseThatPassedIsStillWithheldAfterTheDueTime()
    {
        Start();
        await _ana.Write(Exercise, Doubling.Right);
        await _ana.Submit();
        server.MoveTo(_exam.DueAt!.Value);

        var view = await _ana.See();

        Assert.Equal("+?+", view.Sheets.All[0].Items[0].Best!.Cases);
        Assert.DoesNotContain(view.Checks.Result!.Cases, result => result is { Hidden: true, Passed: true });
        Assert.Equal(0, view.Checks.Result.PointsEarned);
    }

    private void Start() => server.MoveTo(_exam.OpensAt!.Value);
}
