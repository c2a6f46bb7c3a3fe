using Classroom.Tests.Editor;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class LayoutTests(Browsers browsers)
{
    [Fact]
    public async Task FormatsPanelsAndTheThemeOutlastAChangeOfLanguage()
    {
        await using var ana = await browsers.PersonAsync();
        await ana.PractiseAsync("ens2025", "MOVE #255, .R1\nHALT");
        await ana["step"].ClickAsync();
        await ana.Button("Close Stack").ClickAsync();
        await ana.Button("Close Log").ClickAsync();
        await ana.ChooseAsync("View", "Log");
        await ana.ChooseAsync("Settings", "Content format", "Hexadecimal");
        await ana.ChooseAsync("Settings", "Theme", "Dark");
        await ana.Register("R1").HoldsAsync("0x00FF", old: "0x0000");

        await ana.ChooseAsync("Settings", "Language", "Español");

        await Expect(ana.Panel("Registros")).ToContainTextAsync("0x00FF");
        await ana.IsAsync("En pausa");
        await Expect(ana.Panel("Logs")).ToContainTextAsync("Ensamblado");
        await Expect(ana.Panel("Pila")).ToBeHiddenAsync();
        await Expect(ana.Page.Locator("html")).ToHaveAttributeAsync("data-theme", "dark");
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task ADraggedSizeOutlastsAReloadUntilTheLayoutIsRestored()
    {
        await using var ana = await browsers.PersonAsync();
        async Task<float> EditorWidthAsync() => (await ana.Page.Locator("[data-pane=Code]").BoundingBoxAsync())!.Width;
        var border = ana.Page.Locator(".wb-panels > [role=separator]");
        await EditorPage.OpenAsync(ana.Page);
        await ana.Button("Close Stack").ClickAsync();
        var before = await EditorWidthAsync();

        await border.DragToAsync(ana.Register("R1"));
        var dragged = await EditorWidthAsync();
        await border.PressAsync("ArrowLeft");
        var chosen = await EditorWidthAsync();
        Assert.True(before < chosen && chosen < dragged, $"{before}, then {dragged}, then {chosen}");
        await EditorPage.OpenAsync(ana.Page);
        await Eventually.PassesAsync(async () => Assert.Equal(chosen, await EditorWidthAsync(), tolerance: 1));

        await ana.ChooseAsync("View", "Restore");
        await Expect(ana.Panel("Stack")).ToBeVisibleAsync();
        Assert.Equal(before, await EditorWidthAsync(), tolerance: 1);
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task TheEditorAndTheInspectorAreAccessibleAndFitALaptop()
    {
        await using var ana = await browsers.PersonAsync();
        await ana.SpeakAsync("es");
        await ana.PractiseAsync("sapiens", "JSR sub\nHLT\nsub: LDA #200\nSTA cell\nRET\ncell: DB 0\nEND 0");
        await ana["step"].ClickAsync();
        await ana["step"].ClickAsync();
        await ana.Register("AC").ClickAsync();
        await Expect(ana.Button("¿Quién escribió esto?")).ToBeVisibleAsync();
        await Expect(ana["editor"].Locator("[data-loaded]")).ToBeAttachedAsync();

        await CheckBothThemesAsync(ana);

        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task TheTablesDevicesAndMenusAreAccessibleAndFitALaptop()
    {
        await using var ana = await browsers.PersonAsync();
        await OpenWithDevicesAsync(ana);
        await ana.Button("Instrucciones").ClickAsync();
        await ana.Button("Agrupar").ClickAsync();
        await Expect(ana.Page.Locator(".wb-memory.grouped")).ToBeVisibleAsync();
        await ana.ChooseAsync("Configuración", "Tema");

        await CheckBothThemesAsync(ana);

        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task APhoneShowsOneAccessiblePanelAtATime()
    {
        await using var ana = await browsers.PersonAsync();
        await ana.Page.SetViewportSizeAsync(width: 390, height: 844);
        await OpenWithDevicesAsync(ana);

        await ana.Page.Locator(".wb-tabs").GetByText("Registros").ClickAsync();

        await Expect(ana.Page.Locator(".wb-panel:visible")).ToHaveAccessibleNameAsync("Registros");
        await CheckAsync(ana);
        Assert.Empty(ana.Errors);
    }

    private static async Task OpenWithDevicesAsync(Person person)
    {
        await person.SpeakAsync("es");
        await person.PractiseAsync("vonneumann", BenchPage.Example("vonneumann", "hello"));
        await person["step"].ClickAsync();
    }

    private static async Task CheckBothThemesAsync(Person person)
    {
        foreach (var (scheme, theme) in new[] { (ColorScheme.Light, "light"), (ColorScheme.Dark, "dark") })
        {
            await person.Page.EmulateMediaAsync(new() { ColorScheme = scheme });
            await Expect(person.Page.Locator("html")).ToHaveAttributeAsync("data-theme", theme);
            await CheckAsync(person);
        }
    }

    private static async Task CheckAsync(Person person)
    {
        await person.AssertAccessibleAsync(seriousOnly: true);
        Assert.True(await person.Page.EvaluateAsync<bool>(
            "document.documentElement.scrollWidth <= innerWidth && document.documentElement.scrollHeight <= innerHeight"));
        foreach (var control in new[] { "run", "reset", "timeline" })
        {
            await Expect(person[control]).ToBeInViewportAsync(new() { Ratio = 1 });
        }
    }
}
