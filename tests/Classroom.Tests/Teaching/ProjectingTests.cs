using System.Collections.Concurrent;
using System.Text;
using Classroom.Tests.Grains;
using Classroom.Tests.Workbench;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Teaching;

[Trait("Area", "Teaching")]
public sealed class ProjectingTests(Browsers browsers)
{
    private const string Name = "Anastasia";
    private const string Program = "MOVE #7, .R1\nMOVE .R1, /100\nWRINT .R1\nHALT\n";

    [Fact]
    public async Task TheProjectorShowsHowToJoinUntilItsLinkIsRevoked()
    {
        await using var marta = await browsers.InstructorAsync();
        var code = await marta.CreateClassAsync("Lecture");
        await using var projector = await browsers.PersonAsync();

        await projector.Page.GotoAsync(await marta.MakeProjectorLinkAsync());
        await Expect(projector["join-code"]).ToHaveTextAsync(code);
        await Expect(projector["join-address"]).ToHaveTextAsync(projector.Server.Url);
        await Expect(projector["address-advice"]).ToContainTextAsync($"--urls http://0.0.0.0:{new Uri(projector.Server.Url).Port}");
        await projector.AssertAccessibleAsync();

        await marta.Button("Projector").ClickAsync();
        await marta.Button("Revoke the link").ClickAsync();
        await Expect(projector.Page.Locator(".dead-end")).ToContainTextAsync("no longer works");
        Assert.Empty(marta.Errors.Concat(projector.Errors));
    }

    [Fact]
    public async Task AProjectedRunAndTheWatchingPageNeverCarryAHiddenName()
    {
        await using var marta = await browsers.InstructorAsync();
        await using var ana = await browsers.StudentAsync(await marta.CreateClassAsync("Lecture"), Name);
        await using var projector = await browsers.PersonAsync(await browsers.ServerAsync());
        var received = new ConcurrentQueue<string>();
        projector.Page.WebSocket += (_, socket) => socket.FrameReceived += (_, frame) =>
            received.Enqueue(frame.Text ?? Encoding.UTF8.GetString(frame.Binary!));
        await projector.Page.GotoAsync(await marta.MakeProjectorLinkAsync());
        await ana.OpenProgramAsync($"{Name}.ens", Program);

        await marta.Button("Hide names").ClickAsync();
        await marta.Button("Project Student 1").ClickAsync();
        await Expect(ana["projected"]).ToBeVisibleAsync();
        await Expect(projector["projected-name"]).ToHaveTextAsync("Student 1");
        await Expect(projector["projected-step"]).ToHaveTextAsync("step 0");
        await ana["step"].ClickAsync();
        await Expect(projector["projected-registers"].Locator(".changed").First).ToContainTextAsync("R1");
        await ana["step"].ClickAsync();
        await Expect(projector["projected-memory"]).ToContainTextAsync("[100] 0 → 7");
        await Expect(projector.Page.Locator("[aria-current=step]")).ToContainTextAsync("WRINT .R1");
        await projector.AssertAccessibleAsync();
        await marta.Link("Student 1").ClickAsync();
        await Expect(marta["presence"]).ToContainTextAsync("Student");
        await marta.AssertAccessibleAsync(".class-strip");

        Assert.Contains(received, frame => frame.Contains("Student 1", StringComparison.Ordinal));
        Assert.DoesNotContain(received, frame => frame.Contains(Name, StringComparison.Ordinal));
        var watchingPage = (await marta.Page.ContentAsync()).Replace($"{Name}.ens", "", StringComparison.Ordinal);
        Assert.DoesNotContain(Name, watchingPage, StringComparison.Ordinal);
        Assert.Empty(marta.Errors.Concat(ana.Errors).Concat(projector.Errors));
    }

    [Fact]
    public async Task AnInstructorProjectsTheirOwnMachineAndThenTheClassCodeAgain()
    {
        await using var marta = await browsers.InstructorAsync();
        var code = await marta.CreateClassAsync("Lecture");
        await using var projector = await browsers.PersonAsync();
        await projector.Page.GotoAsync(await marta.MakeProjectorLinkAsync());

        await marta.Button("My machine").ClickAsync();
        await Expect(marta["watch-bar"]).ToContainTextAsync("My machine");
        await marta.OpenProgramAsync("lecture.ens", "NOP\nWRINT #42\nHALT\n");
        await marta.Button("Project").ClickAsync();
        await marta["step"].ClickAsync();
        await Expect(projector["projected-source"]).ToContainTextAsync("WRINT #42");
        await Expect(projector["projected-step"]).ToHaveTextAsync("step 1");

        await marta.Link("Wall").ClickAsync();
        await marta.Button("Stop projecting").ClickAsync();
        await Expect(projector["join-code"]).ToHaveTextAsync(code);
        Assert.Empty(marta.Errors.Concat(projector.Errors));
    }

    [Fact]
    public async Task ALecturerChoosesWhatIsShownAndPointsAndItFitsAnyScreen()
    {
        await using var marta = await browsers.InstructorAsync();
        await marta.CreateClassAsync("Lecture");
        await using var projector = await browsers.PersonAsync();
        await projector.Page.GotoAsync(await marta.MakeProjectorLinkAsync());
        await marta.Button("My machine").ClickAsync();
        await Expect(marta["watch-bar"]).ToContainTextAsync("My machine");
        await marta.OpenProgramAsync("lecture.ens", WorkbenchTest.Sum);
        await marta.Button("Project").ClickAsync();
        await marta["step"].ClickAsync();
        await marta["step"].ClickAsync();

        await marta.Button("Projector view").ClickAsync();
        await marta["projector-choices"].GetByLabel("Variables").CheckAsync();
        await marta.AssertAccessibleAsync("dialog[open]");
        await marta.Button("Close").ClickAsync();
        await marta.Page.Locator("[data-place=r1]").ClickAsync();
        await marta.Button("Point at it for the others").ClickAsync();

        await Expect(projector["projected-registers"].Locator(".pointed")).ToContainTextAsync("R1");
        await projector.AssertAccessibleAsync();
        foreach (var (width, height) in new[] { (1024, 768), (1920, 1080) })
        {
            await projector.Page.SetViewportSizeAsync(width, height);
            await Expect(projector.Page.Locator(".projector-flags")).ToBeInViewportAsync(new() { Ratio = 0.99f });
            await Expect(projector["projected-variables"].GetByText("total")).ToBeInViewportAsync(new() { Ratio = 0.99f });
            await Expect(projector["projected-frames"].Locator(".frame-title").First).ToBeInViewportAsync(new() { Ratio = 0.99f });
        }

        Assert.Empty(marta.Errors.Concat(projector.Errors));
    }
}
