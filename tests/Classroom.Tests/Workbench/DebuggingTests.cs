using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class DebuggingTests(Browsers browsers)
{
    private const string Sum = """
                MOVE #5, .R1
                CALL /more
                MOVE .A, /total
                NOP
                HALT
        more:   ADD .R1, #3
                RET
        total:  DATA 1
        """;

    private const int Total = 14;

    [Fact]
    public async Task ARunCanBeQuestionedAndChanged()
    {
        await using var ana = await browsers.PersonAsync();
        await ana.PractiseAsync("ens2025", Sum);
        await ana["step"].ClickAsync();
        await ana.Register("R1").HoldsAsync("5", old: "0");
        await ana["step"].ClickAsync();
        await ana["step"].ClickAsync();
        await Expect(ana["explanation"]).ToHaveTextAsync("A = R1 (5) + 3 = 8");
        await ana.Register("R1").HoldsAsync("5");
        await Expect(ana["calls"].Locator("li > *")).ToHaveTextAsync(["more", "line 2"]);
        await Expect(ana["stack"].Locator("li > *")).ToHaveTextAsync(["65535", "5"]);

        await ana.ChooseAsync("Settings");
        await Expect(ana.Item("Stack direction")).ToBeDisabledAsync();
        await ana.Page.Keyboard.PressAsync("Escape");

        await ana["step-out"].ClickAsync();
        await ana.IsAtAsync(4);
        await ana.Cell(Total).ClickAsync();
        await ana.Button("Stop when it changes").ClickAsync();
        await ana["run"].ClickAsync();
        await ana.IsAsync("Watched cell changed");
        await ana.Cell(Total).HoldsAsync("8", old: "1");
        await ana["run"].ClickAsync();
        await ana.IsAsync("Ended");
        await ana["run"].ClickAsync();
        await Expect(ana["refusal"]).ToContainTextAsync("Reset it");

        await ana.Cell(Total).ClickAsync();
        await ana.Button("Who wrote this?").ClickAsync();
        await ana.IsAtAsync(4);
        await ana.Register("A").ClickAsync();
        await ana.Button("Who wrote this?").ClickAsync();
        await ana.IsAtAsync(2);

        // Leaving the box keeps the value, and the future that depended on the old one is gone.
        await ana.Register("R1").ClickAsync();
        await ana["value"].FillAsync("0x10");
        await ana["step"].ClickAsync();
        await Expect(ana["explanation"]).ToHaveTextAsync("A = R1 (16) + 3 = 19");
        await Expect(ana["timeline"]).ToHaveAttributeAsync("max", "3");
        await ana.SetAsync(ana.Register("Z"), "1");
        await ana.Register("Z").HoldsAsync("1", old: "0");

        await ana.Button("Instructions").ClickAsync();
        await Expect(ana["disassembly"].Locator("[aria-current]")).ToContainTextAsync("RET");
        await ana["disassembly"].Locator("tr", new() { HasText = "CALL" }).GetByRole(AriaRole.Button).ClickAsync();
        await ana["run-back"].ClickAsync();
        await ana.IsAtAsync(1);
        await ana["step-over"].ClickAsync();
        await ana.IsAtAsync(4);

        await ana["reset"].ClickAsync();
        await ana.ChooseAsync("Settings", "Stack direction", "Upward");
        await Expect(ana.Register("SP")).Not.ToContainTextAsync("65535");
        await ana.ChooseAsync("Settings", "Instructions in one run");
        await ana.Page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Textbox).FillAsync("3");
        await ana.Button("Apply").ClickAsync();
        await ana["speed"].SelectOptionAsync("20");
        await ana["run"].ClickAsync();
        await ana.IsAsync("Breakpoint");
        await ana["run"].ClickAsync();
        await Expect(ana["log"].Locator("[data-severity=Warning]")).ToContainTextAsync("Paused at the limit of 3 instructions");
        await ana.Button("Clear the log").ClickAsync();
        await Expect(ana["log"]).ToBeEmptyAsync();
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task TroubleSaysWhereItIs()
    {
        await using var ana = await browsers.PersonAsync();
        await ana.PractiseAsync("ens2025", "NOP\nMOVE #-1, /last\nNOP\nlast: HALT\n");
        await ana["run"].ClickAsync();
        await Expect(ana["fault"].Locator(".wb-link")).ToHaveTextAsync(["line 4", "line 2"]);
        await ana.Button("Go back to it").ClickAsync();
        await ana.IsAtAsync(1);
        await Expect(ana["fault"]).ToBeHiddenAsync();

        // The run that is under way keeps its program until it is restarted.
        await ana["log"].GetByText("line 2").ClickAsync();
        await Expect(ana["editor"].Locator(":focus")).ToBeAttachedAsync();
        await ana.Page.Keyboard.PressAsync("Home");
        await ana.Page.Keyboard.TypeAsync("?");
        await ana["source-is-newer"].GetByText("Restart with it").ClickAsync();
        await Expect(ana["refusal"]).ToContainTextAsync("The first is on line 2");
        await ana["problems-tab"].ClickAsync();
        await ana["problems"].GetByText("line 2").ClickAsync();
        await Expect(ana["editor"].Locator(":focus")).ToBeAttachedAsync();
        await ana.Page.Keyboard.PressAsync("Home");
        await ana.Page.Keyboard.TypeAsync(";");
        await Expect(ana["refusal"]).ToBeHiddenAsync();
        await ana["source-is-newer"].GetByText("Restart with it").ClickAsync();
        await ana["run"].ClickAsync();
        await ana.IsAsync("Ended");
        await ana.IsAtAsync(3);
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task AProgramIsWrittenRunAndDebuggedByKeyboardAlone()
    {
        await using var ana = await browsers.PersonAsync();
        var keys = ana.Page.Keyboard;
        async Task PressAsync(params string[] presses)
        {
            foreach (var press in presses)
            {
                await keys.PressAsync(press);
            }
        }

        async Task TabToAsync(ILocator target, string key = "Tab")
        {
            for (var presses = 0; !await target.EvaluateAsync<bool>("element => element === document.activeElement"); presses++)
            {
                Assert.InRange(presses, 0, 40);
                await keys.PressAsync(key);
            }
        }

        // A held key repeats, and every repeat is a step.
        await ana.PractiseAsync("ens2025", "again: BR /again");
        for (var repeat = 0; repeat < 40; repeat++)
        {
            await keys.DownAsync("F11");
        }

        await keys.UpAsync("F11");
        await ana.IsAtAsync(40);
        await PressAsync("Shift+F5");
        await ana.IsAtAsync(0);

        await Expect(ana["editor"].Locator("[data-loaded]")).ToBeAttachedAsync();
        var editor = ana.Page.Locator(".wb-editor");
        await TabToAsync(editor);
        await PressAsync("Enter", "ControlOrMeta+A");
        await keys.TypeAsync("ININT .R1 \nINC .R1 \nWRINT .R1 \nHALT ");
        await PressAsync("ArrowUp", "F9", "F5");
        await Expect(ana["console-input"]).ToBeFocusedAsync();
        await PressAsync("4", "1", "Enter");
        await ana.IsAsync("Breakpoint");
        await PressAsync("F7");
        await ana.Register("R1").HoldsAsync("41", old: "42");

        // Tab passes over a section's contents, until Enter goes in.
        var registers = ana.Page.Locator(".wb-processor");
        await TabToAsync(registers);
        await PressAsync("Tab");
        await Expect(ana.Panel("Registers").Locator(":focus")).ToHaveCountAsync(0);
        await PressAsync("Shift+Tab");
        await Expect(registers).ToBeFocusedAsync();
        await PressAsync("Enter", "Tab", "9", "8", "Enter");
        await Expect(ana.Register("R1")).ToBeFocusedAsync();
        await PressAsync("Escape", "F11", "F10");
        await Expect(registers).ToBeFocusedAsync();
        await Expect(ana["console"]).ToHaveTextAsync("41 99");

        await TabToAsync(ana["memory"]);
        await PressAsync("ArrowDown", "ArrowDown");
        await Expect(ana["memory"]).ToHaveAttributeAsync("data-first", "2");
        await PressAsync("Enter", "ArrowDown");
        await Expect(ana.Cell(3)).ToBeFocusedAsync();
        await PressAsync("Escape");

        await TabToAsync(editor, "Shift+Tab");
        await PressAsync("Enter", "Escape");
        await Expect(editor).ToBeFocusedAsync();
        await TabToAsync(ana.Button("Simulation"), "Shift+Tab");
        await PressAsync("Enter", "ArrowRight", "ArrowDown", "ArrowRight", "ArrowDown", "Enter");
        await Expect(ana.Register("R1")).ToContainTextAsync("0x0063");
        await Expect(ana.Button("Settings")).ToBeFocusedAsync();
        Assert.Empty(ana.Errors);
    }
}
