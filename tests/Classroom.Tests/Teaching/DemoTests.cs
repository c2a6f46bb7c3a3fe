using System.Text.RegularExpressions;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Teaching;

[Trait("Area", "Teaching")]
public sealed partial class DemoTests(Browsers browsers)
{
    [Fact]
    public async Task TheDemosLinkOpensAWallOfSimulatedStudentsAndNothingIsLeftBehind()
    {
        using var temp = new TempFolder();
        var command = ServerProcess.Command(["demo", "--urls", $"http://127.0.0.1:{Loopback.FreePort()}"]);
        command.Environment["TMPDIR"] = command.Environment["TMP"] = temp.Path;
        await using var demo = new ChildProcess(command);
        await demo.WaitForAsync("Ctrl+C");
        var link = WallLink().Match(demo.Output).Value;
        Assert.Single(Directory.GetDirectories(temp.Path, "ens-classroom-demo-*"));

        await using (var visitor = await browsers.PersonAsync())
        {
            Assert.Equal(404, (await visitor.Page.APIRequest.GetAsync(link + "0")).Status);
            await visitor.Page.GotoAsync(link);
            await Expect(visitor.Tile("Simula")).ToHaveCountAsync(16);
            await Expect(visitor["help-queue"].Locator("li")).ToHaveCountAsync(2);
            await Expect(visitor["shared-trouble"]).ToContainTextAsync("3 students, errors like:");
            await Expect(visitor.Tile("3 faults in a row")).ToHaveCountAsync(1);
            await Expect(visitor.Tile("Hit the step limit")).ToHaveCountAsync(1);
            await Expect(visitor.Tile("Hello, world!").Filter(new() { HasText = "Ended" })).ToHaveCountAsync(1);
            await Expect(visitor["sheet-chart"]).ToContainTextAsync("Add up to n");
            await Expect(visitor["tile-progress"].Filter(new() { HasText = "1" })).ToHaveCountAsync(5);

            // The front page and the way in, while there is a class to join.
            var code = await visitor["class-code"].InnerTextAsync();
            await visitor.Page.GotoAsync(new Uri(link).GetLeftPart(UriPartial.Authority));
            await visitor.AssertAccessibleAsync();
            await visitor.Page.GetByLabel("Class code").FillAsync(code.ToLowerInvariant());
            await visitor.Button("Continue").ClickAsync();
            await Expect(visitor.Page.GetByLabel("Your name")).ToBeFocusedAsync();
            await visitor.AssertAccessibleAsync();
            Assert.Empty(visitor.Errors);
        }

        Assert.Equal(0, await demo.StopAsync());
        Assert.Empty(Directory.GetDirectories(temp.Path, "ens-classroom-demo-*"));
    }

    [GeneratedRegex(@"http\S+/demo\?token=\w+")]
    private static partial Regex WallLink();
}
