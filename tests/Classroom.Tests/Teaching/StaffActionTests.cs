using Bunit;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Web;
using Microsoft.AspNetCore.Components;

namespace Classroom.Tests.Teaching;

/// <summary>What staff do on their pages, and how it reaches a student's open page.</summary>
[Trait("Area", "Teaching")]
public sealed class StaffActionTests(ClassroomApp app) : ComponentTest(app)
{
    private const string NoSeat = "You no longer have a seat here";

    [Fact]
    public async Task TheSameMistakeByTwoStudentsIsOneLineOnTheWall()
    {
        await using var lab = await TestClass.Create(App);
        await (await lab.Join("Zoe", "MOVE .R1, #5")).Watch().First();
        await (await lab.Join("Luis", "MOVE .R1, #5")).Watch().First();

        var wall = await RenderInClassAsync<WallTab>(lab.Instructor, lab.Id);

        await wall.ShowsAsync(TestId("shared-trouble"), "2 students:");
        await wall.ShowsAsync(TestId("tile"), "1 error");
    }

    [Fact]
    public async Task AStudentSeesWhoIsComingUntilTheRequestIsClosed()
    {
        await using var lab = await TestClass.Create(App);
        var (zoe, page) = await JoinAsync(lab);
        await lab.Do(new ClassCommand.RaiseHand(), zoe.Actor);
        var wall = await RenderInClassAsync<WallTab>(lab.Instructor, lab.Id);
        await wall.ShowsAsync(TestId("tile"), "Asked for help");

        await wall.PressAsync("I'll take it");
        await page.ShowsExactlyAsync(TestId("help-place"), "Marta is coming");
        await wall.PressAsync("Done");

        await page.ShowsExactlyAsync(TestId("help-place"), "Ask for help");
    }

    [Fact]
    public async Task SomeoneWhoJoinsDuringAPauseIsPausedUntilTheClassIsResumed()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Do(new ClassCommand.Pause(Message: "Not yet"));
        var (_, page) = await JoinAsync(lab);
        await page.ShowsAsync(TestId("class-pause"), "Not yet");
        await page.HasAsync("[data-testid=step][disabled]");

        await (await RenderInClassAsync<WallTab>(lab.Instructor, lab.Id)).PressAsync("Resume all");

