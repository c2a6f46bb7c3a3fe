using Bunit;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Web;

namespace Classroom.Tests.Sheets;

[Trait("Area", "Exercises")]
public sealed class ExamPageTests(ClassroomApp app) : ComponentTest(app)
{
    [Theory]
    [InlineData(30, "less than a minute left")]
    [InlineData((42 * 60) + 50, "42 min left")]
    [InlineData((95 * 60) + 50, "1 h 35 min left")]
    public void TheTimeLeftIsRoundedDown(int seconds, string text)
    {
        var notice = Render<ExamNotice>(parameters => parameters.Add(shown => shown.DueAt, DateTimeOffset.UtcNow.AddSeconds(seconds)));

        Assert.Contains(text, notice.Find("[role=timer]").TextContent);
    }

    [Fact]
    public async Task EditingAnExamKeepsItAnExam()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Do(new ClassCommand.SaveSheet("Exam", [await lab.AddExercise()], DueAt: DateTimeOffset.UtcNow.AddDays(1), IsExam: true));
        var saved = (await lab.WatchBoard(lab.Instructor).First()).Sheets[0];

        Assert.True(new SheetDraft(saved).ToCommand().IsExam);
    }
}
