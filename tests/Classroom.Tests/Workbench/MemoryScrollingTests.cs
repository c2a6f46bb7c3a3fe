using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Workbench;

/// <summary>The rules of the memory table that depend on its size in a browser.</summary>
[Trait("Area", "Workbench")]
public sealed class MemoryScrollingTests(Browsers browsers)
{
    [Fact]
    public async Task EnterOnARegisterGoesToWhereItPoints()
    {
        await using var ana = await browsers.PersonAsync();
        var memory = ana.Panel("Memory");
        await ana.PractiseAsync("ens2025", "HALT");
        await ana["step"].ClickAsync();

        await memory.GetByLabel("Go to", new() { Exact = true }).SelectOptionAsync("Register");
        await memory.Locator("select[data-submits]").SelectOptionAsync("SP");
        await memory.Locator("select[data-submits]").PressAsync("Enter");

        await Expect(ana["memory"].Locator("tbody tr").Last).ToContainTextAsync("SP ▸");
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task TwoTablesWithSeveralCellsInARowShowTheSameMemory()
    {
        await using var ana = await browsers.PersonAsync();
        var secondDestination = ana.Panel("Memory").Locator("input").Last;
        await ana.PractiseAsync("ens2025", "HALT");
        await ana["step"].ClickAsync();
        await ana.ChooseAsync("View", "Duplicate");
        await ana.ChooseAsync("View", "Several");
        await secondDestination.FillAsync("0x2");
        await secondDestination.PressAsync("Enter");
        await Expect(ana.Cell(3)).ToHaveCountAsync(2);

        await ana.SetAsync(ana.Cell(3).Last, "1");

        await Expect(ana.Cell(3).First.Locator("> span")).ToHaveTextAsync("1");
        Assert.InRange(await ana["memory"].First.Locator("tbody tr").First.Locator(".wb-value").CountAsync(), 2, 16);
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task OnlyTheRowsInSightOfSixteenMebibytesExist()
    {
        await using var ana = await browsers.PersonAsync();
        var destination = ana.Panel("Memory").GetByLabel("Destination");
        await ana.PractiseAsync("reg32", "END");

        await destination.FillAsync("8000000");
        await destination.PressAsync("Enter");
        await Expect(ana["memory"]).ToHaveAttributeAsync("data-first", "8000000");
        await ana["memory"].HoverAsync();
        await ana.Page.Mouse.WheelAsync(0, 60);
        await Expect(ana["memory"]).ToHaveAttributeAsync("data-first", "8000003");

        await ana["memory"].EvaluateAsync("table => table.scrollTo(0, table.scrollHeight)");
        await Expect(ana.Cell(0xFF_FFFF)).ToBeInViewportAsync();
        Assert.InRange(await ana["memory"].Locator("tr").CountAsync(), 5, 30);
        Assert.Empty(ana.Errors);
    }
}
