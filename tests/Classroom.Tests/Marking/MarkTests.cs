using System.Globalization;
using Classroom.Grains;
using Classroom.Tests.Exercises;
using Classroom.Tests.Grains;
using Classroom.Tests.Sheets;
using static Classroom.Grains.ClassCommand;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Tests.Marking;

[Trait("Area", "Exercises")]
[Collection(typeof(WithClockedServer))]
public sealed class MarkTests(ClockedServer server)
{
    private readonly DateTimeOffset _due = server.Now.AddDays(7);

    [Fact]
    public async Task AMarkIsTheBestSubmissionScaledToTheExercisesPoints()
    {
        await using var sheet = await MarkedSheet.Create(server.App);

        await sheet.Submit(MarkedSheet.VisibleOnly);
        await sheet.Submit(Doubling.Guess);

        Assert.True(await sheet.Mark() is { Points: 6.67m, OutOf: 10, Submission: 1 });
    }

    [Fact]
    public async Task AnExerciseWithNoCasesHasNoMarkUntilStaffGiveOneAndTheSheetAddsItUp()
    {
        await using var sheet = await MarkedSheet.Create(server.App);
        await sheet.Submit("HALT", exerciseId: sheet.ByHand);
        Assert.Null((await sheet.Read()).Points);

        await sheet.Submit(Doubling.Right);
        await sheet.Do(new SetMark(sheet.Id, sheet.ByHand, 2.5m));

        Assert.True(await sheet.Read() is { Points: 12.5m, OutOf: 15 });
    }

    [Fact]
    public async Task AnOverrideOutlastsANewCheckACorrectedExerciseAndARestart()
    {
        await using var sheet = await MarkedSheet.Create(server.App);
        await sheet.Give(4);

        await sheet.Submit(Doubling.Right);
        await sheet.Lab.Do(new SaveExercise(MarkedSheet.TenPoints.Replace("output: 14", "output: 15"), sheet.Doubled));
        await sheet.Ana.Marked();
        await sheet.Ana.Sleep();

        Assert.True(await sheet.Mark() is { Points: 4, Earned: 6.67m });
    }

    [Fact]
    public async Task RemovingAnOverrideBringsBackTheMarkOfTheCases()
    {
        await using var sheet = await MarkedSheet.Create(server.App);
        await sheet.Submit(Doubling.Right);
        await sheet.Give(0);
        Assert.Equal(0, (await sheet.Mark()).Points);

        await sheet.Give(points: null);

        Assert.Equal(10, (await sheet.Mark()).Points);
    }

    [Theory]
    [InlineData("-1")]
    [InlineData("10.01")]
    [InlineData("1.005")]
    public async Task AnOverrideOutsideTheExercisesPointsIsRefused(string points)
    {
        await using var sheet = await MarkedSheet.Create(server.App);

        var refusal = await sheet.Refusal(new SetMark(sheet.Id, sheet.Doubled, decimal.Parse(points, CultureInfo.InvariantCulture)));

        Assert.Equal("bad-mark", refusal);
    }

    [Fact]
    public async Task LateWorkCountsOnlyWhileItIsAccepted()
    {
        await using var sheet = await MarkedSheet.Create(server.App, _due);
        server.MoveTo(_due - Course.Tick);
        await sheet.Submit(Doubling.Guess);
        Assert.Equal("no-late-work", await sheet.Refusal(new AcceptLate(sheet.Id, sheet.Doubled)));
        server.MoveTo(_due);
        await sheet.Submit(Doubling.Right);
        Assert.True(await sheet.Mark() is { Points: 3.33m, LateSubmission: 2 });

        await sheet.Do(new AcceptLate(sheet.Id, sheet.Doubled));
        Assert.True(await sheet.Mark() is { Points: 10, IsLateAccepted: true, LateSubmission: null });

        await sheet.Do(new AcceptLate(sheet.Id, sheet.Doubled, Accepted: false));
        Assert.Equal(3.33m, (await sheet.Mark()).Points);
    }

