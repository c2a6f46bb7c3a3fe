using Classroom.Grains;
using Classroom.Host.Storage;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using static Classroom.Grains.ClassCommand;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Tests.Sheets;

[Trait("Area", "Exercises")]
[Collection(typeof(WithClockedServer))]
public sealed class CollectionTests(ClockedServer server)
{
    private readonly DateTimeOffset _due = server.Now.AddDays(7);

    [Fact]
    public async Task TheLastTextBeforeTheDueTimeIsCollectedWhateverIsEditedLater()
    {
        await using var lab = await TestClass.Create(server.App);
        var (_, exercise) = await lab.AddSheet(_due);
        var ana = await lab.Join();
        await ana.Write(exercise, "NOP");
        server.MoveTo(_due - Course.Tick);
        await ana.Type(Doubling.Guess);

        server.MoveTo(_due);
        await ana.Type(Doubling.Right);

        Assert.Equal("+-- collected", await ana.Marked());
        Assert.Equal(Doubling.Guess, await ana.Submitted(exercise, 1));
    }

    [Fact]
    public async Task EveryExercisesProgramIsCollectedAndNotOnlyTheOpenOne()
    {
        await using var lab = await TestClass.Create(server.App);
        string[] exercises = [await lab.AddExercise("One"), await lab.AddExercise("Two")];
        await lab.Do(new SaveSheet("Week 1", exercises, DueAt: _due));
        var ana = await lab.Join();
        await ana.Write(exercises[0], Doubling.Guess);
        await ana.Write(exercises[1], Doubling.Right);

        server.MoveTo(_due);

        Assert.Equal("+-- collected, +++ collected", await ana.Marked());
    }

    [Theory]
    [InlineData(Doubling.Starter)]
    [InlineData(" \n")]
    public async Task TheStarterAndAnEmptyProgramAreNotCollected(string text)
    {
        await using var lab = await TestClass.Create(server.App);
        var (_, exercise) = await lab.AddSheet(_due);
        var ana = await lab.Join();
        await ana.Write(exercise, Doubling.Guess);
        await ana.Type(text);

        server.MoveTo(_due);

        Assert.Equal("", await ana.Marked());
    }

    [Fact]
    public async Task TheLastSubmissionIsNotCollectedAgain()
    {
        await using var lab = await TestClass.Create(server.App);
        var (_, exercise) = await lab.AddSheet(_due);
        var ana = await lab.Join();
        await ana.Write(exercise, Doubling.Guess);
        await ana.Submit();

        server.MoveTo(_due);

        Assert.Equal("+--", await ana.Marked());
    }

