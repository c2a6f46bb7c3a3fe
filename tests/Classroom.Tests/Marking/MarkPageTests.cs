using Bunit;
using Classroom.Grains;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;
using Classroom.Web;
using Microsoft.AspNetCore.Components;

namespace Classroom.Tests.Marking;

[Trait("Area", "Exercises")]
public sealed class MarkPageTests(ClassroomApp app) : ComponentTest(app)
{
    [Fact]
    public async Task PointsAndRulesAreListedBeforeACheckAndABrokenRuleIsToldWithItsLine()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Open($"forbid: ADD\nrequire: ININT\n{MarkedSheet.TenPoints}");
        var page = await RenderLabAsync((await lab.Join(source: Doubling.Right)).Actor, lab.Id);
        await page.ShowsExactlyAsync($"{TestId("exercise-terms")} li", "Points: 10", "Forbidden: ADD", "Required: ININT");

        await page.ClickAsync(TestId("check"));

        await page.ShowsExactlyAsync(TestId("broken-rule"), "Line 2: The program ran ADD, which this exercise forbids.");
    }

    [Fact]
    public async Task AnExerciseWithNoCasesIsSubmittedAndNotSolved()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Open(MarkedSheet.Essay);
        var page = await RenderLabAsync((await lab.Join(source: "HALT")).Actor, lab.Id);

        await page.ClickAsync(TestId("check"));

        await page.ShowsExactlyAsync(".exercise-results .notice", "Submitted. Staff mark this exercise by hand.");
        await page.ShowsExactlyAsync(TestId("score"), "submitted");
    }

    [Theory]
    [InlineData("ten")]
    [InlineData("11")]
    public async Task ABadMarkIsExplainedAndTheMarkerStaysOnTheStudent(string typed)
    {
        await using var sheet = await MarkedSheet.Create(App);
        await sheet.Lab.Join("Luis");
        var page = await RenderMarkingAsync(sheet);

        await page.FillAsync("#mark", typed);
        await page.UseAsync("form:has(#mark)", form => form.SubmitAsync());

        await page.ShowsAsync("[role=alert]", "a number from 0 to 10");
        await page.ShowsExactlyAsync(TestId("marked-student"), "Ana");
    }

    [Fact]
    public async Task ACommentThatWasNotSavedIsFlaggedAndKeptWhileAnotherStudentIsShown()
    {
        await using var sheet = await MarkedSheet.Create(App);
        await sheet.Lab.Join("Luis");
        var page = await RenderMarkingAsync(sheet);
        await page.FillAsync("textarea", "Half a thou");

        await page.PressAsync("Next student");
        await page.ShowsAsync(TestId("marking-row"), "not saved");
        await page.PressAsync("Previous student");

        await page.HasAsync("textarea[value='Half a thou']");
    }

    [Fact]
    public async Task ANewSubmissionAppearsOnTheOpenPage()
    {
        await using var sheet = await MarkedSheet.Create(App);
        var page = await RenderMarkingAsync(sheet);
        await page.ShowsAsync(".marking-source", "Nothing submitted");

        await sheet.Submit(Doubling.Guess);

        await page.ShowsAsync(TestId("marked-source"), "WRINT #42");
        await page.ShowsAsync(TestId("sheet-mark"), "3.33 / 15");
    }

    [Fact]
    public async Task ACommentCanBeDeleted()
    {
        await using var sheet = await MarkedSheet.Create(App);
        await sheet.Do(new SessionCommand.SaveComment(sheet.Id, sheet.Doubled, "<b>Wrong</b> student"));
        var page = await RenderMarkingAsync(sheet);
        await page.ShowsAsync(TestId("comment"), "<b>Wrong</b> student");

        await page.PressAsync("Delete the comment");

        await page.HasAsync(TestId("comment"), count: 0);
    }

    private Task<IRenderedComponent<IComponent>> RenderMarkingAsync(MarkedSheet sheet) =>
        RenderInClassAsync<MarkingBench>(sheet.Lab.Instructor, sheet.Lab.Id, bench => bench.Add(page => page.SheetId, sheet.Id));
}
