using System.Globalization;
using Classroom.Grains;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;
using static Classroom.Grains.ClassCommand;

namespace Classroom.Tests.Teaching;

[Trait("Area", "Teaching")]
public sealed class ClassCopyTests(ClassroomApp app)
{
    private static readonly DateTimeOffset _due = new(2097, 3, 1, 12, 0, 0, TimeSpan.Zero);

    [Theory]
    [InlineData("2026-03-20T23:59+01:00", 14, "Europe/Madrid", "2026-04-03T23:59+02:00")]
    [InlineData("2026-10-23T23:59+02:00", 371, "Europe/Madrid", "2027-10-29T23:59+02:00")]
    [InlineData("2026-10-30T23:59+01:00", 364, "Europe/Madrid", "2027-10-29T23:59+02:00")]
    [InlineData("2026-03-22T02:30+01:00", 7, "Europe/Madrid", "2026-03-29T03:30+02:00")]
    [InlineData("2026-03-20T23:59+01:00", 14, null, "2026-04-03T23:59+01:00")]
    [InlineData("9999-12-31T00:00Z", 364, null, "9999-12-31T00:00Z")]
    public void AShiftKeepsTheTimeOfDayInItsZone(string time, int days, string? zone, string shifted) => Assert.Equal(
        DateTimeOffset.Parse(shifted, CultureInfo.InvariantCulture),
        new DateShift(days, zone).Apply(DateTimeOffset.Parse(time, CultureInfo.InvariantCulture)));

    [Theory]
    [InlineData(int.MinValue, null, "bad-date-shift")]
    [InlineData(7, "Middle/Earth", "unknown-time-zone")]
    public void ABadShiftIsRefusedWithItsCause(int days, string? zone, string refusal) =>
        Assert.Equal(refusal, Assert.Throws<RefusedException>(() => new DateShift(days, zone)).Reason.Code);

    [Fact]
    public async Task ACopyHasTheSettingsExercisesAndShiftedSheetsAfterARestart()
    {
        await using var lab = await TestClass.Create(app, stepLimit: 777);
        var exercise = await lab.Open();
        await lab.Do(new SaveSheet("Week 1", [exercise], OpensAt: _due.AddDays(-7), DueAt: _due, AcceptsLate: true));

        var id = (await lab.Desk.Copy(lab.Instructor, lab.Id, "Next", new(days: 364, timeZone: null))).Id;
        await TestClass.Evict(app.Grains.Classroom(id));

        var copy = (await lab.Desk.ListClasses(lab.Instructor))[0].View;
        Assert.True(copy is { Name: "Next", Setup.StepLimit: 777, Exercise: null, Sheets: [{ AcceptsLate: true }] });
        Assert.Equal((_due.AddDays(357), _due.AddDays(364)), (copy.Sheets[0].OpensAt!.Value, copy.Sheets[0].DueAt!.Value));
        Assert.Contains("secret solution", (await app.Grains.Classroom(id).ReadExercise(lab.Instructor, exercise)).Solution);
    }

    [Fact]
    public async Task AnExamWithNoOpeningTimeDoesNotStartWhenItIsCopied()
    {
        await using var lab = await TestClass.Create(app);
        await lab.Do(new SaveSheet("Exam", [await lab.Do(new SaveExercise(Doubling.Text))], DueAt: _due, IsExam: true));

        var copy = await lab.Desk.Copy(lab.Instructor, lab.Id, "Next", new(days: 364, timeZone: null));

        Assert.True(copy.Sheets[0].IsExam);
        Assert.Equal(SheetState.NotOpen, copy.Sheets[0].StateAt(TimeProvider.System.GetUtcNow()));
    }

    [Fact]
    public async Task ACopyHasNoPeopleAndIsNotReleased()
    {
        await using var lab = await TestClass.Create(app);
        var sheet = await lab.Do(new SaveSheet("Week 1", [await lab.Open()], DueAt: _due));
        await lab.Do(new SetSheetTimes(sheet, (await lab.Join()).Id, DueAt: _due.AddDays(1)));
        await lab.Do(new ReleaseMarks(sheet));
        await lab.AddAssistant();

        var copy = await lab.Desk.Copy(lab.Instructor, lab.Id, "Next", new(days: 0, timeZone: null));

        Assert.True(copy is { Staff.Count: 1, Sheets: [{ IsReleased: false, OtherTimes: [] }] });
        Assert.NotEqual(lab.Code, copy.Code);
        Assert.Empty(await lab.Classrooms.ReadRoster(lab.Instructor, copy.Id));
    }
}
