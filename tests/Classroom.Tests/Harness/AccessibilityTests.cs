namespace Classroom.Tests.Harness;

[Trait("Area", "Workbench")]
public sealed class AccessibilityTests(Browsers browsers)
{
    [Fact]
    public async Task TheCheckReportsAnElementThatBreaksARule()
    {
        await using var person = await browsers.PersonAsync();
        await person.Page.GotoAsync("/sign-in");
        await person.Page.EvaluateAsync("() => void document.querySelector('main').append(document.createElement('button'))");

        var failure = await Record.ExceptionAsync(() => person.AssertAccessibleAsync(seriousOnly: true));

        Assert.Equal("button-name: <button></button>", failure?.Message);
    }
}
