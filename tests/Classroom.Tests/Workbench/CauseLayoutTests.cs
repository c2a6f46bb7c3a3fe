using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class CauseLayoutTests(Browsers browsers)
{
    [Fact]
    public async Task ALongCauseBesideAFaultDoesNotMoveTheEditor()
    {
        await using var student = await browsers.PersonAsync();
        await student.PractiseAsync("ens2025", "message: DATA \"Hola\"\nWRSTR /message\nHALT\n");
        var before = await student["editor"].BoundingBoxAsync();

        await student["run"].ClickAsync();

        await Expect(student["cause"]).ToContainTextAsync("The data on line 1 (message) was run as instructions");
        await Expect(student["fault"]).ToBeVisibleAsync();
        Assert.Equal(before!.Y, (await student["editor"].BoundingBoxAsync())!.Y);
    }
}
