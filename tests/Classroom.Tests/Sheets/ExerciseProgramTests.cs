using Classroom.Grains;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;
using static Classroom.Grains.ClassCommand;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Tests.Sheets;

[Trait("Area", "Exercises")]
[Collection(typeof(WithClockedServer))]
public sealed class ExerciseProgramTests(ClockedServer server)
{
    [Fact]
    public async Task ChoosingAnExerciseOpensItsStarterWithItsStatement()
    {
        await using var lab = await TestClass.Create(server.App);
        var (_, exercise) = await lab.AddSheet();
        var ana = await lab.Join();

        await ana.Do(new OpenExerciseProgram(exercise));

        var view = await ana.See();
        Assert.Equal(("Double it.ens", Doubling.Starter), (view.File.Name, view.Source.Text));
        Assert.Equal("Write the **double**.", view.Sheets.Exercise?.Statement);
    }

    [Fact]
    public async Task MovingBetweenExercisesLosesNothingEvenPastTheLimitOfPrograms()
    {
        await using var lab = await TestClass.Create(server.App);
        var exercises = await Task.WhenAll(Enumerable.Range(1, 4).Select(number => lab.AddExercise($"Task {number}")));
        await lab.Do(new SaveSheet("Week 1", exercises));
        var ana = await lab.Join(source: "; my own");
        foreach (var exercise in exercises)
        {
            await ana.Write(exercise, $"; {exercise}");
        }

        await ana.Do(new NewProgram());
        await ana.Sleep();

        foreach (var exercise in exercises)
        {
            await ana.Do(new OpenExerciseProgram(exercise));
            Assert.Equal($"; {exercise}", (await ana.See()).Source.Text);
        }

        await ana.Do(new SwitchProgram("main.ens"));
        Assert.Equal("; my own", (await ana.See()).Source.Text);
    }

    [Fact]
    public async Task ACheckWithNoIdGoesToTheProgramsOwnExerciseOrElseToTheOpenOne()
    {
        await using var lab = await TestClass.Create(server.App);
        var (_, inSheet) = await lab.AddSheet();
        var ana = await lab.Join(source: Doubling.Guess);
        Assert.Equal("exercise-closed", await ana.Refusal(new Check()));
        var open = await lab.Open(Doubling.Text.Replace("Double it", "Quick"));

        await ana.Submit();
        await ana.Write(inSheet, Doubling.Right);
        await ana.Submit();

        Assert.Equal((Doubling.Guess, Doubling.Right), (await ana.Submitted(open, 1), await ana.Submitted(inSheet, 1)));
    }

    [Fact]
    public async Task ACheckWithAnIdSubmitsTheOpenProgramUnlessItIsAnotherExercises()
    {
        await using var lab = await TestClass.Create(server.App);
        var (one, two) = (await lab.AddExercise("One"), await lab.AddExercise("Two"));
        await lab.Do(new SaveSheet("Week 1", [one, two]));
        var ana = await lab.Join();
        await ana.Write(one, Doubling.Right);
        await ana.Write(two, "HALT");

        await ana.Submit(one);
        await ana.Do(new OpenSource("from home.ens", Doubling.Guess));

        Assert.Equal("+++, +--", await ana.Submit(one));
    }

    [Fact]
    public async Task ChoosingTheOpenExerciseLeadsBackToTheProgramThatWasLeft()
    {
        await using var lab = await TestClass.Create(server.App);
        var (_, inSheet) = await lab.AddSheet();
        var open = await lab.Open(Doubling.Text.Replace("Double it", "Quick"));
        var ana = await lab.Join(source: Doubling.Guess);

        await ana.Do(new OpenExerciseProgram(inSheet));
        await ana.Do(new OpenExerciseProgram(open));

        Assert.Equal(Doubling.Guess, (await ana.See()).Source.Text);
    }

    [Fact]
    public async Task AFileFromHomeCanBecomeAnExercisesProgram()
    {
        await using var lab = await TestClass.Create(server.App);
        var due = server.Now.AddDays(1);
        var (_, exercise) = await lab.AddSheet(due);
        var ana = await lab.Join();
        await ana.Write(exercise, Doubling.Guess);
        await ana.Do(new OpenSource("from home.ens", Doubling.Right));

        await ana.Do(new UseForExercise(exercise));
        server.MoveTo(due);

        Assert.Equal("+++ collected", await ana.Marked());
        await ana.Do(new SwitchProgram("Double it.ens"));
    }

    [Fact]
    public async Task TheStarterReplacesAnExercisesProgramAndKeepsItsTextAsAVersion()
    {
        await using var lab = await TestClass.Create(server.App);
        var (_, exercise) = await lab.AddSheet();
        var ana = await lab.Join();
        await ana.Write(exercise, Doubling.Guess);

        await ana.Do(new OpenStarter());

        var view = await ana.See();
        Assert.Equal((exercise, Doubling.Starter), (view.Sheets.CurrentId, view.Source.Text));
        await ana.Do(new RestoreVersion(Assert.Single(view.Library.Programs).Versions[^2].Id));
        Assert.Equal("+--", await ana.Submit());
    }

    [Fact]
    public async Task AnExerciseWhoseProgramWasDeletedStartsAgainAndKeepsItsSubmissions()
    {
        await using var lab = await TestClass.Create(server.App);
        var (_, exercise) = await lab.AddSheet();
        var ana = await lab.Join();
        await ana.Write(exercise, Doubling.Right);
        await ana.Submit();
        await ana.Do(new NewProgram());
        await ana.Do(new DeleteProgram("Double it.ens"));

        await ana.Do(new OpenExerciseProgram(exercise));

        var view = await ana.See();
        Assert.Equal((Doubling.Starter, ExerciseStage.Done), (view.Source.Text, view.Sheets.All[0].Items[0].Stage));
    }

    [Fact]
    public async Task ATileTellsTheStageOfEachExerciseAndWhichOneItsStudentIsOn()
    {
        await using var lab = await TestClass.Create(server.App);
        var exercises = await Task.WhenAll(Enumerable.Range(1, 5).Select(number => lab.AddExercise($"Task {number}")));
        await lab.Do(new SaveSheet("Week 1", exercises));
        var ana = await lab.Join();
        foreach (var (exercise, source) in exercises.Zip([Doubling.Right, Doubling.Guess, "HALT"]))
        {
            await ana.Write(exercise, source);
            await ana.Submit();
        }

        await ana.Do(new OpenExerciseProgram(exercises[3]));

        var wall = await lab.WatchWall().Until(wall => wall.Tiles.GetValueOrDefault(ana.Id)?.Summary.Sheets?.CurrentId == exercises[3]);
        Assert.Equal("Done Partial Failing Started NotStarted", string.Join(' ', wall.Tiles[ana.Id].Summary.Sheets!.All[0].Stages));
    }
}
