using System.Text.Json;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Microsoft.Extensions.DependencyInjection;
using static Classroom.Grains.ClassCommand;
using Check = Classroom.Grains.SessionCommand.Check;

namespace Classroom.Tests.Exercises;

[Trait("Area", "Exercises")]
public sealed class CheckingTests(ClassroomApp app)
{
    private ExerciseDesk Desk => app.Services.GetRequiredService<ExerciseDesk>();

    [Fact]
    public async Task ACheckShowsExpectedBesideActualAndLeavesTheMachineAlone()
    {
        await using var lab = await TestClass.Create(app);
        await lab.Open();
        var ana = await lab.Join(source: Sources.Count);
        await ana.Do(new SessionCommand.Step());

        var checks = await ana.Check(Doubling.Guess);

        Assert.Equal("1:+--", checks.Submissions.Scores());
        Assert.Equal(("8", "42"), (checks.Result!.Cases[2].Output!.Expected, checks.Result.Cases[2].Output!.Actual));
        Assert.Equal(1, (await ana.Watch().First()).Machine.Step);
    }

    [Fact]
    public async Task ExercisesAndResultsSurviveTheJsonBetweenNodes()
    {
        await using var lab = await TestClass.Create(app);
        var id = await lab.Open();
        var ana = await lab.Join();
        await ana.Check(Doubling.Guess);
        await ana.Do(new SessionCommand.DebugCase(3));
        var (session, classroom) = (app.Grains.Session(ana.Id), app.Grains.Classroom(lab.Id));

        Survives((await ana.Watch().First()).FrameFrom(SessionView.Empty));
        Survives(await session.Summarize());
        Survives(await session.ListSubmissions(ana.Actor));
        Survives(await classroom.Look(lab.Instructor));
        Survives(await classroom.AsReference<IClassOfSessions>().RulesFor(ana.Id));
        Survives(await classroom.AsReference<IClassOfSessions>().ExerciseToCheck(id));

        void Survives<T>(T sent)
        {
            var wire = app.Services.GetRequiredService<Orleans.Serialization.Serializer>();
            var received = wire.Deserialize<T>(wire.SerializeToArray(sent));
            Assert.Equal(JsonSerializer.Serialize(sent, ContractJson.Options), JsonSerializer.Serialize(received, ContractJson.Options));
        }
    }

    [Fact]
    public async Task TheWallShowsTheBestScoreAlsoAfterARestart()
    {
        await using var lab = await TestClass.Create(app);
        var id = await lab.Open();
        var ana = await lab.Join();
        await ana.Check(Doubling.Right);
        Assert.Equal(2, (await ana.Check("NOP\nWHAT")).Result!.Diagnostics[0].Line);

        await TestClass.Evict(app.Grains.Session(ana.Id));
        await TestClass.Evict(app.Grains.Classroom(lab.Id));

        var wall = lab.WatchWall();
        await wall.Until(view => view.Tiles[ana.Id].Summary.Exercise == new ExerciseProgress(id, 2, false, new("+++")));
        Assert.Equal(Doubling.Right, (await Desk.ReadSubmission(lab.Instructor, ana.Id, id, 1)).Text);
        await lab.Do(new CloseExercise());
        await wall.Until(view => view.Tiles[ana.Id].Summary.Exercise is null);
    }

    [Fact]
    public async Task CannotCheckWhenClosedPausedArchivedEmptyOrOnACopy()
    {
        await using var lab = await TestClass.Create(app);
        var (ana, luis) = (await lab.Join("Ana", Doubling.Right), await lab.Join("Luis"));
        Assert.Equal("exercise-closed", await ana.Refusal(new Check()));
        await lab.Open();
        Assert.Equal("nothing-to-check", await luis.Refusal(new Check()));
        var copy = await lab.Do(new TakeCopy(ana.Id), ana.Actor);
        Assert.Equal("check-on-copy", (await lab.Sessions.Send(ana.Actor, copy, new Check())).Refusal?.Code);
        await lab.Do(new Pause());
        Assert.Equal("paused-by-staff", await ana.Refusal(new Check()));
        await lab.Do(new Resume());
        await lab.Do(new Archive(true));
        Assert.Equal("class-archived", await ana.Refusal(new Check()));
        await lab.Do(new Archive(false));
        await lab.Do(new CloseExercise());
        Assert.Equal("exercise-closed", await ana.Refusal(new Check()));
        Assert.All(await Desk.ListSubmissions(lab.Instructor, lab.Id), student => Assert.Empty(student.Submissions!));
    }

