using Classroom.Tests.Teaching;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Lab;

[Trait("Area", "Lab")]
public sealed class FirefoxTests(Browsers browsers)
{
    [Fact]
    public async Task AStudentJoinsWritesRunsAndStepsBackInFirefox()
    {
        const string Enter = Firefox.Enter;
        await using var firefox = new Firefox();
        await firefox.StartAsync();
        await using var marta = await browsers.InstructorAsync();
        var code = await marta.CreateClassAsync("Lab 1");

        await firefox.GoToAsync($"{marta.Server.Url}/join/{code}");
        await firefox.ClickAsync("input[name=name]");
        await firefox.TypeAsync($"Ana{Enter}");
        await firefox.ClickAsync(".wb-main[data-ready] .editor-host[data-loaded]");
        await firefox.TypeAsync($"ININT .R1 {Enter}INC .R1 {Enter}WRINT .R1 {Enter}HALT {Firefox.F5}41{Enter}");
        await firefox.ShowsAsync("[data-testid=console]", "41\n42");
        await Expect(marta.Tile("Ana")).ToContainTextAsync("42");
        Assert.Empty(firefox.Errors);

        // The page must still work after a visit to another, from which Firefox may bring it back out of its cache.
        await firefox.GoToAsync($"{marta.Server.Url}/manual/ens2025");
        await firefox.BackAsync();
        await firefox.ShowsAsync("html:not([data-offline]) .wb-main[data-ready] [data-testid=step-count]", "4");
        await firefox.TypeAsync(Firefox.F7);
        await firefox.ShowsAsync("[data-testid=step-count]", "3");
    }
}
