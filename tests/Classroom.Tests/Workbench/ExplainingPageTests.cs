using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class ExplainingPageTests(Browsers browsers)
{
    [Fact]
    public async Task VariablesFramesAndMachineCodeAreAccessibleAndFitALaptop()
    {
        await using var student = await browsers.PersonAsync();
        await student.PractiseAsync("ens2025", WorkbenchTest.Sum);
        foreach (var name in new[] { "Variables", "Frames", "Both", "Machine code" })
        {
            await student.Page.Locator(".wb-panel").GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).ClickAsync();
        }

        await student["step"].ClickAsync();
        await student["step"].ClickAsync();

        await Expect(student["frames"]).ToContainTextAsync("returns to line 3");
        await Expect(student["editor"].Locator(".line-numbers").First).ToContainTextAsync("008A 0005 0001");
        foreach (var (scheme, theme) in new[] { (ColorScheme.Light, "light"), (ColorScheme.Dark, "dark") })
        {
            await student.Page.EmulateMediaAsync(new() { ColorScheme = scheme });
            await Expect(student.Page.Locator("html")).ToHaveAttributeAsync("data-theme", theme);
            await student.AssertAccessibleAsync(seriousOnly: true);
        }

        Assert.True(await student.Page.EvaluateAsync<bool>("document.documentElement.scrollHeight <= innerHeight"));
        Assert.Empty(student.Errors);
    }

    [Fact]
    public async Task RestingThePointerOnALabelShowsItsValue()
    {
        await using var student = await browsers.PersonAsync();
        await student.PractiseAsync("ens2025", WorkbenchTest.Sum);
        await student["run"].ClickAsync();
        await student.IsAsync("Ended");

        await student["editor"].GetByText("total", new() { Exact = true }).Last.HoverAsync();

        await Expect(student.Page.Locator(".monaco-hover:visible")).ToContainTextAsync("total = 8 (address 14)");
    }

    [Theory]
    [InlineData("wri", "^wrint$")]
    [InlineData("inc", @"^inc\s+$")]
    public async Task TabCompletesAnUnfinishedWordAndFollowsAWholeOne(string typed, string expected)
    {
        await using var student = await OpenEmptyEditorAsync();
        await student.Page.Keyboard.TypeAsync(typed);
        await Expect(student.Page.Locator(".suggest-widget.visible .monaco-list-row").First).ToContainTextAsync(typed.ToUpperInvariant());

        await student.Page.Keyboard.PressAsync("Tab");

        await Expect(student["editor"].Locator(".view-line")).ToHaveTextAsync(new Regex(expected));
    }

    [Fact]
    public async Task PasteInTheRightButtonMenuPastes()
    {
        await using var student = await OpenEmptyEditorAsync();
        await student.Page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await student.Page.EvaluateAsync("navigator.clipboard.writeText('HALT')");

        await student["editor"].ClickAsync(new() { Button = MouseButton.Right });
        var paste = student.Page.GetByRole(AriaRole.Menuitem, new() { Name = "Paste" });
        await paste.HoverAsync();
        await student.Page.Keyboard.PressAsync("Enter");

        await Expect(student["editor"].Locator(".view-line")).ToHaveTextAsync("HALT");
        await student.Page.Context.ClearPermissionsAsync();
    }

    private async Task<Person> OpenEmptyEditorAsync()
    {
        var student = await browsers.PersonAsync();
        await student.Page.GotoAsync("/practice?machine=ens2025");
        await student.Page.WaitForSelectorAsync(".wb-main[data-ready] [data-loaded]");
        await student["editor"].ClickAsync();
        return student;
    }
}
