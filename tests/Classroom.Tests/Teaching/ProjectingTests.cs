using System.Collections.Concurrent;
using System.Text;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Teaching;

[Trait("Area", "Teaching")]
public sealed class ProjectingTests(Browsers browsers)
{
    private const string Name = "Anastasia";
    private const string Program = "MOVE #7, .R1\nMOVE .R1, /100\nWRINT .R1\nHALT\n";

    [Fact]
    public async Task TheRoomFollowsAndCopiesAProjectedRunWithoutLearningAHiddenName()
    {
        await using var marta = await browsers.InstructorAsync();
        var code = await marta.CreateClassAsync("Lecture");
        await using var ana = await browsers.StudentAsync(code, Name);
        await using var projector = await browsers.PersonAsync();
        var received = new ConcurrentQueue<string>();
        projector.Page.WebSocket += (_, socket) => socket.FrameReceived += (_, frame) =>
            received.Enqueue(frame.Text ?? Encoding.UTF8.GetString(frame.Binary!));
        await projector.Page.GotoAsync(await marta.MakeProjectorLinkAsync());
        await Expect(projector["join-address"]).ToHaveTextAsync(projector.Server.Url);
        await Expect(projector["address-advice"]).ToContainTextAsync($"--urls http://0.0.0.0:{new Uri(projector.Server.Url).Port}");
        await projector.AssertAccessibleAsync();

        // A student's run, under her number.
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
        Assert.Contains(received, frame => frame.Contains("Student 1", StringComparison.Ordinal));
        Assert.DoesNotContain(received, frame => frame.Contains(Name, StringComparison.Ordinal));

        // The instructor's private copy has her history, and hers stays where it was.
        await ana.OpenProgramAsync("mine.ens", Program);
        await ana["step"].ClickAsync();
        await Expect(ana["step-count"]).ToHaveTextAsync("1");
        await marta.Link("Student 1").ClickAsync();
        await Expect(marta["presence"]).ToContainTextAsync("Student");
        var page = await marta.Page.ContentAsync();
        Assert.DoesNotContain(Name, page.Replace($"{Name}.ens", "", StringComparison.Ordinal), StringComparison.Ordinal);
        await marta.Button("Private copy").ClickAsync();
        await Expect(marta["watch-bar"]).ToContainTextAsync("Private copy of Student 1");
        await marta["step-back"].ClickAsync();
        await Expect(marta["step-count"]).ToHaveTextAsync("0");
        await marta.Button("Back to the original").ClickAsync();
        await Expect(marta["step-count"]).ToHaveTextAsync("1");
        await marta.AssertAccessibleAsync(".class-strip");

        // The instructor's own machine, which the student follows, copies and runs on.
        await marta.Link("Wall").ClickAsync();
        await marta.Button("My machine").ClickAsync();
        await Expect(marta["watch-bar"]).ToContainTextAsync("My machine");
        await marta.OpenProgramAsync("lecture.ens", "NOP\nNOP\nNOP\nWRINT #42\nHALT\n");
        await marta.Button("Project").ClickAsync();
        await Expect(projector["projected-source"]).ToContainTextAsync("WRINT #42");
        await ana.Button("Follow the projector").ClickAsync();
        await marta["step"].ClickAsync();
        await marta["step"].ClickAsync();
        await Expect(ana["step-count"]).ToHaveTextAsync("2");
        await ana.Button("Take a copy").ClickAsync();
        await ana["run"].ClickAsync();
        await Expect(ana["console"]).ToContainTextAsync("42");
        await Expect(projector["projected-step"]).ToHaveTextAsync("step 2");
        await ana.Button("Back to my machine").ClickAsync();
        await Expect(ana["step-count"]).ToHaveTextAsync("1");

        await marta.Link("Wall").ClickAsync();
        await marta.Button("Stop projecting").ClickAsync();
        await Expect(projector["join-code"]).ToHaveTextAsync(code);
        await marta.Button("Projector").ClickAsync();
        await marta.Button("Revoke the link").ClickAsync();
        await Expect(projector.Page.Locator(".dead-end")).ToContainTextAsync("no longer works");
        Assert.Empty(marta.Errors.Concat(ana.Errors).Concat(projector.Errors));
    }
}
