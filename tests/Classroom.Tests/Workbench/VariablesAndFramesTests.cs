using Bunit;
using Classroom.Grains;
using Classroom.Web;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class VariablesAndFramesTests(ClassroomApp app) : WorkbenchTest(app)
{
    [Fact]
    public async Task AVariableShowsItsValueNowAndTheOneBefore()
    {
        await OpenAsync(Sum, "ens2025", new SessionCommand.Assemble());
        await Page.PressAsync("Variables");
        await Page.ShowsExactlyAsync("[data-testid=variables] tbody tr > *", "total", $"{Total}", "1");

        await DriveAsync("run");

        await HoldsAsync($"[data-testid=variables] [data-place=m{Total}]", "8", old: "1");
    }

    [Fact]
    public async Task AStringIsShownAsText()
    {
        await OpenAsync("HALT\nhello: DATA \"<b>Hola</b>\"", "ens2025", new SessionCommand.Assemble());

        await Page.PressAsync("Variables");

        await Page.ShowsExactlyAsync(".variable-text", "\"<b>Hola</b>\"");
    }

    [Fact]
    public async Task TheAddressOfAVariableOpensItInMemory()
    {
        await OpenAsync("HALT\nORG 900\nfar: DATA 1\nORG 100\nnear: DATA 2", "ens2025", new SessionCommand.Assemble());
        await Page.PressAsync("Variables");

        await Page.PressAsync("900", within: TestId("variables"));

        await HoldsAsync(Cell(900), "1");
    }

    [Fact]
    public async Task AFrameNamesItsRoutineAndTheLineToWhichItReturns()
    {
        await OpenAsync(Sum);
        await Page.PressAsync("Frames");

        await DriveAsync("step", "step");

        await Page.ShowsExactlyAsync("[data-testid=frames] .frame-title > *", "more", "returns to line 3");
        await Page.ShowsExactlyAsync("[data-testid=frames] .frame-entry > span", "#1[.SP]", "return address");
    }

    [Fact]
    public async Task AHiddenTabRendersNothing()
    {
        await OpenAsync(Sum);
        await Page.HasAsync("[data-testid=variables], [data-testid=frames]", count: 0);

        await Page.PressAsync("Variables");
        await Page.PressAsync("Frames");

        await Page.HasAsync("[data-testid=memory], .wb-stack", count: 0);
    }

    [Fact]
    public async Task AStepThatChangesNoCellDoesNotRenderTheVariables()
    {
        await OpenAsync("NOP\nNOP\nHALT\nn: DATA 1", "ens2025", new SessionCommand.Step());
        await Page.PressAsync("Variables");
        await Page.HasAsync(".variables");
        var renders = Page.FindComponent<VariableList>().RenderCount;

        await DriveAsync("step");
        await IsAtAsync(2);

        Assert.Equal(renders, Page.FindComponent<VariableList>().RenderCount);
    }
}
