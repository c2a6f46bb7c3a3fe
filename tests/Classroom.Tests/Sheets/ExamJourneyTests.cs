using Classroom.Tests.Teaching;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Sheets;

[Trait("Area", "Exercises")]
public sealed class ExamJourneyTests(Browsers browsers)
{
    [Fact]
    public async Task AnOpenPageEntersTheExamAndGetsItsEarlierProgramBackAfterIt()
    {
        await using var marta = await browsers.InstructorAsync();
        await using var ana = await browsers.PersonAsync();
        await CourseJourneyTests.Join(ana, await CourseJourneyTests.StartCourse(marta));
        var source = ana.Page.Locator(".monaco-editor .view-lines");
        await source.ClickAsync();
        await ana.Page.Keyboard.InsertTextAsync("HALT ; my note");
        await ana["run"].ClickAsync();
        await Expect(ana["step-count"]).ToContainTextAsync("1");
        await CourseJourneyTests.AddSheet(marta, "Midterm", due: "2097-01-17T23:59", "Add up to n");

        await SwitchExam(marta, isOn: true);

        await Expect(ana["exam-notice"]).ToContainTextAsync("left");
        await Expect(source).Not.ToContainTextAsync("my note");
        await Expect(ana["file"]).ToBeDisabledAsync();
        await ana["sheet-exercise"].ClickAsync();
        await ana["check"].ClickAsync();
        await Expect(ana["exercise-panel"]).ToContainTextAsync("when the marks are released");
        await ana.AssertAccessibleAsync();

        await SwitchExam(marta, isOn: false);

        await Expect(ana["exam-notice"]).ToHaveCountAsync(0);
        await ana["file-menu"].ClickAsync();
        await ana.Page.GetByText("My programs…").ClickAsync();
        await Expect(ana.Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("main.ens");
        Assert.Empty(marta.Errors.Concat(ana.Errors));
    }

    private static async Task SwitchExam(Person instructor, bool isOn)
    {
        await instructor["sheet"].GetByText("Edit").ClickAsync();
        await instructor.Page.GetByLabel("Exam", new() { Exact = true }).SetCheckedAsync(isOn);
        await instructor.Button("Save sheet").ClickAsync();
    }
}
