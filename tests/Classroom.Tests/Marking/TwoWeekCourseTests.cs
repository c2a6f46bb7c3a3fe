using System.Globalization;
using Classroom.Tests.Teaching;
using Microsoft.Playwright;
using static Classroom.Tests.Sheets.CourseJourneyTests;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Marking;

[Trait("Area", "Exercises")]
public sealed class TwoWeekCourseTests(Browsers browsers)
{
    [Fact]
    public async Task TheFirstWeekIsCollectedMarkedAndReleasedWhileTheSecondIsOpen()
    {
        await using var marta = await browsers.InstructorAsync();
        var code = await StartCourse(marta);
        await AddSheet(marta, "Week 1", due: "2097-01-10T23:59", "Add up to n");
        await using var ana = await browsers.StudentAsync(code, "Ana");
        await using var luis = await browsers.StudentAsync(code, "Luis");

        await WriteWithoutChecking(ana);
        await EndTheFirstWeek(marta);
        await AddSheet(marta, "Week 2", due: "2097-01-17T23:59", "The largest of a table");
        await Expect(ana["due-notice"]).ToContainTextAsync("collected");
        await luis["sheet-exercise"].Filter(new() { HasText = "Add up to n" }).ClickAsync();
        await luis["check"].ClickAsync();
        await Expect(luis["check-status"]).ToContainTextAsync("late");

        await marta.Link("Mark").First.ClickAsync();
        await DebugTheHiddenCase(marta);
        await MarkWithTheKeyboard(marta);
        await Expect(ana["released-mark"]).ToHaveCountAsync(0);
        await marta["release"].ClickAsync();

        await Expect(ana["sheet-mark"]).ToHaveTextAsync("2.5 / 4, 1 comment");
        await Expect(ana["comment"]).ToContainTextAsync("The loop is missing");
        await Expect(luis["sheet-mark"]).ToHaveTextAsync("1 / 4");
        await ana.AssertAccessibleAsync();
        var download = await marta.Page.RunAndWaitForDownloadAsync(() => marta["marks-csv"].ClickAsync());
        Assert.Equal(["Ana,,,,2.5,,2.5,", "Luis,,,,1,,1,"], (await File.ReadAllLinesAsync(await download.PathAsync())).Skip(1));

        await CopyForNextYear(marta);
        Assert.Empty(marta.Errors.Concat(ana.Errors).Concat(luis.Errors));
    }

    private static async Task WriteWithoutChecking(Person student)
    {
        await student["sheet-exercise"].ClickAsync();
        var editor = student.Page.Locator(".monaco-editor .view-lines");
        await Expect(editor).ToContainTextAsync("HALT");
        await editor.ClickAsync();
        await student.Page.Keyboard.PressAsync("Control+End");
        await student.Page.Keyboard.InsertTextAsync("; unfinished");

        // Loading a case waits until the server has the typing.
        await student["case"].First.Locator("summary").ClickAsync();
        await student.Button("Debug this case").ClickAsync();
        await Expect(student["loaded-case"]).ToBeVisibleAsync();
    }

    /// <summary>The server has the real clock, so the due time is moved to now. The visible field takes only whole minutes.</summary>
    private static async Task EndTheFirstWeek(Person instructor)
    {
        await instructor["sheet"].GetByText("Edit").ClickAsync();
        await instructor.Page.GetByLabel("Accept late work").CheckAsync();
        await instructor.Page.Locator("time-field [type=hidden]").Last.EvaluateAsync(
            "(field, now) => { field.value = now; field.dispatchEvent(new Event('change', { bubbles: true })); }",
            TimeProvider.System.GetUtcNow().ToString("O", CultureInfo.InvariantCulture));
        await instructor.Button("Save sheet").ClickAsync();
        await Expect(instructor["sheet"]).ToContainTextAsync("Accepts late work");
        await Expect(instructor.Page.GetByRole(AriaRole.Dialog)).ToHaveCountAsync(0);
    }

    private static async Task DebugTheHiddenCase(Person instructor)
    {
        await Expect(instructor["marked-source"]).ToContainTextAsync("; unfinished");
        var hidden = instructor["case"].Last;
        await Expect(hidden.GetByTestId("expected")).ToContainTextAsync("31375");
        await hidden.GetByRole(AriaRole.Button).ClickAsync();
        await Expect(instructor["loaded-case"]).ToContainTextAsync("The largest");
        await Expect(instructor.Page.Locator(".monaco-editor .view-lines")).ToContainTextAsync("unfinished");
        await Expect(instructor.Button("Share")).ToHaveCountAsync(0);
        await instructor.Button("Back to marking").ClickAsync();
        await Expect(instructor["marking"]).ToBeVisibleAsync();
        await instructor.Page.Keyboard.PressAsync("d");
        await Expect(instructor["loaded-case"]).ToContainTextAsync("Four");
        await instructor.Button("Back to marking").ClickAsync();
        await Expect(instructor["case"]).ToHaveCountAsync(4);
    }

    private static async Task MarkWithTheKeyboard(Person instructor)
    {
        var keyboard = instructor.Page.Keyboard;
        await keyboard.PressAsync("c");
        await keyboard.TypeAsync("The loop is missing");
        await keyboard.PressAsync("Tab");
        await keyboard.TypeAsync("3");
        await keyboard.PressAsync("Enter");
        await Expect(instructor["marked-source"].GetByTestId("comment")).ToContainTextAsync("The loop is missing");
        await instructor.AssertAccessibleAsync();

        await keyboard.PressAsync("Escape");
        await keyboard.TypeAsync("m2,5\n");
        await Expect(instructor["marked-student"]).ToHaveTextAsync("Luis");
        await Expect(instructor.Page.Locator("#mark")).ToBeFocusedAsync();
        await keyboard.PressAsync("Escape");
        await keyboard.PressAsync("a");
        await Expect(instructor["sheet-mark"]).ToContainTextAsync("1 / 4");
        await keyboard.PressAsync("k");
        await Expect(instructor.Page.Locator("#mark")).ToHaveValueAsync("2.5");
    }

    private static async Task CopyForNextYear(Person instructor)
    {
        await instructor.Link("Back to the exercises").ClickAsync();
        await Expect(instructor["sheet"]).ToHaveCountAsync(2);
        await instructor.Link("Settings").ClickAsync();
        await instructor.Button("Copy for next year").ClickAsync();
        await instructor.Page.GetByLabel("Name of the new class").FillAsync("Next course");
        await instructor.Button("Make the copy").ClickAsync();
        await Expect(instructor.Page.Locator("h1")).ToHaveTextAsync("Next course");
        await instructor.Link("Exercises").ClickAsync();
        await Expect(instructor["sheet"].Last).ToContainTextAsync("2098");
    }
}
