namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class DeviceTests(ClassroomApp app) : WorkbenchTest(app)
{
    private const string Devices = "[data-pane=Devices]";

    [Fact]
    public async Task SwitchesFeedAProgramAndItsDisplayRewindsWithTheRun()
    {
        await OpenAsync(BenchPage.Example("sapiens", "switches"), "sapiens");
        await DriveAsync("run");

        await FlipAsync(4, 0);
        await Page.PressAsync("Enter", within: Devices);
        await Page.ShowsExactlyAsync($"{Cell(41)} > span", "17");
        await Page.PressAsync("Enter", within: Devices);
        await Page.ShowsExactlyAsync(TestId("banner"), "OK");
        await Page.ShowsExactlyAsync(TestId("display"), "22");

        await DriveAsync("run-back");
        await Page.ShowsExactlyAsync(TestId("display"), "00");
    }

    [Fact]
    public async Task LampsFollowTheSwitchesWhileTheProgramRuns()
    {
        await OpenAsync(BenchPage.Example("vonneumann", "lights"), "vonneumann");
        await DriveAsync("run");

        await FlipAsync(15, 6);

        await Page.ShowsExactlyAsync(TestId("lamps"), "0x0003");
        await DriveAsync("pause");
    }

    private async Task FlipAsync(params int[] bits)
    {
        foreach (var bit in bits)
        {
            await Page.ClickAsync($"[role=switch][aria-label$=' {bit}']");
        }
    }
}