        await page.HasAsync("[data-testid=step]:not([disabled])");
    }

    [Fact]
    public async Task ARenamedStudentSeesTheNewName()
    {
        await using var lab = await TestClass.Create(App);
        var (_, page) = await JoinAsync(lab);
        var roster = await RenderInClassAsync<RosterTab>(lab.Instructor, lab.Id);

        await roster.PressAsync("Rename");
        await roster.FillAsync("dialog input", "Zoe Ruiz");
        await roster.PressAsync("Rename", within: "dialog");

        await page.ShowsExactlyAsync(TestId("seat"), "Zoe Ruiz");
    }

    [Fact]
    public async Task ARemovedStudentLosesTheOpenPage()
    {
        await using var lab = await TestClass.Create(App);
        var (_, page) = await JoinAsync(lab);
        var roster = await RenderInClassAsync<RosterTab>(lab.Instructor, lab.Id);

        await roster.PressAsync("Remove");
        await roster.PressAsync("Remove", within: "dialog");

        await page.ShowsAsync("main", NoSeat);
    }

    [Fact]
    public async Task AnotherMachineReachesOpenPages()
    {
        await using var lab = await TestClass.Create(App);
        var (_, page) = await JoinAsync(lab);
        var settings = await RenderInClassAsync<SetupForm>(lab.Instructor, lab.Id);

        await settings.FillAsync("select:has([value=sapiens])", "sapiens");
        await settings.PressAsync("Save");

        await page.HasAsync(TestId("switches"));
    }

    [Fact]
    public async Task StudentsLoseTheShareButtonWhenSharingIsTurnedOff()
    {
        await using var lab = await TestClass.Create(App);
        var (_, page) = await JoinAsync(lab);
        var settings = await RenderInClassAsync<SetupForm>(lab.Instructor, lab.Id);
        await page.ShowsAsync(".wb-actions", "Share");

        await settings.FillAsync("[type=checkbox]", value: false);
        await settings.PressAsync("Save");

        await page.WaitForAssertionAsync(() => Assert.DoesNotContain("Share", page.Find(".wb-actions").Text()));
    }

    [Fact]
    public async Task AClassIsDeletedOnlyAfterItsNameIsTypedAndItsPagesThenClose()
    {
        await using var lab = await TestClass.Create(App);
        var (_, page) = await JoinAsync(lab);
        var settings = await RenderInClassAsync<EndOfCourse>(lab.Instructor, lab.Id);

        await settings.PressAsync("Delete the class");
        await settings.ShowsExactlyAsync("dialog button[disabled]", "Delete for ever");
        await settings.FillAsync("dialog input", "Lab");
        await settings.PressAsync("Delete for ever");

        await page.ShowsAsync("main", NoSeat);
    }

    [Fact]
    public async Task StaffGoFromOneStudentsWorkbenchToThePrevious()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Join("Eva");
        var jon = await lab.Join("Jon");
        await jon.Do(new SessionCommand.OpenSource("task.ens", "HALT"));
        var watching = await WatchAsync(lab, jon);
        await watching.ShowsAsync(TestId("file-status"), "task.ens");

        await watching.PressAsync("Previous student");

        await watching.ShowsAsync(TestId("watch-bar"), "Eva");
        await watching.ShowsAsync(TestId("file-status"), "main.ens");
    }

    [Fact]
    public async Task APrivateCopyHasTheStudentsHistoryAndLeavesTheirMachineAlone()
    {
        await using var lab = await TestClass.Create(App);
        var zoe = await lab.Join("Zoe", "NOP\nHALT");
        await zoe.Do(new SessionCommand.Step());
        await lab.Do(new ClassCommand.HideNames(Hidden: true));
        var watching = await WatchAsync(lab, zoe);

        await watching.PressAsync("Private copy");
        await watching.ShowsAsync(TestId("watch-bar"), "Private copy of Student 1");
        await watching.ClickAsync(TestId("step-back"));
        await watching.ShowsExactlyAsync(TestId("step-count"), "0");
        await watching.PressAsync("Back to the original");

        await watching.ShowsExactlyAsync(TestId("step-count"), "1");
    }

    [Fact]
    public async Task StaffTakeThePenWithoutAskingAndItReturnsWhenTheyLeave()
    {
        await using var lab = await TestClass.Create(App);
        var (zoe, page) = await JoinAsync(lab);
        var watching = await WatchAsync(lab, zoe);
        await page.ShowsExactlyAsync(TestId("presence"), "Marta is watching");

        await watching.PressAsync("Take the pen");
        await watching.ShowsAsync(TestId("pen"), "Give back the pen");
        await page.ShowsAsync(TestId("pen"), "Ask for the pen");
        await zoe.Do(new SessionCommand.SetSource("; try this"), lab.Instructor);
        await watching.CallAsync<Web.Workbench>(workbench => workbench.Dispose());

        await page.ShowsExactlyAsync(TestId("pen"), "");
    }

    [Fact]
    public async Task AStudentFollowsTheProjectorRunsACopyAndGoesBackToTheirOwnMachine()
    {
        await using var lab = await TestClass.Create(App);
        var (_, page) = await JoinAsync(lab);
        var projected = await lab.Join("Luis", "NOP\nNOP\nNOP\nHALT");
        await lab.Do(new ClassCommand.Project(projected.Id));
        await page.PressAsync("Follow the projector");
        await projected.Do(new SessionCommand.Step());
        await page.ShowsExactlyAsync(TestId("step-count"), "1");

        await page.PressAsync("Take a copy");
        await page.ClickAsync("[data-testid=run]:not([disabled])");
        await page.ShowsExactlyAsync(TestId("step-count"), "4");
        Assert.Equal(1, (await projected.Watch().First()).Machine.Step);
        await page.PressAsync("Back to my machine");

        await page.ShowsExactlyAsync(TestId("step-count"), "0");
    }

    private async Task<(Student Student, IRenderedComponent<IComponent> Page)> JoinAsync(TestClass lab)
    {
        var student = await lab.Join("Zoe");
        return (student, await RenderLabAsync(student.Actor, lab.Id));
    }

    private Task<IRenderedComponent<IComponent>> WatchAsync(TestClass lab, Student student) =>
        RenderInClassAsync<WatchBench>(lab.Instructor, lab.Id, parameters => parameters.Add(page => page.SessionId, student.Id));
}