    [Fact]
    public async Task WorkSubmittedAfterAnAcceptanceDoesNotCount()
    {
        await using var sheet = await MarkedSheet.Create(server.App, _due);
        server.MoveTo(_due);
        await sheet.Submit(Doubling.Guess);
        await sheet.Do(new AcceptLate(sheet.Id, sheet.Doubled));

        server.Clock.Advance(Course.Tick);
        await sheet.Submit(Doubling.Right);

        Assert.True(await sheet.Mark() is { Points: 3.33m, LateSubmission: 2 });
    }

    [Fact]
    public async Task AnExtensionMakesLateWorkCount()
    {
        await using var sheet = await MarkedSheet.Create(server.App, _due);
        server.MoveTo(_due);
        await sheet.Submit(Doubling.Right);

        await sheet.Lab.Do(new SetSheetTimes(sheet.Id, sheet.Ana.Id, DueAt: _due.AddDays(1)));

        Assert.Equal(10, (await sheet.Mark()).Points);
    }

    [Fact]
    public async Task AStudentGetsMarksAndCommentsOnlyWhileTheSheetIsReleased()
    {
        await using var sheet = await MarkedSheet.Create(server.App);
        await sheet.Give(7);
        await sheet.Do(new SaveComment(sheet.Id, sheet.Doubled, "Well done"));
        var session = server.App.Grains.Session(sheet.Ana.Id);
        Assert.Null((await sheet.Ana.See()).Sheets.All[0].Mark);
        Assert.Null(await session.ReadReleasedMark(sheet.Id));

        await sheet.Lab.Do(new ReleaseMarks(sheet.Id));
        Assert.True((await sheet.Ana.See()).Sheets.All[0].Mark is { Points: 7, Exercises: [{ Comments: [{ Text: "Well done" }] }, _] });
        Assert.Equal(7, (await session.ReadReleasedMark(sheet.Id))?.Points);

        await sheet.Lab.Do(new ReleaseMarks(sheet.Id, Released: false));
        Assert.Null((await sheet.Ana.See()).Sheets.All[0].Mark);
    }

    [Fact]
    public async Task ReleasingOneSheetShowsNothingOfAnotherWithTheSameExercise()
    {
        await using var sheet = await MarkedSheet.Create(server.App);
        var resit = await sheet.Lab.Do(new SaveSheet("Resit", [sheet.Doubled]));
        await sheet.Do(new SetMark(resit, sheet.Doubled, 9));

        await sheet.Lab.Do(new ReleaseMarks(sheet.Id));

        Assert.True((await sheet.Ana.See()).Sheets.All is [{ Mark.Points: null }, { Mark: null }]);
    }

    [Fact]
    public async Task AnExamsMarkCountsHiddenCasesAndReachesNoEarlierSheet()
    {
        await using var sheet = await MarkedSheet.Create(server.App, _due);
        await sheet.Lab.Do(sheet.Saved with { AcceptsLate = false });
        await sheet.Lab.Do(new ReleaseMarks(sheet.Id));
        server.MoveTo(_due);
        var exam = await sheet.Lab.Do(new SaveSheet("Exam", [sheet.Doubled], DueAt: _due.AddHours(2), IsExam: true));
        await sheet.Submit(Doubling.Right);

        server.MoveTo(_due.AddHours(2));

        Assert.Equal(10, (await sheet.Desk.Read(sheet.Lab.Instructor, sheet.Ana.Id)).Of(exam)?.Points);
        var seen = (await sheet.Ana.See()).Sheets.All;
        Assert.True(seen is [{ Mark.Exercises: [{ Points: null, LateSubmission: null }, _] }, { Mark: null }]);
    }

    [Fact]
    public async Task ACommentOnALineQuotesItAndKeepsItWhenEdited()
    {
        await using var sheet = await MarkedSheet.Create(server.App);
        await sheet.Submit(Doubling.Right);
        var id = await sheet.Do(new SaveComment(sheet.Id, sheet.Doubled, "God", Submission: 1, Line: 2));

        await sheet.Do(new SaveComment(sheet.Id, sheet.Doubled, "Good", CommentId: id));

        Assert.True((await sheet.Mark()).Comments is [{ Author: "Marta", Text: "Good", On: { Line: 2, Quote: "ADD .R1, .R1" } }]);
    }

