using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class HelpTests(Browsers browsers)
{
    [Fact]
    public async Task TheGuideAndTheManualsAreReadWithoutLeavingTheWork()
    {
        await using var ana = await browsers.PersonAsync();
        await ana.SpeakAsync("es");
        await ana.PractiseAsync("ens2001", "NOP\nNOP\nHALT");
        await ana["step"].ClickAsync();
        await ana.IsAtAsync(1);
        var address = ana.Page.Url;
        var help = ana["help-drawer"];

        await ana.ChooseAsync("Ayuda", "Guía de la mesa de trabajo");
        await Expect(help).ToContainTextAsync("«Paso» (F11) ejecuta una instrucción");
        await ana["step"].ClickAsync();
        await ana.IsAtAsync(2);

        await ana.Button("Manual").ClickAsync();
        await help.GetByRole(AriaRole.Link, new() { Name = "las imágenes de memoria" }).ClickAsync();
        await Expect(help.Locator("h1")).ToHaveTextAsync("ENS2025");
        await Expect(help.Locator("h2", new() { HasText = "Imágenes de memoria" })).ToBeInViewportAsync();
        await ana.AssertAccessibleAsync(seriousOnly: true);

        await ana.Page.Keyboard.PressAsync("Escape");
        await Expect(help).ToHaveCountAsync(0);
        await Expect(ana.Button("Ayuda")).ToBeFocusedAsync();
        Assert.Equal(address, ana.Page.Url);
        Assert.Empty(ana.Errors);
    }
}
