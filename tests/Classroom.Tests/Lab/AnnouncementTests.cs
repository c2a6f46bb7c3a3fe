using Bunit;
using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Web;

namespace Classroom.Tests.Lab;

[Trait("Area", "Lab")]
public sealed class AnnouncementTests(ClassroomApp app) : ComponentTest(app)
{
    [Theory]
    [InlineData("See https://example.org/a?b=1&c=2#d.", "https://example.org/a?b=1&c=2#d")]
    [InlineData("(at HTTP://example.org:8080/x), then www.example.org!", "HTTP://example.org:8080/x", "https://www.example.org")]
    [InlineData("¿Has leído https://example.org/Pila_(informática)?", "https://example.org/Pila_(informática)")]
    [InlineData("<a href=\"https://example.org\" onclick=\"x()\">", "https://example.org")]
    [InlineData("javascript:alert(1) data:text/html,x file:///a ana@www.example.org")]
    [InlineData("https://... www... http://[ main.ens")]
    public void OnlyWebAddressesBecomeLinksAndTheTextStaysAsTyped(string text, params string[] addresses)
    {
        var shown = Render<LinkedText>(parameters => parameters.Add(component => component.Text, text));

        Assert.Equal(addresses, shown.FindAll("*").Select(element => element.GetAttribute("href")));
        Assert.Equal(text, string.Concat(shown.Nodes.Select(node => node.TextContent)));
    }

    [Fact]
    public async Task ALinkInAnAnnouncementOpensInANewTab()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Do(new ClassCommand.Announce("Slides: https://example.org/3"));

        var page = await RenderInClassAsync<AnnouncementStrip>((await lab.Join()).Actor, lab.Id);

        await page.ShowsExactlyAsync("a[target=_blank][rel~=noopener]", "https://example.org/3");
    }

    [Fact]
    public async Task ADismissedAnnouncementStaysHiddenWhenAnotherComes()
    {
        await using var lab = await TestClass.Create(App);
        await lab.Do(new ClassCommand.Announce("First"));
        var page = await RenderInClassAsync<AnnouncementStrip>((await lab.Join()).Actor, lab.Id);
        await page.PressAsync(LabText.Dismiss);

        await lab.Do(new ClassCommand.Announce("Second"));

        await page.ShowsExactlyAsync("li", "Second");
    }
}