    [Theory]
    [InlineData(0, null, null, "text-missing")]
    [InlineData(Comment.LongestText + 1, null, null, "text-too-long")]
    [InlineData(1, null, 1, "line-without-submission")]
    [InlineData(1, 1, 0, "no-such-line")]
    [InlineData(1, 1, 99, "no-such-line")]
    [InlineData(1, 2, 1, RefusedException.NotFound)]
    public async Task ABadCommentIsRefusedWithItsCause(int length, int? submission, int? line, string refusal)
    {
        await using var sheet = await MarkedSheet.Create(server.App);
        await sheet.Submit(Doubling.Right);

        Assert.Equal(refusal, await sheet.Refusal(new SaveComment(sheet.Id, sheet.Doubled, new('x', length), submission, line)));
    }

    [Fact]
    public void TheLimitOnSubmissionsDropsNeitherTheAcceptedOneNorOneWithAComment()
    {
        var limits = new Limits { SubmissionsPerExercise = 2 };
        Sheet[] sheets = [new("sheet", "Week 1", ["one"]) { DueAt = _due }];
        Comment[] comments = [new("id", "Marta", _due, "Why?", new("revision 1", Line: 1, Quote: ""))];
        var feedback = new StoredFeedback("sheet", "one") { LateAcceptedUntil = _due.AddDays(3), Comments = comments };
        string[] scores = ["--", "--", "+-", "+-", "++"];

        var stored = Enumerable.Range(1, scores.Length)
            .Select(number => new Submission("one", number, _due.AddDays(number), "main", $"revision {number}", new(scores[number - 1])))
            .Aggregate(new StoredSubmissions { Feedback = [feedback] }, (all, added) => all.With(new(added, "HALT"), limits, sheets));

        Assert.Equal([1, 3, 5], stored.All.Select(kept => kept.Submission.Number));
    }

    [Fact]
    public async Task MarksAndCommentsFollowAMergeOfSeats()
    {
        await using var sheet = await MarkedSheet.Create(server.App);
        var other = await sheet.Lab.Join("Ana at home");
        await sheet.Submit(Doubling.Guess, other);
        await sheet.Give(8, other);
        await sheet.Do(new SaveComment(sheet.Id, sheet.Doubled, "First", Submission: 1, Line: 1), other);
        server.Clock.Advance(Course.Tick);
        await sheet.Do(new SaveComment(sheet.Id, sheet.Doubled, "Second"));

        await sheet.Lab.Do(new MergeSeats(sheet.Ana.Id, other.Id));

        Assert.True(await sheet.Mark() is { Points: 8, Comments: [{ Text: "First" }, { Text: "Second" }] });
    }

    [Fact]
    public async Task SeatsWithDifferentOverridesAreNotMerged()
    {
        await using var sheet = await MarkedSheet.Create(server.App);
        var other = await sheet.Lab.Join("Ana at home");
        await sheet.Give(8, other);
        await sheet.Give(2);

        Assert.Equal("merge-two-marks", await sheet.Lab.Refusal(new MergeSeats(sheet.Ana.Id, other.Id)));
    }

    [Fact]
    public async Task CommentsAndTheMarkingMachineGoWithAnErasedStudent()
    {
        await using var sheet = await MarkedSheet.Create(server.App);
        var word = Guid.NewGuid().ToString("N");
        await sheet.Submit($"{Doubling.Right}; {word}");
        await sheet.Do(new SaveComment(sheet.Id, sheet.Doubled, word));
        await sheet.Lab.Do(new DebugSubmission(sheet.Ana.Id, sheet.Doubled, Number: 1));
        Assert.NotEmpty(await StoredRows.Mentioning(server.App, word));

        await sheet.Lab.Do(new EraseStudent(sheet.Ana.Id));

        Assert.Empty(await StoredRows.Mentioning(server.App, word, sheet.Ana.Id));
    }
}
