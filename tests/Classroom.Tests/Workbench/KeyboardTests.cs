using Classroom.Tests.Editor;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class KeyboardTests(Browsers browsers)
{
    private const int MostTabStops = 40;

    [Fact]
    public async Task EveryRepeatOfAHeldKeyIsAStep()
    {
        const int Repeats = 40;
        await using var ana = await browsers.PersonAsync();
        await ana.PractiseAsync("ens2025", "again: BR /again");

        for (var repeat = 0; repeat < Repeats; repeat++)
        {
            await ana.Page.Keyboard.DownAsync("F11");
        }

        await ana.Page.Keyboard.UpAsync("F11");
        await ana.IsAtAsync(Repeats);
        await PressAsync(ana, "Shift+F5");
        await ana.IsAtAsync(0);
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task AProgramIsWrittenRunAndDebuggedByKeyboardAlone()
    {
        await using var ana = await browsers.PersonAsync();
        await EditorPage.OpenAsync(ana.Page);
        await TabToAsync(ana, ana.Page.Locator(".wb-editor"));
        await PressAsync(ana, "Enter");
        await ana.Page.Keyboard.TypeAsync("ININT .R1 \nINC .R1 \nWRINT .R1 \nHALT ");

        await PressAsync(ana, "ArrowUp", "F9", "F5");
        await Expect(ana["console-input"]).ToBeFocusedAsync();
        await PressAsync(ana, "4", "1", "Enter");
        await ana.IsAsync("Breakpoint");
        await PressAsync(ana, "F7");
        await ana.Register("R1").HoldsAsync("41", old: "42");
        await PressAsync(ana, "F11", "F10");

        await Expect(ana["console"]).ToHaveTextAsync("41 42");
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task TabPassesOverASectionUntilEnterGoesInAndEscapeComesOut()
    {
        await using var ana = await browsers.PersonAsync();
        var registers = ana.Page.Locator(".wb-processor");
        await ana.PractiseAsync("ens2025", "NOP\nWRINT .R1\nHALT");
        await PressAsync(ana, "F11");
        await ana.IsAtAsync(1);
        await TabToAsync(ana, registers);

        await PressAsync(ana, "Tab");
        await Expect(ana.Panel("Registers").Locator(":focus")).ToHaveCountAsync(0);
        await PressAsync(ana, "Shift+Tab");
        await Expect(registers).ToBeFocusedAsync();
        await PressAsync(ana, "Enter", "Tab", "9", "8", "Enter");
        await Expect(ana.Register("R1")).ToBeFocusedAsync();
        await PressAsync(ana, "Escape", "F11");

        await Expect(registers).ToBeFocusedAsync();
        await Expect(ana["console"]).ToHaveTextAsync("98");
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task ArrowsScrollTheMemoryTableAndInsideItMoveBetweenCells()
    {
        await using var ana = await browsers.PersonAsync();
        await EditorPage.OpenAsync(ana.Page);
        await ana.Page.Locator(".wb-processor").FocusAsync();
        await TabToAsync(ana, ana["memory"]);

        await PressAsync(ana, "ArrowDown", "ArrowDown");
        await Expect(ana["memory"]).ToHaveAttributeAsync("data-first", "2");
        await PressAsync(ana, "Enter", "ArrowDown");

        await Expect(ana.Cell(3)).ToBeFocusedAsync();
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task ArrowsMoveBetweenMenusAndTheFocusReturnsToTheLastOne()
    {
        await using var ana = await browsers.PersonAsync();
        await EditorPage.OpenAsync(ana.Page);
        await TabToAsync(ana, ana.Button("Simulation"));

        await PressAsync(ana, "Enter", "ArrowRight", "ArrowDown", "ArrowRight", "ArrowDown", "Enter");

        await Expect(ana.Register("R1")).ToContainTextAsync("0x0000");
        await Expect(ana.Button("Settings")).ToBeFocusedAsync();
        Assert.Empty(ana.Errors);
    }

    private static async Task PressAsync(Person person, params string[] keys)
    {
        foreach (var key in keys)
        {
            await person.Page.Keyboard.PressAsync(key);
        }
    }

    private static async Task TabToAsync(Person person, ILocator target)
    {
        await using var element = await target.ElementHandleAsync();
        for (var presses = 0; !await element.EvaluateAsync<bool>("element => element === document.activeElement"); presses++)
        {
            Assert.InRange(presses, 0, MostTabStops);
            await PressAsync(person, "Tab");
        }
    }
}
