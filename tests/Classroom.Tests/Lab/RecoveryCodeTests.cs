using Classroom.Tests.Teaching;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Lab;

[Trait("Area", "Lab")]
public sealed class RecoveryCodeTests(Browsers browsers)
{
    [Fact]
    public async Task TheCodeIsShownOnceAndBringsTheWorkToAnotherBrowser()
    {
        await using var marta = await browsers.InstructorAsync();
        var code = await marta.CreateClassAsync("Lab");
        await using var jon = await browsers.StudentAsync(code, "Jon");
        var recoveryCode = await jon["recovery-code"].InnerTextAsync();
        await jon.OpenProgramAsync("task.ens", "HALT");
        await jon.Page.ReloadAsync();
        await Expect(jon["seat"]).ToHaveTextAsync("Jon");
        await Expect(jon["recovery-code"]).ToHaveCountAsync(0);

        await using var atHome = await browsers.PersonAsync();
        await atHome.Page.GotoAsync($"/join/{code}");
        await atHome.Page.GetByText("I joined before").ClickAsync();
        await atHome.Page.GetByLabel("Recovery code").FillAsync(recoveryCode);
        await atHome.Button("Get my work back").ClickAsync();

        await Expect(atHome["file-status"]).ToContainTextAsync("task.ens");
        await Expect(jon.Page.GetByText("You no longer have a seat here")).ToBeVisibleAsync();
        Assert.Empty(jon.Errors.Concat(atHome.Errors));
    }
}
