using Classroom.Grains;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class MemoryTests(ClassroomApp app) : WorkbenchTest(app)
{
    private const string Source = "start: HALT\ntext: DATA \"A\", -2";
    private const string Panel = "[data-pane=Memory]";
    private const string FirstRow = "[data-testid=memory] tbody tr:first-child";

    [Fact]
    public async Task TheTableOpensAtTheDataAndTheLandmarksListTheRegions()
    {
        await OpenAssembledAsync();

        await Page.ShowsExactlyAsync("[data-testid=landmarks] p", "Code 0–0", "Data 1–3");
        await Page.ShowsExactlyAsync($"{FirstRow} > *", "D", "1", "65", "text");
        await HoldsAsync(Cell(3), "-2");
    }

    [Theory]
    [InlineData("twelve", "Type a decimal number")]
    [InlineData("65536", "outside the range -32768 to 65535")]
    public async Task AValueThatACellCannotHoldIsRefusedWithTheReason(string text, string reason)
    {
        await OpenAssembledAsync();

        await SetAsync(Cell(2), text);

        await Page.ShowsAsync(".wb-inspector [role=alert]", reason);
        await HoldsAsync(Cell(2), "0");
    }

    [Fact]
    public async Task InAsciiCellsAreShownAndTypedAsCharacters()
    {
        await OpenAssembledAsync();
        await Page.PressAsync("ASCII", within: Panel);

        await SetAsync(Cell(2), "7");

        await HoldsAsync(Cell(1), "A");
        await HoldsAsync(Cell(2), "7");
        await HoldsAsync(Cell(3), "***");
        await Page.PressAsync("Hex");
        await HoldsAsync(Cell(2), "0x0037");
    }

    [Fact]
    public async Task WithAsciiTheRegistersKeepTheFormatOfAddresses()
    {
        await OpenAssembledAsync();

        await Page.PressAsync("Hex");
        await Page.PressAsync("ASCII", within: Panel);

        await HoldsAsync(Register("SP"), "0xFFFF");
    }

    [Fact]
    public async Task TheTableGoesToALabel()
    {
        await OpenAssembledAsync();

        await Page.FillAsync($"{Panel} [aria-label='Go to']", "Label");
        await Page.PressAsync("Go", within: Panel);

        await Page.ShowsAsync(FirstRow, "PC IX IY ▸C");
    }

    [Fact]
    public async Task AnAddressOutsideMemoryIsRefusedWithTheRange()
    {
        await OpenAsync("END", "reg32");

        await Page.FillAsync($"{Panel} [aria-label=Destination]", "0x1000000");
        await Page.PressAsync("Go", within: Panel);

        await Page.ShowsAsync($"{Panel} [role=alert]", "from 0 to 16777215");
    }

    private Task OpenAssembledAsync() => OpenAsync(Source, commands: new SessionCommand.Assemble());
}