    [Fact]
    public async Task ASubmissionIsOnDiskBeforeItsCheckEndsAndIsCheckedAfterARestart()
    {
        await using var lab = await TestClass.Create(app);
        var id = await lab.Open(Doubling.Slow(100));
        var mark = Guid.NewGuid().ToString();
        var ana = await lab.Join(source: $"{Sources.Endless} ; {mark}\nresult: DATA 0");

        await ana.Do(new Check());

        Assert.Contains("submissions", await StoredRows.Mentioning(app, mark));
        await TestClass.Evict(app.Grains.Session(ana.Id));
        Assert.Equal("check-under-way", await ana.Refusal(new Check()));
        await lab.Do(new SaveExercise(Doubling.Text, id));
        var view = await ana.Watch().Until(view => view.Checks.Submissions.Scores() == "1:---");
        Assert.Equal("exercise.step-limit", view.Checks.Result!.Cases[0].Problem?.Code);
    }

    [Fact]
    public async Task ThreeHundredEndlessChecksHoldUpNobody()
    {
        await using var server = new ClassroomApp();
        await using var lab = await TestClass.Create(server, stepLimit: 1_000_000);
        await lab.Open(Doubling.Slow(3));
        var (looping, aFewAtOnce) = (new Student[300], new ParallelOptions { MaxDegreeOfParallelism = 10 });
        await Parallel.ForAsync(0, looping.Length, aFewAtOnce, async (n, _) => looping[n] = await lab.Join($"S{n}", Sources.Endless));

        await Parallel.ForEachAsync(looping, aFewAtOnce, async (student, _) => await student.Do(new Check()));

        var ana = await lab.Join(source: Sources.Endless);
        await ana.Do(new SessionCommand.Run());
        await ana.Watch().Until(view => view.Machine.Step == 1_000_000);
        Assert.True((await ana.Check(Sources.Double)).Submissions[0].Score!.IsPerfect);
        var students = await server.Services.GetRequiredService<ExerciseDesk>().ListSubmissions(lab.Instructor, lab.Id);
        Assert.Equal(300, students.Count(student => student.Submissions is [{ Score: null }]));
    }

    [Fact]
    public async Task CorrectingACaseChecksEverySubmissionAgainEvenWhenClosed()
    {
        await using var lab = await TestClass.Create(app);
        var id = await lab.Open(Doubling.Text.Replace("output: 8", "output: 42"));
        var ana = await lab.Join();
        await ana.Check(Doubling.Right);
        Assert.Equal("1:++- 2:+-+", (await ana.Check(Doubling.Guess)).Submissions.Scores());
        await lab.Do(new CloseExercise());

        await lab.Do(new SaveExercise(Doubling.Text, id));

        await Eventually.PassesAsync(async () =>
            Assert.Equal("1:+++ 2:+--", (await Desk.ListSubmissions(lab.Instructor, lab.Id))[0].Submissions!.Scores()));
    }

    [Theory]
    [InlineData(3, 1_000, "2:++ 5:-- 6:")]
    [InlineData(9, 40, "2:++ 4:++ 5:-- 6:")]
    [InlineData(9, 20, "2:++ 6:")]
    [InlineData(9, 19, "submissions-full")]
    public void TheOldestSubmissionsGoButNeverTheBestOrTheLast(int count, int characters, string kept)
    {
        string?[] scores = ["+-", "++", "--", "++", "--", null];
        var all = scores.Select((cases, index) =>
            new StoredSubmission(new("e", index + 1, default, "", "", cases is null ? null : new(cases)), "0123456789")).ToArray();
        var limits = new Limits { SubmissionsPerExercise = count, SubmissionCharacters = characters };
        string? left = null;

        var refused = Record.Exception(() =>
            left = new StoredSubmissions { All = all[..^1] }.With(all[^1], limits, []).All.Select(stored => stored.Submission).Scores());

        Assert.Equal(kept, left ?? refused?.Message);
    }

    [Fact]
    public async Task DeletingAnExerciseOrItsClassErasesItAndItsSubmissions()
    {
        await using var lab = await TestClass.Create(app);
        var (first, second) = (Guid.NewGuid().ToString(), Guid.NewGuid().ToString());
        var ana = await lab.Join();
        var firstId = await lab.Open(Doubling.Text.Replace("Double it", first));
        await ana.Check(Doubling.Right);
        var secondId = await lab.Open(Doubling.Text.Replace("Double it", second));
        Assert.Equal("1:+--", (await ana.Check(Doubling.Guess)).Submissions.Scores());

        await lab.Do(new DeleteExercise(firstId));

        await Eventually.PassesAsync(async () => Assert.Empty(await StoredRows.Mentioning(app, first, firstId)));
        Assert.Equal(["exercises", "submissions"], (await StoredRows.Mentioning(app, second, secondId)).Order());
        await lab.Do(new Delete());
        Assert.Empty(await StoredRows.Mentioning(app, second, secondId, lab.Id));
    }
}
