using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Workbench;

[Trait("Area", "Workbench")]
public sealed class PixelScreenTests(Browsers browsers)
{
    private const string ColourOfDot = """
        async picture => {
          await picture.decode();
          const canvas = new OffscreenCanvas(128, 64).getContext("2d");
          canvas.drawImage(picture, 0, 0);
          return canvas.getImageData(2, 1, 1, 1).data.join();
        }
        """;

    [Fact]
    public async Task TheBrowserShowsAPixelAndSteppingBackRemovesIt()
    {
        await using var ana = await browsers.PersonAsync();
        Task DotIs(string colour) =>
            Eventually.PassesAsync(async () => Assert.Equal(colour, await ana["pixel-screen"].EvaluateAsync<string>(ColourOfDot)));
        await ana.PractiseAsync("sapiens", "LDA #20\nTRAP base\nLDA #22\nTRAP dot\nHLT\nbase: DW 4000h\ndot: DB 2, 1, 11100101b\n");

        await ana["run"].ClickAsync();
        await Expect(ana["run-state"]).ToHaveTextAsync("Ended");
        await DotIs("255,36,85,255");

        await ana["timeline"].FillAsync("3");
        await DotIs("0,0,0,255");
        Assert.Empty(ana.Errors);
    }
}
