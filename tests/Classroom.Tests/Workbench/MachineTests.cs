using System.Globalization;
using Ens.Machine;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class MachineTests(Browsers browsers)
{
    [Fact]
    public async Task EveryMachineOpensAFileRunsItAndStepsBack()
    {
        await using var ana = await browsers.PersonAsync();
        foreach (var machine in MachineCatalogue.All)
        {
            await ana.PractiseAsync(machine.Id, BenchPage.Example(machine.Id, "hello"));
            await ana["run"].ClickAsync();
            await Expect(ana["console"]).ToContainTextAsync("Hello");

            // A machine with no instruction to halt ends in a loop.
            await ana["pause"].ClickAsync();
            await Expect(ana["run-state"]).Not.ToHaveTextAsync("Running");
            var steps = long.Parse(await ana["step-count"].InnerTextAsync(), CultureInfo.InvariantCulture);
            await ana["step-back"].ClickAsync();
            await ana.IsAtAsync(steps - 1);

            await ana["timeline"].FillAsync("0");
            await ana.IsAtAsync(0);
            await Expect(ana["console"]).Not.ToContainTextAsync("Hello");
            await ana["step"].ClickAsync();
            await Expect(ana["explanation"]).Not.ToBeEmptyAsync();
            await ana.Button("Instructions").ClickAsync();
            await Expect(ana["disassembly"].Locator("[aria-current]")).ToBeVisibleAsync();
        }

        // Each machine has kept its own session.
        await ana["machine"].ClickAsync();
        await ana.Item("Sapiens").ClickAsync();
        await Expect(ana["machine"]).ToHaveTextAsync("Sapiens");
        await ana.IsAtAsync(1);
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task DevicesAreLiveAndRewind()
    {
        await using var ana = await browsers.PersonAsync();
        var switches = ana.Page.GetByRole(AriaRole.Switch);

        await ana.PractiseAsync("sapiens", BenchPage.Example("sapiens", "switches"));
        await ana["run"].ClickAsync();
        await switches.Nth(3).ClickAsync();
        await switches.Nth(7).ClickAsync();
        await ana.Panel("Devices").GetByText("Enter").ClickAsync();
        await ana.Cell(41).Locator("> span:text-is('17')").WaitForAsync();
        await ana.Panel("Devices").GetByText("Enter").ClickAsync();
        await Expect(ana["banner"]).ToHaveTextAsync("OK");
        await Expect(ana["display"]).ToHaveTextAsync("22");
        await ana["run-back"].ClickAsync();
        await Expect(ana["display"]).ToHaveTextAsync("00");

        await ana.PractiseAsync("vonneumann", BenchPage.Example("vonneumann", "typewriter"));
        await ana["run"].ClickAsync();
        await ana.Register("I").Locator("> span:text-is('1')").WaitForAsync();
        await ana["console"].PressAsync("h");
        await Expect(ana["console"]).ToHaveTextAsync("h");
        await ana.Button("I").ClickAsync();
        await Expect(ana["console"].GetByText("hi")).ToHaveCSSAsync("color", "rgb(255, 230, 46)");
        await ana.Button("Interrupt").ClickAsync();
        await Expect(ana["console"]).ToHaveTextAsync("");

        await ana.OpenAsync("lights.ens", BenchPage.Example("vonneumann", "lights"));
        await ana["run"].ClickAsync();
        await switches.Nth(0).ClickAsync();
        await switches.Nth(9).ClickAsync();
        await Expect(ana["lamps"]).ToHaveTextAsync("0x0003");
        await ana["pause"].ClickAsync();
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task TheConsoleAsksJoinsLineEndsAndSurvivesAFlood()
    {
        await using var ana = await browsers.PersonAsync();
        Task ShowsAsync(string text) => Eventually.PassesAsync(async () => Assert.Equal(text, await ana["console"].TextContentAsync()));

        await ana.PractiseAsync("ens2001", "WRSTR /tag\nININT .R1\nWRINT .R1\nWRCHAR #10\nWRCHAR #13\nHALT\ntag: DATA \"<b>\"");
        await ana.Button("Close Console").ClickAsync();
        await ana["run"].ClickAsync();
        await Expect(ana.Page.GetByLabel("Type a number")).ToBeFocusedAsync();
        await ana.AnswerAsync("7");
        await ShowsAsync("<b>7\n7\n");

        // Another answer in the past starts another future.
        await ana["timeline"].FillAsync("1");
        await ShowsAsync("<b>");
        await ana.AnswerAsync("8");
        await ana["run"].ClickAsync();
        await ShowsAsync("<b>8\n8\n");
        await ana["reset"].ClickAsync();
        await ShowsAsync("<b>8\n8\n-----\n");
        await ana.Button("Clear the console").ClickAsync();
        await ana["step"].ClickAsync();
        await ShowsAsync("<b>");

        // 60,000 lines are more than a page keeps.
        await ana.OpenAsync("flood.ens", """
            more: WRSTR /text
                  INC .R1
                  CMP .R1, #60000
                  BNZ /more
                  WRCHAR #33
                  HALT
            text: DATA "123456789\n"
            """);
        await ana["run"].ClickAsync();
        await ana.IsAsync("Ended");
        var kept = (string.Concat(Enumerable.Repeat("123456789\n", 30_000)) + "!")[^(256 << 10)..];
        await ShowsAsync(kept);
        await ana["step-back"].ClickAsync();
        await ana["step-back"].ClickAsync();
        await ShowsAsync("7" + kept[..^1]);
        Assert.Empty(ana.Errors);
    }
}
