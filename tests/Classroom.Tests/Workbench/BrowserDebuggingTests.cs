using Classroom.Tests.Editor;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Workbench;

/// <summary>The parts of debugging that the browser's modules do.</summary>
[Trait("Area", "Workbench")]
public sealed class BrowserDebuggingTests(Browsers browsers)
{
    [Fact]
    public async Task LeavingTheInspectorKeepsWhatWasTyped()
    {
        await using var ana = await browsers.PersonAsync();
        await ana.PractiseAsync("ens2025", "ADD .R1, #3\nHALT");
        await ana["assemble"].ClickAsync();
        await Expect(ana["log"]).ToContainTextAsync("Assembled");

        await ana.Register("R1").ClickAsync();
        await ana["value"].FillAsync("0x10");
        await ana["step"].ClickAsync();

        await Expect(ana["explanation"]).ToHaveTextAsync("A = R1 (16) + 3 = 19");
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task ARefusedValueKeepsTheInspectorOpenUntilEscapeDropsIt()
    {
        await using var ana = await browsers.PersonAsync();
        await ana.PractiseAsync("ens2025", "HALT");

        await ana.SetAsync(ana.Cell(2), "twelve");
        await Expect(ana.Page.Locator(".wb-inspector [role=alert]")).ToContainTextAsync("Type a decimal number");
        await ana["value"].FillAsync("12");
        await ana["value"].PressAsync("Escape");

        await Expect(ana["value"]).ToBeHiddenAsync();
        await ana.Cell(2).HoldsAsync("0");
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task ABreakpointClickedAmongTheInstructionsStopsRunsInBothDirections()
    {
        await using var ana = await browsers.PersonAsync();
        await ana.PractiseAsync("ens2025", WorkbenchTest.Sum);
        await ana["step"].ClickAsync(new() { ClickCount = 3 });
        await ana.Button("Instructions").ClickAsync();
        await Expect(ana["disassembly"].Locator("[aria-current]")).ToContainTextAsync("RET");

        await ana["disassembly"].Locator("tr", new() { HasText = "CALL" }).GetByRole(AriaRole.Button).ClickAsync();
        await ana["run-back"].ClickAsync();
        await ana.IsAtAsync(1);

        await ana["reset"].ClickAsync();
        await ana.IsAtAsync(0);
        await ana["run"].ClickAsync();
        await ana.IsAsync("Breakpoint");
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task ALineInTheLogOrAmongTheProblemsPutsTheCursorThere()
    {
        await using var ana = await browsers.PersonAsync();
        await ana.PractiseAsync("ens2025", "NOP\nMOVE #-1, /last\nNOP\nlast: HALT\n");
        await ana["run"].ClickAsync();

        await TypeAtLinkAsync(ana["log"], "?");
        await ana["problems-tab"].ClickAsync();
        await TypeAtLinkAsync(ana["problems"], ";");

        await new EditorPage(ana.Page).ShowsAsync("NOP\n;?MOVE #-1, /last\nNOP\nlast: HALT\n");
        Assert.Empty(ana.Errors);

        async Task TypeAtLinkAsync(ILocator list, string key)
        {
            await list.GetByText("line 2").ClickAsync();
            await Expect(ana["editor"].Locator(":focus")).ToBeAttachedAsync();
            await ana.Page.Keyboard.PressAsync("Home");
            await ana.Page.Keyboard.TypeAsync(key);
        }
    }
}
