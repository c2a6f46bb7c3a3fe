using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class ConsoleTests(Browsers browsers)
{
    // Ends its line with LF and then CR, which the console shows as one line end.
    private const string Echo = "WRSTR /tag\nININT .R1\nWRINT .R1\nWRCHAR #10\nWRCHAR #13\nHALT\ntag: DATA \"<b>\"";

    [Fact]
    public async Task AQuestionOpensAClosedConsoleAndTakesAnotherAnswerInThePast()
    {
        await using var ana = await browsers.PersonAsync();
        await ana.PractiseAsync("ens2001", Echo);
        await ana.Button("Close Console").ClickAsync();
        await ana["run"].ClickAsync();
        await Expect(ana.Page.GetByLabel("Type a number")).ToBeFocusedAsync();
        await ana.AnswerAsync("7");
        await ShowsAsync(ana, "<b>7\n7\n");

        await ana["timeline"].FillAsync("1");
        await ShowsAsync(ana, "<b>");
        await ana.AnswerAsync("8");
        await ana["run"].ClickAsync();

        await ShowsAsync(ana, "<b>8\n8\n");
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task AResetKeepsTheOutputAboveALineUntilItIsCleared()
    {
        await using var ana = await browsers.PersonAsync();
        await ana.PractiseAsync("ens2001", "WRINT #8\nWRCHAR #10\nHALT");
        await ana["run"].ClickAsync();
        await ana.IsAsync("Ended");

        await ana["reset"].ClickAsync();
        await ShowsAsync(ana, "8\n-----\n");
        await ana.Button("Clear the console").ClickAsync();
        await ana["step"].ClickAsync();

        await ShowsAsync(ana, "8");
        Assert.Empty(ana.Errors);
    }

    [Fact]
    public async Task OnlyTheEndOfAVeryLongOutputIsKeptAndSteppingBackRestoresItsStart()
    {
        const int KeptCharacters = 256 << 10;
        var kept = (string.Concat(Enumerable.Repeat("123456789\n", 30_000)) + "!")[^KeptCharacters..];
        await using var ana = await browsers.PersonAsync();
        await ana.PractiseAsync("ens2001", """
            more: WRSTR /text
                  INC .R1
                  CMP .R1, #60000
                  BNZ /more
                  WRCHAR #33
                  HALT
            text: DATA "123456789\n"
            """);

        await ana["run"].ClickAsync();
        await ana.IsAsync("Ended");
        await ShowsAsync(ana, kept);
        await ana["step-back"].ClickAsync();
        await ana["step-back"].ClickAsync();

        await ShowsAsync(ana, "7" + kept[..^1]);
        Assert.Empty(ana.Errors);
    }

    private static Task ShowsAsync(Person person, string text) =>
        Eventually.PassesAsync(async () => Assert.Equal(text, await person["console"].TextContentAsync()));
}
