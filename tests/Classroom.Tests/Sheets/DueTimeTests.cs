using System.Globalization;
using Classroom.Grains;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;
using static Classroom.Grains.ClassCommand;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Tests.Sheets;

[Trait("Area", "Exercises")]
[Collection(typeof(WithClockedServer))]
public sealed class DueTimeTests(ClockedServer server)
{
    private readonly DateTimeOffset _due = server.Now.AddDays(7);

    [Fact]
    public async Task ASheetOpensExactlyAtItsOpeningTime()
    {
        await using var lab = await TestClass.Create(server.App);
        var opens = server.Now.AddDays(1);
        var (_, exercise) = await lab.AddSheet(opensAt: opens);
        var ana = await lab.Join();

        server.MoveTo(opens - Course.Tick);
        Assert.Empty((await ana.See()).Sheets.All);
        Assert.Equal("no-such-exercise", await ana.Refusal(new OpenExerciseProgram(exercise)));

        server.MoveTo(opens);
        Assert.Equal(SheetState.Open, Assert.Single((await ana.See()).Sheets.All).State);
        await ana.Do(new OpenExerciseProgram(exercise));
    }

    [Fact]
    public async Task ACheckIsAcceptedUntilTheDueTimeAndRefusedFromIt()
    {
        await using var lab = await TestClass.Create(server.App);
        var (_, exercise) = await lab.AddSheet(_due);
        var ana = await lab.Join();
        await ana.Write(exercise, Doubling.Guess);

        server.MoveTo(_due - Course.Tick);
        Assert.Equal("+--", await ana.Submit());

        server.MoveTo(_due);
        Assert.Equal("sheet-closed", await ana.Refusal(new Check()));
        Assert.Equal("sheet-closed", await ana.Refusal(new Check { ExerciseId = exercise }));
    }

    [Fact]
    public async Task LateWorkIsMarkedAndIsNotTheBestOnTime()
    {
        await using var lab = await TestClass.Create(server.App);
        var (_, exercise) = await lab.AddSheet(_due, acceptsLate: true);
        var ana = await lab.Join();
        await ana.Write(exercise, Doubling.Guess);
        await ana.Submit();

        server.MoveTo(_due);
        await ana.Type(Doubling.Right);

        Assert.Equal("+--, +++ late", await ana.Submit());
        var item = (await ana.See()).Sheets.All[0].Items[0];
        Assert.Equal(("+--", "+++"), (item.Best?.Cases, item.BestLate?.Cases));
    }

    [Fact]
    public async Task AnExtensionHoldsForItsStudentAloneAndEndsAtItsOwnTime()
    {
        await using var lab = await TestClass.Create(server.App);
        var (sheet, exercise) = await lab.AddSheet(_due);
        var (ana, luis) = (await lab.Join("Ana"), await lab.Join("Luis", Doubling.Right));
        await ana.Write(exercise, Doubling.Right);
        var extended = _due.AddDays(2);
        await lab.Do(new SetSheetTimes(sheet.SheetId!, ana.Id, DueAt: extended));
        await lab.Do(sheet with { Title = "Saving keeps the extension" });

        server.MoveTo(extended - Course.Tick);
        Assert.Equal("+++", await ana.Submit());
        Assert.Equal("sheet-closed", await luis.Refusal(new Check { ExerciseId = exercise }));
        Assert.Equal((extended, _due), ((await ana.See()).Sheets.All[0].DueAt, (await luis.See()).Sheets.All[0].DueAt));

        server.MoveTo(extended);
        Assert.Equal("sheet-closed", await ana.Refusal(new Check()));
    }

    [Fact]
    public async Task AnExtensionGivenAfterwardsMakesLateWorkOnTimeUntilItIsRemoved()
    {
        await using var lab = await TestClass.Create(server.App);
        var (sheet, exercise) = await lab.AddSheet(_due, acceptsLate: true);
        var ana = await lab.Join();
        server.MoveTo(_due.AddHours(1));
        await ana.Write(exercise, Doubling.Right);
        await ana.Submit();

        await lab.Do(new SetSheetTimes(sheet.SheetId!, ana.Id, DueAt: _due.AddDays(1)));
        Assert.Equal("+++", await ana.Marked());

        await lab.Do(new SetSheetTimes(sheet.SheetId!, ana.Id));
        Assert.Equal("+++ late", await ana.Marked());
    }

    [Fact]
    public async Task AGroupsTimesFollowAStudentIntoAndOutOfTheGroup()
    {
        await using var lab = await TestClass.Create(server.App);
        var (sheet, exercise) = await lab.AddSheet(_due);
        var ana = await lab.Join(source: Doubling.Right);
        await lab.Do(new SetStudentDetails(ana.Id, Group: "Friday"));
        await lab.Do(new SetSheetTimes(sheet.SheetId!, Group: "friday", DueAt: _due.AddDays(2)));
        server.MoveTo(_due);
        Assert.Equal("+++", await ana.Submit(exercise));

        await lab.Do(new SetStudentDetails(ana.Id, Group: "Monday"));

        Assert.Equal("sheet-closed", await ana.Refusal(new Check { ExerciseId = exercise }));
    }

    [Theory]
    [InlineData("ana", "A", 2, 30)]
    [InlineData("luis", "a", 2, 20)]
    [InlineData("ana", null, 1, 30)]
    [InlineData("luis", "B", 1, 10)]
    [InlineData("luis", null, 1, 10)]
    public void EachTimeIsTheStudentsOwnOrElseTheGroupsOrElseTheSheets(string student, string? group, int opens, int due)
    {
        var sheet = new Sheet("s", "Week 1", [])
        {
            OpensAt = Day(1),
            DueAt = Day(10),
            OtherTimes = [new(Group: "A", OpensAt: Day(2), DueAt: Day(20)), new(SessionId: "ana", DueAt: Day(30))],
        };

        var own = sheet.For(student, group);

        Assert.Equal((Day(opens), Day(due)), (own.OpensAt, own.DueAt));
        Assert.Empty(own.OtherTimes);

        static DateTimeOffset Day(int day) => DateTimeOffset.UnixEpoch.AddDays(day);
    }

    [Fact]
    public async Task TheHourThatRepeatsWhenSummerTimeEndsDoesNotOpenASheetAgain()
    {
        // In Madrid on this day, 02:30 comes first at +02:00 and again an hour later at +01:00.
        await using var lab = await TestClass.Create(server.App);
        var (_, exercise) = await lab.AddSheet(At("02:30+02:00"));
        var ana = await lab.Join();

        server.MoveTo(At("02:29+02:00"));
        await ana.Write(exercise, Doubling.Right);
        Assert.Equal("+++", await ana.Submit());

        server.MoveTo(At("02:15+01:00"));
        Assert.Equal("sheet-closed", await ana.Refusal(new Check()));

        static DateTimeOffset At(string time) => DateTimeOffset.Parse($"2097-10-27T{time}", CultureInfo.InvariantCulture);
    }
}
