using System.Text.Json;
using Classroom.Grains;
using Classroom.Tests.Api;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;
using static Classroom.Grains.ClassCommand;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Tests.Sheets;

[Trait("Area", "Exercises")]
[Trait("Area", "Security")]
public sealed class SheetTests(ClassroomApp app)
{
    private static readonly DateTimeOffset _tomorrow = TimeProvider.System.GetUtcNow().AddDays(1);

    [Fact]
    public async Task ASheetThatCannotBeUsedIsRefusedWithTheReason()
    {
        await using var lab = await TestClass.Create(app);
        var (sheet, exercise) = await lab.AddSheet(_tomorrow);
        var ana = await lab.Join();
        var other = await lab.Do(new SaveExercise("title: Other\nmachine: reg32\npoints: 1"));
        (ClassCommand Command, string Code)[] refused =
        [
            (sheet with { Title = " " }, "name-missing"),
            (sheet with { ExerciseIds = [] }, "sheet-empty"),
            (sheet with { ExerciseIds = ["none"] }, "no-such-exercise"),
            (sheet with { ExerciseIds = [exercise, exercise] }, "sheet-repeats-exercise"),
            (sheet with { ExerciseIds = [other] }, "exercise-other-machine"),
            (sheet with { SheetId = "none" }, "no-such-sheet"),
            (sheet with { OpensAt = _tomorrow }, "due-before-opening"),
            (new SetSheetTimes(sheet.SheetId!, ana.Id, OpensAt: _tomorrow), "due-before-opening"),
            (new SetSheetTimes(sheet.SheetId!, DueAt: _tomorrow), "times-for-whom"),
            (new SetSheetTimes(sheet.SheetId!, ana.Id, "A", DueAt: _tomorrow), "times-for-whom"),
            (new SetSheetTimes(sheet.SheetId!, Group: "A", DueAt: _tomorrow), "times-for-unknown-group"),
            (new SetSheetTimes(sheet.SheetId!, "none", DueAt: _tomorrow), "not-found"),
        ];

        await Assert.AllAsync(refused, async row => Assert.Equal(row.Code, await lab.Refusal(row.Command)));
    }

    [Fact]
    public async Task NothingOfASheetThatHasNotOpenedReachesAStudent()
    {
        await using var lab = await TestClass.Create(app);
        await lab.AddSheet();
        var (ana, luis) = (await lab.Join("Ana", Doubling.Guess), await lab.Join("Luis"));
        var exercise = await lab.AddExercise("secret exercise");
        var sheet = await lab.Do(new SaveSheet("secret sheet", [exercise], OpensAt: _tomorrow));
        await lab.Do(new SetSheetTimes(sheet, luis.Id, OpensAt: _tomorrow.AddDays(-2)));
        await using var hub = await HubClient.Connect(app, ana.Seat.Token);
        using var client = app.Client(ana.Seat.Token);

        string[] heard =
        [
            (await hub.Stream("WatchBoard", lab.Id).Next()).GetRawText(),
            (await hub.Stream("WatchSession", ana.Id).Next()).GetRawText(),
            await (await client.GetAsync($"/api/v1/classrooms/{lab.Id}")).Content.ReadAsStringAsync(),
            await (await client.GetAsync($"/api/v1/classrooms/{lab.Id}/exercises/{exercise}")).Content.ReadAsStringAsync(),
        ];

        Assert.Contains("Week 1", heard[1]);
        Assert.All(heard, text => Assert.DoesNotMatch($"secret|{sheet}|{exercise}", text));
        Assert.Equal(2, (await luis.See()).Sheets.All.Count);
    }

    [Fact]
    public async Task AnExerciseOfASheetThatHasNotOpenedIsRefusedLikeOneThatDoesNotExist()
    {
        await using var lab = await TestClass.Create(app);
        var (_, exercise) = await lab.AddSheet(opensAt: _tomorrow);
        var ana = await lab.Join(source: Doubling.Right);

        await Assert.AllAsync(new[] { exercise, "none" }, async id =>
        {
            Assert.Equal("no-such-exercise", await ana.Refusal(new OpenExerciseProgram(id)));
            Assert.Equal("no-such-exercise", await ana.Refusal(new UseForExercise(id)));
            Assert.Equal("no-such-exercise", await ana.Refusal(new Check { ExerciseId = id }));
        });
    }

    [Fact]
    public async Task ASheetsExerciseIsSentWithoutItsHiddenCasesOrSolution()
    {
        await using var lab = await TestClass.Create(app);
        var (_, exercise) = await lab.AddSheet();
        var ana = await lab.Join();
        await ana.Write(exercise, Doubling.Guess);
        await ana.Submit();

        var view = await ana.See();

        Assert.Equal(3, view.Sheets.Exercise?.Cases.Count);
        Assert.DoesNotContain("secret", JsonSerializer.Serialize(view.FrameFrom(SessionView.Empty), ContractJson.Options));
    }

    [Fact]
    public async Task AnEditedStatementReachesAStudentWhoIsOnThatExercise()
    {
        await using var lab = await TestClass.Create(app);
        var (_, exercise) = await lab.AddSheet();
        var ana = await lab.Join();
        await ana.Do(new OpenExerciseProgram(exercise));

        await lab.Do(new SaveExercise(Doubling.Text.Replace("**double**", "result"), exercise));

        await ana.Watch().Until(view => view.Sheets.Exercise?.Statement == "Write the result.");
    }

    [Fact]
    public async Task ADeletedExerciseLeavesItsSheets()
    {
        await using var lab = await TestClass.Create(app);
        var (one, two) = (await lab.AddExercise("One"), await lab.AddExercise("Two"));
        await lab.Do(new SaveSheet("Week 1", [one, two]));
        var ana = await lab.Join();
        await ana.Write(one, Doubling.Right);

        await lab.Do(new DeleteExercise(one));

        var view = await ana.See();
        Assert.Equal(("Two", Doubling.Right), (Assert.Single(view.Sheets.All[0].Items).Title, view.Source.Text));
    }

    [Fact]
    public async Task ADeletedSheetLeavesItsSubmissions()
    {
        await using var lab = await TestClass.Create(app);
        var (sheet, exercise) = await lab.AddSheet();
        var ana = await lab.Join();
        await ana.Write(exercise, Doubling.Right);
        await ana.Submit();

        await lab.Do(new DeleteSheet(sheet.SheetId!));

        Assert.Empty((await ana.See()).Sheets.All);
        Assert.Equal("+++", await ana.Marked());
    }
}
