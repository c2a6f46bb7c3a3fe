using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class MachineTests(Browsers browsers)
{
    public static TheoryData<string> Machines => DebuggingTests.Machines;

    [Theory]
    [MemberData(nameof(Machines))]
    public async Task EveryMachineRunsAFileAndTheTimelineRewindsItsOutput(string machine)
    {
        await using var ana = await browsers.PersonAsync();
        await ana.PractiseAsync(machine, BenchPage.Example(machine, "hello"));
        await ana["run"].ClickAsync();
        await Expect(ana["console"]).ToContainTextAsync("Hello");

        // A machine with no instruction to halt ends in a loop.
        await ana["pause"].ClickAsync();
        await Expect(ana["run-state"]).Not.ToHaveTextAsync("Running");
        await ana["timeline"].FillAsync("0");

        await ana.IsAtAsync(0);
        await Expect(ana["console"]).Not.ToContainTextAsync("Hello");
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task EachMachineKeepsItsOwnPracticeSession()
    {
        await using var ana = await browsers.PersonAsync();
        await ana.PractiseAsync("sapiens", BenchPage.Example("sapiens", "hello"));
        await ana["step"].ClickAsync();
        await ana.IsAtAsync(1);
        await ana.Page.GotoAsync("/practice?machine=reg32");
        await ana.Page.WaitForSelectorAsync(".wb-main[data-ready]");
        await ana.IsAtAsync(0);

        await ana["machine"].ClickAsync();
        await ana.Item("Sapiens").ClickAsync();

        await Expect(ana["machine"]).ToHaveTextAsync("Sapiens");
        await ana.IsAtAsync(1);
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task RealAndDrawnKeysAndTheInterruptButtonReachAProgramThatDrawsOnTheScreen()
    {
        await using var ana = await browsers.PersonAsync();
        await ana.PractiseAsync("vonneumann", BenchPage.Example("vonneumann", "typewriter"));
        await ana["run"].ClickAsync();
        await ana.Register("I").Locator("> span:text-is('1')").WaitForAsync();

        await ana["console"].PressAsync("h");
        await Expect(ana["console"]).ToHaveTextAsync("h");
        await ana.Button("I").ClickAsync();
        await Expect(ana["console"].GetByText("hi")).ToHaveCSSAsync("color", "rgb(255, 230, 46)");
        await ana.Button("Interrupt").ClickAsync();
        await Expect(ana["console"]).ToHaveTextAsync("");

        await ana["pause"].ClickAsync();
        Assert.Empty(ana.Errors);
    }
}
