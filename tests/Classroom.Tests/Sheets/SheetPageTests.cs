using Bunit;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Web;

namespace Classroom.Tests.Sheets;

[Trait("Area", "Exercises")]
public sealed class SheetPageTests(ClassroomApp app) : ComponentTest(app)
{
    [Fact]
    public async Task TheFormSavesTheExercisesInTheOrderOfTheirNumbers()
    {
        await using var lab = await TestClass.Create(App);
        var (one, two) = (await lab.AddExercise("One"), await lab.AddExercise("Two"));
        await lab.Do(new ClassCommand.SaveSheet("Week 1", [one, two]));
        var page = await RenderInClassAsync<SheetsCard>(lab.Instructor, lab.Id);
        await page.FindAll("button").Single(button => button.TextContent == "Edit").ClickAsync();

        await page.Find("select[aria-label='Place of Two']").ChangeAsync("1");
        await page.Find("form.stack").SubmitAsync();

        await lab.WatchBoard(lab.Instructor).Until(board => board.Sheets[0].ExerciseIds.SequenceEqual([two, one]));
    }

    [Fact]
    public async Task AnAssistantReadsTheSheetsAndIsOfferedNoChange()
    {
        await using var lab = await TestClass.Create(App);
        await lab.AddSheet();

        var page = await RenderInClassAsync<SheetsCard>(await lab.AddAssistant(), lab.Id);

        Assert.Contains("Week 1", page.Markup);
        Assert.Empty(page.FindAll("button"));
    }

    [Fact]
    public void TheHardestExerciseIsTheOneThatMostHaveCheckedWithoutSolving()
    {
        ExerciseStage[][] students =
        [
            [ExerciseStage.Partial, ExerciseStage.Failing, ExerciseStage.Started],
            [ExerciseStage.Done, ExerciseStage.Partial, ExerciseStage.Started],
            [ExerciseStage.Done, ExerciseStage.Done, ExerciseStage.Started],
        ];
        var summaries = students.Select(stages => new SessionSummary { Sheets = new([new("s", stages)]) }).Append(SessionSummary.Unknown);
        var tiles = summaries.Select(summary => new Tile("id", Number: 1, "Ana", IsRemoved: false, Hold: null, summary));

        var tally = new SheetTally(new("s", "Week 1", ["a", "b", "c"]), tiles);

        Assert.Equal((3, 1, 2), (tally.Students, tally.Hardest(), tally.Stuck(1)));
    }
}
