using System.Text.Json;
using Bunit;
using Classroom.Grains;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;
using Classroom.Web;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Tests.Teaching;

/// <summary>What a share link shows of its owner's exercise. <c>ExamTests</c> has the rule for exams.</summary>
[Trait("Area", "Teaching")]
[Trait("Area", "Security")]
public sealed class SharedExerciseTests(ClassroomApp app) : ComponentTest(app)
{
    private static readonly Share _withExercise = new(Role.GuestViewer, Minutes: 5) { ShowsExercise = true };

    [Fact]
    public async Task ALinkShowsTheStatementAndVisibleResultsAndNothingOfAHiddenCase()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Open();
        var ana = await lab.Join();
        await ana.Check(Doubling.Guess);

        var view = await ana.Watch(await InviteAsync(ana)).Until(view => view.SharedExercise.Title is not null);

        Assert.Equal("Write the **double**.", view.SharedExercise.Statement);
        Assert.Equal([("Small", true), ("Preset", false)], view.SharedExercise.Cases.Select(item => (item.Case.Name, item.Result!.Passed)));
        var sent = JsonSerializer.Serialize(view.FrameFrom(SessionView.Empty), ContractJson.Options);
        Assert.All(["secret", "\"hidden\":true", "submissions"], text => Assert.DoesNotContain(text, sent, StringComparison.Ordinal));
    }

    [Fact]
    public async Task AnotherLinkAndTheAudienceGetNothingOfIt()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Open();
        var (ana, luis) = (await lab.Join(), await lab.Join("Luis"));
        await lab.Do(new ClassCommand.Project(ana.Id));
        await ana.Watch(await InviteAsync(ana)).Until(view => view.SharedExercise.Title is not null);

        var projector = Actor.FromToken(await lab.Do(new ClassCommand.NewProjectorLink()));
        Actor[] others = [await ana.Invite(Role.GuestEditor), luis.Actor, projector];

        await Assert.AllAsync(others, async other => Assert.Null((await ana.Watch(other).First()).SharedExercise.Title));
    }

    [Fact]
    public async Task StaffCannotMakeSuchALinkToAStudentsMachineOrTheirOwn()
    {
        await using var lab = await TestClass.Create(App);
        string[] sessions = [(await lab.Join()).Id, await lab.Do(new ClassCommand.OpenDesk())];

        await Assert.AllAsync(sessions, async id =>
            Assert.Equal("exercise-link-not-own", (await lab.Sessions.Send(lab.Instructor, id, _withExercise)).Refusal?.Code));
    }

    [Fact]
    public async Task ACaseThatStaffHideLeavesTheLink()
    {
        await using var lab = await TestClass.Create(App);
        var id = await lab.Open();
        var ana = await lab.Join();
        var tutor = ana.Watch(await InviteAsync(ana));
        await tutor.Until(view => view.SharedExercise.Cases.Count == 2);

        await lab.Do(new ClassCommand.SaveExercise(Doubling.Text.Replace("case: Preset", "case: Preset\nhidden: yes"), id));

        await tutor.Until(view => view.SharedExercise.Cases is [{ Case.Name: "Small" }]);
    }

    [Fact]
    public async Task TheLinkStillShowsTheExerciseAfterARestart()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Open();
        var ana = await lab.Join();
        var tutor = await InviteAsync(ana);

        await TestClass.Evict(App.Grains.Session(ana.Id));

        await ana.Watch(tutor).Until(view => view.SharedExercise.Title == "Double it");
    }

    [Fact]
    public async Task TheChoiceIsOfferedOnceTheClassHasAnExerciseAndIsOffAtFirst()
    {
        await using var lab = await TestClass.Create(App);
        var ana = await lab.Join();
        var page = await RenderInSessionAsync<ShareDialog>(ana.Actor, ana.Id);
        await page.HasAsync("[name=exercise]", count: 0);

        await lab.Open();
        await page.HasAsync("[name=exercise]");
        await page.UseAsync("form.stack", form => form.SubmitAsync());
        await page.FillAsync("[name=exercise]", true);
        await page.UseAsync("form.stack", form => form.SubmitAsync());

        await page.ShowsExactlyAsync("[data-testid=share-links] .grow", "View, with the exercise", "View");
    }

    [Fact]
    public async Task TheTutorIsToldWhenTheResultsAreForAnEarlierText()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Open();
        var ana = await lab.Join();
        await ana.Check(Doubling.Guess);
        var page = await RenderInSessionAsync<SharedExercisePanel>(await InviteAsync(ana), ana.Id);
        await page.ShowsAsync(".exercise-case.bad [data-testid=actual]", "42");
        await page.HasAsync("button", count: 0);

        await ana.Do(new SetSource(Doubling.Right));

        await page.ShowsAsync(TestId("shared-exercise"), "The program has changed since that check.");
    }

    private static async Task<Actor> InviteAsync(Student student) => Actor.FromToken(await student.Do(_withExercise));
}
