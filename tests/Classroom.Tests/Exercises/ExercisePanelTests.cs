using Bunit;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Web;
using Microsoft.AspNetCore.Components;

namespace Classroom.Tests.Exercises;

[Trait("Area", "Exercises")]
public sealed class ExercisePanelTests(ClassroomApp app) : ComponentTest(app)
{
    [Fact]
    public async Task TheStatementShowsMarkupAndUnsafeLinksAsText()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Open(Doubling.Text.Replace("**double**.", "**double**. <b>x</b> [y](javascript:z)"));

        var page = await JoinAsync(lab);

        await page.ShowsExactlyAsync(TestId("statement"), "Write the double. <b>x</b> y");
        await page.HasAsync("[data-testid=statement] :is(a, b)", count: 0);
    }

    [Fact]
    public async Task TheStarterCodeOpensAsAProgramNamedAfterTheExercise()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Open();
        var page = await JoinAsync(lab);

        await page.PressAsync("Starter code");

        await page.ShowsAsync(TestId("file-status"), "Double it.ens");
    }

    [Fact]
    public async Task AFailedCaseShowsExpectedBesideActualUnlessItIsHidden()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Open();
        var page = await JoinAsync(lab, Doubling.Starter);

        await page.ClickAsync(TestId("check"));

        await page.ShowsAsync(TestId("expected"), "42");
        await page.ShowsAsync(TestId("actual"), "0");
        var hidden = page.FindAll(TestId("case"))[1].Text();
        Assert.Matches("Hidden case 2 ?Failed", hidden);
        Assert.DoesNotContain("secret", page.Markup);
    }

    [Fact]
    public async Task ACaseIsLoadedIntoTheDebuggerUntilItIsLeft()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Open();
        var page = await JoinAsync(lab, Doubling.Starter);
        await page.ClickAsync(TestId("check"));

        await page.PressAsync("Debug this case");
        await page.ShowsAsync(TestId("loaded-case"), "Small");
        await page.ClickAsync(TestId("run"));
        await page.ShowsExactlyAsync(TestId("step-count"), "2");
        await page.PressAsync("Leave the case");

        await page.HasAsync(TestId("loaded-case"), count: 0);
    }

    [Fact]
    public async Task TheWallCountsWhoHasSolvedTheExerciseAndEachCase()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Open();
        var page = await JoinAsync(lab, Doubling.Right);
        var wall = await RenderInClassAsync<WallTab>(lab.Instructor, lab.Id);

        await page.ClickAsync(TestId("check"));

        await page.ShowsExactlyAsync(TestId("check-status"), "3/3");
        await wall.ShowsAsync(TestId("progress"), "Solved: 1 of 1");
        await wall.ShowsExactlyAsync("[data-testid=progress] td", "1", "1", "1");
    }

    [Fact]
    public async Task OpeningAnExerciseForAnotherMachineOffersToSwitchTheClass()
    {
        await using var lab = await TestClass.Create(App, "reg32");
        await lab.Do(new ClassCommand.SaveExercise(Doubling.Text));
        var list = await RenderInClassAsync<ExercisesTab>(lab.Instructor, lab.Id);

        await list.PressAsync("Open for the class");
        await list.PressAsync("Switch and open");

        await list.ShowsAsync(TestId("exercise"), "Close for the class");
    }

    private async Task<IRenderedComponent<IComponent>> JoinAsync(TestClass lab, string? source = null) =>
        await RenderLabAsync((await lab.Join(source: source)).Actor, lab.Id);
}
