using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Editor;

[Trait("Area", "Workbench")]
public sealed class QuickFixTests(Browsers browsers)
{
    [Fact]
    public async Task AQuickFixCorrectsTheLineAndIsSaved()
    {
        await using var student = await browsers.PersonAsync();
        var editor = await EditorPage.OpenAsync(student.Page);
        await editor.OpenFileAsync("p.ens", "WRINT #10h\nHALT\n");
        await editor.MarksAsync("squiggly-error", 1);

        await editor.GoToAsync(1, 9);
        await Expect(student.Page.Locator(".monaco-editor [class*=lightbulb]").First).ToBeVisibleAsync();
        await student.Page.Keyboard.PressAsync("Control+.");
        await Expect(student.Page.Locator(".action-widget")).ToContainTextAsync("Write #0x10");
        await student.Page.Keyboard.PressAsync("Enter");

        await editor.ShowsAsync("WRINT #0x10\nHALT\n");
        await student["run"].ClickAsync();
        await Expect(student["console"]).ToContainTextAsync("16");
        Assert.Empty(student.Errors);
    }
}
