using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Web;
using Ens.Machine;
using static Classroom.Grains.ClassCommand;

namespace Classroom.Tests.Exercises;

[Trait("Area", "Exercises")]
public sealed class AuthoringTests(ClassroomApp app)
{
    [Fact]
    public async Task AMistakeIsRefusedWithItsLine()
    {
        await using var lab = await TestClass.Create(app);

        var save = new SaveExercise("title: A\nmachine: ens2025\ncase: B\nexpect: R99 = 1");
        var result = await lab.Classrooms.Send(lab.Instructor, lab.Id, save);

        Assert.Equal(("exercise.no-such-register", "4"), (result.Refusal?.Code, result.Value));
        Assert.Empty((await lab.WatchBoard(lab.Instructor).First()).Exercises);
    }

    [Fact]
    public async Task ExercisesAreBoundedInSizeAndNumberAndDifferInTitle()
    {
        await using var lab = await TestClass.Create(app);
        var atLimit = (Doubling.Text + "\n#").PadRight(256 << 10, '.');
        var id = await lab.Do(new SaveExercise(atLimit));

        Assert.Equal("exercise-too-large", await lab.Refusal(new SaveExercise(atLimit + ".", id)));
        Assert.Equal("exercise-exists", await lab.Refusal(new SaveExercise(Doubling.Text)));
        Assert.Equal("no-such-exercise", await lab.Refusal(new SaveExercise(Doubling.Text, "none")));

        var one = new Limits { ExercisesPerClassroom = 1 };
        var full = StoredExercises.None.With("a", new() { Title = "A" }, one).With("a", new() { Title = "B" }, one);
        Assert.Equal("too-many-exercises", Assert.Throws<RefusedException>(() => full.With("b", new() { Title = "C" }, one)).Reason.Code);
    }

    [Fact]
    public async Task AnExerciseIsOpenOnlyWhileTheClassHasItsMachine()
    {
        await using var lab = await TestClass.Create(app, "reg32");
        var id = await lab.Do(new SaveExercise(Doubling.Text));
        var board = lab.WatchBoard((await lab.Join()).Actor);
        Assert.Equal("exercise-other-machine", await lab.Refusal(new OpenExercise(id)));

        await lab.Do(new Configure("Lab", MachineSetup.For(MachineSetup.Find("ens2025")), StudentsMayShare: true));
        await lab.Do(new OpenExercise(id));
        await board.Until(view => view.Exercise?.Title == "Double it");
        await lab.Do(new Configure("Lab", MachineSetup.For(MachineSetup.Find("sapiens")), StudentsMayShare: true));

        await board.Until(view => view.Exercise is null);
    }

    [Fact]
    public void TheFormGivesBackEveryShippedExerciseUnchanged() =>
        Assert.All(MachineCatalogue.All.SelectMany(Examples.ExercisesFor), exercise =>
            Assert.Equal(ExerciseFile.Write(exercise), ExerciseFile.Write(new ExerciseDraft(exercise).Build(toFill: false))));

    [Theory]
    [InlineData("points: 2.5\nforbid: MUL, DIV\nrequire: CALL\ncase: C\npoints: 3\noutput: 1")]
    [InlineData("points: 4")]
    public void TheFormGivesBackPointsAndRulesUnchanged(string fields)
    {
        var exercise = ExerciseFile.Read($"title: T\nmachine: ens2025\n{fields}").Exercise!;

        Assert.Equal(ExerciseFile.Write(exercise), ExerciseFile.Write(ExerciseDraft.Of(exercise, typed: null).Build(toFill: false)));
    }

    [Fact]
    public async Task ASaveBasedOnAnOlderVersionIsRefusedAndChangesNothing()
    {
        await using var lab = await TestClass.Create(app);
        var id = await lab.Do(new SaveExercise(Doubling.Text));
        var board = lab.WatchBoard(lab.Instructor);
        var first = (await board.First()).Exercises[0].Version;
        await lab.Do(new SaveExercise(Doubling.Text.Replace("Double it", "Twice"), id) { BaseVersion = first });

        var result = await lab.Classrooms.Send(lab.Instructor, lab.Id, new SaveExercise(Doubling.Text, id) { BaseVersion = first });

        Assert.Equal("exercise-changed", result.Refusal?.Code);
        await board.Until(view => view.Exercises is [{ Title: "Twice" } entry] && entry.Version == result.Value);
    }

    [Fact]
    public void AChangeIsShownAsTheLinesThatDiffer()
    {
        var before = ExerciseFile.Read(Doubling.Text).Exercise!;
        var after = ExerciseFile.Read(Doubling.Text.Replace("output: 14", "output: 15").Replace("; secret solution\n", "")).Exercise!;

        Assert.Equal(
            [("; secret solution", ""), ("output: 14", "output: 15")],
            ExerciseChanges.Between(before, after).Select(change => (change.Before, change.After)));
    }

    [Theory]
    [InlineData("<script>alert(1)</script>", "<p>&lt;script&gt;alert(1)&lt;/script&gt;</p>")]
    [InlineData("a <img src=x onerror=y>", "<p>a &lt;img src=x onerror=y&gt;</p>")]
    [InlineData("[a **b**](javascript:alert(1)) c", "<p>a <strong>b</strong> c</p>")]
    [InlineData("[a](JaVa&#9;Script:x)", "<p>a</p>")]
    [InlineData("[a][r]\n\n[r]: data:text/html,x", "<p>a</p>")]
    [InlineData("<javascript:alert(1)>", "<p>javascript:alert(1)</p>")]
    [InlineData("![a](//example.org/a.png)", "<p>a</p>")]
    [InlineData("![a](/sign-out)", "<p>a</p>")]
    [InlineData("[![a](x:y)](x:z)", "<p>a</p>")]
    [InlineData(
        "![a](https://example.org/a.png)",
        """<p><a href="https://example.org/a.png" target="_blank" rel="noopener noreferrer">a</a></p>""")]
    [InlineData("![a](data:image/png;base64,AA==)", """<p><img src="data:image/png;base64,AA==" alt="a" /></p>""")]
    [InlineData("# a {onclick=x}", "<h3>a {onclick=x}</h3>")]
    public void AStatementRunsNothingAndLoadsNothing(string markdown, string html) => Assert.Equal(html, StatementHtml.Of(markdown).Trim());

    [Theory]
    [InlineData(">")]
    [InlineData("[")]
    [InlineData("- ")]
    public void ADeeplyNestedStatementIsStillShown(string opening) =>
        Assert.Contains("the end", StatementHtml.Of(string.Concat(Enumerable.Repeat(opening, 1_000)) + "the end"));
}
