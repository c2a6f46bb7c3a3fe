using Classroom.Tests.Editor;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Workbench;

/// <summary>Keys are pressed with no wait between them, so each arrives before the server has answered the one before.</summary>
[Trait("Area", "Workbench")]
public sealed class SlowLinkTests(Browsers browsers, SlowLink link) : IClassFixture<SlowLink>
{
    [Fact]
    public async Task ValuesTypedDownTheMemoryTableGoToTheirOwnCellsAlsoWhenItScrolls()
    {
        const int Cells = 20, Mistyped = 17;
        await using var ana = await browsers.PersonAsync();
        await OpenAsync(ana);
        await ana.Cell(0).FocusAsync();

        for (var cell = 0; cell < Cells; cell++)
        {
            await ana.Page.Keyboard.TypeAsync(cell == Mistyped ? "?\n" : $"{100 + cell}\n");
            await ana.Page.Keyboard.PressAsync("ArrowDown");
        }

        await Expect(ana["refusal"]).ToContainTextAsync($"[{Mistyped}] was not changed");
        await ana.Cell(Cells - 1).HoldsAsync("119");
        await ana.Cell(Mistyped).HoldsAsync("0");
        await ana.Cell(Mistyped - 1).HoldsAsync("116");
        await ana.Page.Keyboard.PressAsync("Home");
        await ana.Cell(0).HoldsAsync("100");
        await ana.Cell(1).HoldsAsync("101");
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task AnswersTypedRightAfterRunGoToTheProgramAndEachArrowOnTheTimelineIsAStep()
    {
        const string Source = "ININT .R1\nwait: DEC .R1\nBNZ /wait\nININT .R2\nWRINT .R2\nHALT";
        await using var ana = await browsers.PersonAsync();
        var editor = await OpenAsync(ana);
        await ana["editor"].ClickAsync();
        await ana.Page.Keyboard.InsertTextAsync(Source);

        await ana.Page.Keyboard.PressAsync("F5");
        await ana.Page.Keyboard.TypeAsync("30\n7\n");

        await Expect(ana["console"]).ToHaveTextAsync("30 7 7");
        await editor.ShowsAsync(Source);
        await ana.IsAtAsync(64);

        await ana["timeline"].FocusAsync();
        for (var press = 0; press < 20; press++)
        {
            // At the pace of a held key, answers to earlier presses arrive between later ones.
            await ana.Page.Keyboard.PressAsync("ArrowLeft", new() { Delay = 30 });
        }

        await ana.IsAtAsync(44);
        await Expect(ana["timeline"]).ToHaveValueAsync("44");
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task APageOutlastsALostFirstRequestAndASilentLink()
    {
        await using var ana = await browsers.PersonAsync();
        var notice = ana.Page.Locator("#connection-notice");
        await ana.Page.RouteAsync("**/_blazor/negotiate*", route => route.AbortAsync(), new() { Times = 1 });
        await OpenAsync(ana);
        await Expect(notice).ToBeHiddenAsync();
        await ana.OpenAsync("loop.ens", "again: BR /again");
        await ana["step"].ClickAsync();
        await ana.IsAtAsync(1);

        link.Cut();
        try
        {
            // SignalR alone would take at least 15 s.
            await Expect(notice).ToBeVisibleAsync(new() { Timeout = 14_000 });

            // Blazor does this when an attempt gets as far as the WebSocket and then fails.
            await ana.Page.Locator("#blazor-error-ui").EvaluateAsync("banner => banner.style.display = 'block'");
        }
        finally
        {
            link.Mend();
        }

        await Expect(notice).ToBeHiddenAsync();
        await Expect(ana.Page.Locator("#blazor-error-ui")).ToBeHiddenAsync();
        await ana["step"].ClickAsync();
        await ana.IsAtAsync(2);

        // Playwright turns the back-forward cache off, so the event is raised here.
        await ana.Page.RunAndWaitForRequestAsync(
            () => ana.Page.EvaluateAsync("() => void dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))"),
            request => request.IsNavigationRequest);
        await ana.IsAtAsync(2);
    }

    private async Task<EditorPage> OpenAsync(Person person)
    {
        var editor = await EditorPage.OpenAsync(person.Page, $"{link.Url}/practice?machine=ens2025");
        await person.Page.WaitForSelectorAsync(".wb-main[data-ready]");
        return editor;
    }
}
