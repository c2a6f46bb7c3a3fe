using Classroom.Tests.Teaching;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Sheets;

[Trait("Area", "Exercises")]
public sealed class CourseJourneyTests(Browsers browsers)
{
    [Fact]
    public async Task ATimeIsTypedInTheInstructorsZoneAndShownInTheStudentsAcrossSummerTime()
    {
        await using var marta = await InstructorInMadrid();
        var code = await StartCourse(marta);
        await using var ana = await browsers.PersonAsync(configure: options => options.TimezoneId = "America/Sao_Paulo");
        await Join(ana, code);

        await AddSheet(marta, "Summer", due: "2097-10-25T23:59", "Add up to n");
        await AddSheet(marta, "Winter", due: "2097-11-01T23:59", "Add up to n");

        await Expect(marta["sheet"].Locator("zoned-time")).ToContainTextAsync(["23:59 CEST", "23:59 CET"]);
        await Expect(ana["student-sheet"].Locator("zoned-time")).ToContainTextAsync(["6:59 PM GMT-3", "7:59 PM GMT-3"]);
        await marta["sheet"].First.GetByText("Edit").ClickAsync();
        await Expect(marta.Page.GetByLabel("Due", new() { Exact = true })).ToHaveValueAsync("2097-10-25T23:59");
    }

    [Fact]
    public async Task AStudentMovesBetweenExercisesWhileTheWallFollowsAndGetsAnExtension()
    {
        await using var marta = await InstructorInMadrid();
        var code = await StartCourse(marta);
        await using var ana = await browsers.PersonAsync();
        await Join(ana, code);
        await Expect(ana["sheets-panel"]).ToHaveCountAsync(0);
        await AddSheet(marta, "Week 1", due: "2020-01-10T23:59", "The largest of a table");
        await AddSheet(marta, "Week 2", due: "2097-01-17T23:59", "Add up to n");

        await ana["sheet-exercise"].First.ClickAsync();
        await Expect(ana["exercise-panel"]).ToContainTextAsync("Read a number");
        await ana["check"].ClickAsync();
        await Expect(ana["sheet-exercise"].First).ToContainTextAsync("1/4");
        await ana.Page.Locator(".monaco-editor .view-lines").ClickAsync();
        await ana.Page.Keyboard.InsertTextAsync("; my note");
        await ana["student-sheet"].GetByText("Week 1").ClickAsync();
        await ana["sheet-exercise"].Last.ClickAsync();
        await Expect(ana["due-notice"]).ToContainTextAsync("The due time has passed");
        await Expect(ana["check"]).ToBeDisabledAsync();
        await ana.AssertAccessibleAsync();

        await marta["sheet"].First.GetByText("Other times").ClickAsync();
        await marta.Page.GetByLabel("Student or group").SelectOptionAsync(new SelectOptionValue { Label = "Ana" });
        await marta.Page.GetByLabel("Due", new() { Exact = true }).FillAsync("2097-02-01T12:00");
        await marta.Button("Give these times").ClickAsync();
        await Expect(ana["check"]).ToBeEnabledAsync();
        await marta.AssertAccessibleAsync();
        await marta.Button("Close").ClickAsync();

        await ana["sheet-exercise"].First.ClickAsync();
        await Expect(ana.Page.Locator(".monaco-editor .view-lines")).ToContainTextAsync("my note");
        await marta.Link("Wall").ClickAsync();
        await Expect(marta["tile-progress"].GetByRole(AriaRole.Img)).ToHaveAttributeAsync("aria-label", "1: some cases");
        await Expect(marta["sheet-chart"].Locator("td")).ToHaveTextAsync(["0", "1"]);
        await marta.AssertAccessibleAsync();
        Assert.Empty(marta.Errors.Concat(ana.Errors));
    }

    internal static async Task<string> StartCourse(Person instructor)
    {
        var code = await instructor.CreateClassAsync("Course");
        await instructor.Link("Exercises").ClickAsync();
        foreach (var added in Enumerable.Range(1, 2))
        {
            await instructor["shipped-exercise"].Nth(added - 1).GetByRole(AriaRole.Button).ClickAsync();
            await Expect(instructor["exercise"]).ToHaveCountAsync(added);
        }

        return code;
    }

    internal static async Task AddSheet(Person instructor, string title, string due, string exercise)
    {
        await instructor["new-sheet"].ClickAsync();
        var form = instructor.Page.GetByRole(AriaRole.Dialog);
        await form.GetByLabel("Title").FillAsync(title);
        await form.GetByRole(AriaRole.Checkbox, new() { Name = exercise }).CheckAsync();
        await form.GetByLabel("Due", new() { Exact = true }).FillAsync(due);
        await Expect(form.Locator("zoned-time")).ToBeVisibleAsync();
        await instructor.Button("Save sheet").ClickAsync();
        await Expect(instructor["sheet"].Last).ToContainTextAsync(title);
        await Expect(form).ToHaveCountAsync(0);
    }

    internal static async Task Join(Person student, string code)
    {
        await student.Page.GotoAsync($"/join/{code}");
        await student.Page.GetByLabel("Your name").FillAsync("Ana");
        await student.Button("Join").ClickAsync();
        await Expect(student["step-count"]).ToHaveTextAsync("0");
    }

    private async Task<Person> InstructorInMadrid()
    {
        var person = await browsers.PersonAsync(configure: options =>
        {
            options.TimezoneId = "Europe/Madrid";
            options.Locale = "en-GB";
        });
        await person.SignInAsync(await person.Server.CreateInstructorAsync("Marta"));
        return person;
    }
}