    [Fact]
    public async Task ClosingTheClasssOpenExerciseCollectsNothing()
    {
        await using var lab = await TestClass.Create(server.App);
        var exercise = await lab.Open();
        var ana = await lab.Join();
        await ana.Write(exercise, Doubling.Right);

        await lab.Do(new CloseExercise());

        Assert.Equal("", await ana.Marked());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task ASleepingSessionIsCollectedWithNobodyAsking(bool isReset)
    {
        await using var lab = await TestClass.Create(server.App);
        var (_, exercise) = await lab.AddSheet(_due);
        var ana = await lab.Join();
        await ana.Write(exercise, $"{Doubling.Right}; {ana.Id}-asleep");
        if (isReset)
        {
            await lab.Do(new ResetSeat(ana.Id));
        }

        await ana.Sleep();

        server.MoveTo(_due);

        await Eventually.TrueAsync(async () => (await StoredRows.Mentioning(server.App, $"{ana.Id}-asleep")).Contains("submissions"));
    }

    [Fact]
    public async Task AServerThatWasDownAtTheDueTimeCollectsAndRefusesWhenItStarts()
    {
        await using var lab = await TestClass.Create(server.App);
        var (_, exercise) = await lab.AddSheet(_due);
        var ana = await lab.Join();
        await ana.Write(exercise, Doubling.Guess);
        await using var restarted = new ClassroomApp { ReplaceServices = new StoppedClock(_due.AddHours(9)).GiveToGrains };
        await using (var db = server.App.Services.GetRequiredService<Database>().Open())
        {
            await db.Database.ExecuteSqlAsync($"VACUUM INTO {Path.Combine(restarted.DataFolder, "classroom.db")}");
        }

        var sessions = restarted.Services.GetRequiredService<Sessions>();
        (await sessions.Send(ana.Actor, ana.Id, new SetSource(Doubling.Right))).Succeeded();

        Assert.Equal("sheet-closed", (await sessions.Send(ana.Actor, ana.Id, new Check())).Refusal?.Code);
        Assert.Equal("+-- collected", await Course.Marked(restarted, ana.Actor, ana.Id));
    }

    [Fact]
    public async Task WorkIsCollectedOnceThroughReactivationsAndChangesToTheSheet()
    {
        await using var lab = await TestClass.Create(server.App);
        var (sheet, exercise) = await lab.AddSheet(_due);
        var ana = await lab.Join();
        await ana.Write(exercise, Doubling.Guess);
        server.MoveTo(_due);
        await ana.Type(Doubling.Right);

        await ana.Sleep();
        await TestClass.Evict(server.App.Grains.Classroom(lab.Id));
        await lab.Do(sheet with { Title = "Renamed" });

        Assert.Equal("+-- collected", await ana.Marked());
    }

    [Fact]
    public async Task AStudentWithAnExtensionIsCollectedAtTheirOwnTime()
    {
        await using var lab = await TestClass.Create(server.App);
        var (sheet, exercise) = await lab.AddSheet(_due);
        var ana = await lab.Join();
        await ana.Write(exercise, Doubling.Guess);
        await lab.Do(new SetSheetTimes(sheet.SheetId!, ana.Id, DueAt: _due.AddDays(1)));
        server.MoveTo(_due);
        await ana.Type(Doubling.Right);
        Assert.Equal("", await ana.Marked());

        server.MoveTo(_due.AddDays(1));

        Assert.Equal("+++ collected", await ana.Marked());
    }

    [Fact]
    public async Task ASheetThatIsOpenedAgainCollectsAgainAtItsNewTime()
    {
        await using var lab = await TestClass.Create(server.App);
        var (sheet, exercise) = await lab.AddSheet(_due);
        var (ana, luis) = (await lab.Join("Ana"), await lab.Join("Luis"));
        await ana.Write(exercise, Doubling.Guess);
        await luis.Write(exercise, Doubling.Guess);
        server.MoveTo(_due);
        await luis.Marked();
        await ana.Type(Doubling.Right);

        await lab.Do(sheet with { DueAt = _due.AddDays(1) });
        server.MoveTo(_due.AddDays(1));

        Assert.Equal("+-- collected, +++ collected", await ana.Marked());
        Assert.Equal("+-- collected", await luis.Marked());
    }

    [Fact]
    public async Task ADueTimeMovedIntoThePastNeverCountsLaterWorkAsOnTime()
    {
        await using var lab = await TestClass.Create(server.App);
        var (sheet, exercise) = await lab.AddSheet(_due);
        var ana = await lab.Join();
        await ana.Write(exercise, Doubling.Guess);
        var moved = server.Now.AddHours(1);
        server.MoveTo(moved.AddHours(1));
        await ana.Type(Doubling.Right);
        await ana.Submit();

        await lab.Do(sheet with { DueAt = moved });

        Assert.Equal("+++ late, +-- collected", await ana.Marked());
    }

    [Fact]
    public async Task AnExerciseInTwoSheetsIsCollectedForEachAndAcceptedUntilTheLastCloses()
    {
        await using var lab = await TestClass.Create(server.App);
        var (_, exercise) = await lab.AddSheet(_due);
        await lab.Do(new SaveSheet("Same day", [exercise], DueAt: _due));
        await lab.Do(new SaveSheet("Revision", [exercise], DueAt: _due.AddDays(1)));
        var ana = await lab.Join();
        await ana.Write(exercise, Doubling.Guess);
        server.MoveTo(_due);
        await ana.Type(Doubling.Right);

        Assert.Equal("+-- collected, +++", await ana.Submit());
        Assert.Equal(["+--", "+--", "+++"], (await ana.See()).Sheets.All.Select(sheet => sheet.Items[0].Best?.Cases));
    }

    [Fact]
    public async Task ARenamedProgramIsStillCollected()
    {
        await using var lab = await TestClass.Create(server.App);
        var (_, exercise) = await lab.AddSheet(_due);
        var ana = await lab.Join();
        await ana.Write(exercise, Doubling.Right);
        await ana.Do(new RenameProgram("mine.ens"));
        await ana.Do(new OpenSource("Double it.ens", Doubling.Guess));

        server.MoveTo(_due);

        Assert.Equal("+++ collected", await ana.Marked());
    }

    [Theory]
    [InlineData(-1, "")]
    [InlineData(0, "+++ collected")]
    public async Task ADeletedProgramIsCollectedOnlyIfItExistedAtTheDueTime(int ticksAfterDue, string submissions)
    {
        await using var lab = await TestClass.Create(server.App);
        var (_, exercise) = await lab.AddSheet(_due);
        var ana = await lab.Join();
        await ana.Write(exercise, Doubling.Right);
        await ana.Do(new NewProgram());

        server.MoveTo(_due.AddTicks(ticksAfterDue));
        await ana.Do(new DeleteProgram("Double it.ens"));
        server.MoveTo(_due);

        Assert.Equal(submissions, await ana.Marked());
    }

    [Theory]
    [InlineData(4, "2:+-- 3:--- 4:+++ 7:")]
    [InlineData(2, "2:+-- 3:--- 4:+++ 7:")]
    [InlineData(5, "1:--- 2:+-- 3:--- 4:+++ 7:")]
    public void LateWorkNeverPushesOutTheBestOrTheLastOnTime(int limit, string kept)
    {
        string?[] scores = ["---", "+--", "---", "+++", "++-", "---", null];
        var all = scores.Select((cases, index) => Stored(index + 1, cases)).ToArray();
        var sheet = new Sheet("s", "Week 1", ["e"]) { DueAt = all[3].Submission.At };

        var left = new StoredSubmissions { All = all[..^1] }.With(all[^1], new() { SubmissionsPerExercise = limit }, [sheet]);

        Assert.Equal(kept, left.All.Select(stored => stored.Submission).Scores());
    }

    [Fact]
    public void CollectedWorkIsKeptEvenPastTheLimitOfCharacters()
    {
        var work = Stored(1, cases: null);
        work = work with { Submission = work.Submission with { IsCollected = true } };

        Assert.Single(new StoredSubmissions().With(work, new() { SubmissionCharacters = 1 }, []).All);
    }

    private static StoredSubmission Stored(int number, string? cases) =>
        new(new("e", number, DateTimeOffset.UnixEpoch.AddDays(number), "", "", cases is null ? null : new(cases)), "HALT");
}
