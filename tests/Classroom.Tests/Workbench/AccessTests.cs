using Classroom.Tests.Editor;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class AccessTests(Browsers browsers)
{
    [Fact]
    public async Task TheFocusSkipsToTheEditorAndOutlastsAClosedPanel()
    {
        await using var ana = await browsers.PersonAsync();
        await EditorPage.OpenAsync(ana.Page);

        await ana.Page.Keyboard.PressAsync("Tab");
        await Expect(ana.Page.Locator(":focus")).ToHaveTextAsync("Skip to the content");
        await ana.Page.Keyboard.PressAsync("Enter");
        await Expect(ana.Page.Locator(".wb-editor")).ToBeFocusedAsync();
        await ana.Button("Close Stack").PressAsync("Enter");

        await Expect(ana.Panel("Stack")).ToBeHiddenAsync();
        await Expect(ana.Panel("Memory")).ToBeFocusedAsync();
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task AtDoubleZoomNewOutputIsMarkedAndMemoryHasRowsThatNameTheirValues()
    {
        await using var ana = await browsers.PersonAsync();
        var tabs = ana.Page.Locator(".wb-tabs");
        await ana.Page.SetViewportSizeAsync(width: 683, height: 330);
        await ana.PractiseAsync("ens2025", "WRINT #7\nPUSH #5\nMOVE #9, /cell\nHALT\ncell: DATA 3");
        await ana["run"].ClickAsync();

        await Expect(tabs.GetByText("Console")).ToHaveAccessibleDescriptionAsync("There is new output");
        await tabs.GetByText("Console").ClickAsync();
        await Expect(tabs.GetByText("Console")).ToHaveAccessibleDescriptionAsync("");

        await ana["step-back"].ClickAsync(new() { ClickCount = 2 });
        await ana.IsAtAsync(2);
        await ana["step"].ClickAsync();
        await ana.IsAtAsync(3);
        await tabs.GetByText("Stack").ClickAsync();
        await Expect(ana["stack"].Locator(".wb-value")).ToHaveAccessibleNameAsync("Stack 65535: 5");
        await tabs.GetByText("Memory").ClickAsync();
        await Expect(ana["memory"].Locator(".changed")).ToHaveAccessibleNameAsync("8: was 3 now 9");
        Assert.InRange((await ana["memory"].BoundingBoxAsync())!.Height, 120, 330);
        await ana.AssertAccessibleAsync(seriousOnly: true);
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task OnlyABrowserWithoutPopoversIsToldThatItIsTooOld()
    {
        await using var ana = await browsers.PersonAsync(configure: _ => { });
        await ana.Page.GotoAsync("/");
        await Expect(ana.Page.GetByText("too old")).ToBeHiddenAsync();

        await ana.Page.AddInitScriptAsync("delete HTMLElement.prototype.popover");
        await ana.Page.ReloadAsync();

        await Expect(ana.Page.GetByText("too old")).ToBeVisibleAsync();
    }
}
