using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class MemoryTests(Browsers browsers)
{
    [Fact]
    public async Task MemoryIsReadEditedAndSearchedInEveryFormat()
    {
        await using var ana = await browsers.PersonAsync();
        var memory = ana.Panel("Memory");
        var firstRow = ana["memory"].First.Locator("tbody tr").First;
        var problem = ana.Page.Locator(".wb-inspector [role=alert]");

        await ana.PractiseAsync("ens2025", "start: HALT\ntext: DATA \"A\", -2");
        await Expect(ana["landmarks"]).ToContainTextAsync("Code 0–0 Data 1–3", new() { UseInnerText = true });
        await Expect(firstRow.Locator("td, th")).ToHaveTextAsync(["D", "1", "65", "text"]);
        await ana.Cell(3).HoldsAsync("-2");

        await ana.SetAsync(ana.Cell(2), "twelve");
        await Expect(problem).ToContainTextAsync("Type a decimal number");
        await ana["value"].FillAsync("65536");
        await ana["value"].PressAsync("Enter");
        await Expect(problem).ToContainTextAsync("outside the range -32768 to 65535");
        await ana["value"].PressAsync("Escape");
        await ana.Cell(2).HoldsAsync("0");

        await ana.Button("Hex").ClickAsync();
        await ana.Button("ASCII").ClickAsync();
        await ana.SetAsync(ana.Cell(2), "7");
        await Expect(ana["memory"].Locator(".wb-value > span")).ToContainTextAsync(["A", "7", "***"]);
        await ana.Register("SP").HoldsAsync("0xFFFF");
        await ana.Button("Hex").ClickAsync();
        await ana.Cell(2).HoldsAsync("0x0037");

        await memory.GetByLabel("Go to", new() { Exact = true }).SelectOptionAsync("Register");
        await memory.Locator("select[data-submits]").SelectOptionAsync("SP");
        await memory.Locator("select[data-submits]").PressAsync("Enter");
        await Expect(ana["memory"].Locator("tbody tr").Last).ToContainTextAsync("SP ▸");
        await memory.GetByLabel("Go to", new() { Exact = true }).SelectOptionAsync("Label");
        await memory.GetByText("Go", new() { Exact = true }).ClickAsync();
        await Expect(firstRow).ToContainTextAsync("PC IX IY ▸C");

        // Two tables go their own ways, over the same memory.
        await ana.ChooseAsync("View", "Duplicate");
        await ana.ChooseAsync("View", "Several");
        await memory.Locator("input").Last.FillAsync("0x2");
        await memory.Locator("input").Last.PressAsync("Enter");
        await Expect(ana.Cell(3)).ToHaveCountAsync(2);
        await ana.SetAsync(ana.Cell(3).Last, "1");
        await ana.Cell(3).First.HoldsAsync("0x0001");
        Assert.InRange(await firstRow.Locator(".wb-value").CountAsync(), 2, 16);
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task OnlyTheRowsInSightOfSixteenMebibytesExist()
    {
        await using var ana = await browsers.PersonAsync();
        var destination = ana.Panel("Memory").GetByLabel("Destination");
        await ana.PractiseAsync("reg32", "END");

        await destination.FillAsync("0x1000000");
        await destination.PressAsync("Enter");
        await Expect(ana.Panel("Memory").GetByRole(AriaRole.Alert)).ToContainTextAsync("from 0 to 16777215");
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

    [Fact]
    public async Task PointingShowsAPlaceAndScrollsNobody()
    {
        await using var ana = await browsers.PersonAsync();
        await using var luis = await browsers.PersonAsync();
        await ana.PractiseAsync("ens2025", "HALT");
        await ana.Button("Share").ClickAsync();
        await ana.Page.Locator("input[value=GuestViewer]").CheckAsync();
        await ana.Button("Create link").ClickAsync();
        await luis.Page.GotoAsync(await ana.Page.GetByLabel("Share link").InputValueAsync());
        await ana.Page.Keyboard.PressAsync("Escape");
        await luis.Page.GetByLabel("Your name").FillAsync("Luis");
        await luis.Button("Join").ClickAsync();

        await luis.Register("R2").ClickAsync();
        await Expect(luis["value"]).Not.ToBeEditableAsync();
        await luis.Button("Point at it for the others").ClickAsync();
        await Expect(ana.Register("R2")).ToContainTextAsync("Luis");

        await luis["memory"].PressAsync("End");
        await luis.Cell(65535).ClickAsync();
        await luis.Button("Point at it for the others").ClickAsync();
        await Expect(ana["landmarks"].Locator("p").First).ToHaveTextAsync("65535 Luis");
        await Expect(ana["memory"]).ToHaveAttributeAsync("data-first", "0");
        await ana["landmarks"].GetByText("65535").ClickAsync();
        await Expect(ana.Cell(65535)).ToContainTextAsync("Luis");
        Assert.Empty(ana.Errors.Concat(luis.Errors));
    }
}
