using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Teaching;

[Trait("Area", "Teaching")]
public sealed class LiveLabTests(Browsers browsers)
{
    private const string Markup = "<img src=x onerror=alert(1)>";
    private const string WrongMove = "MOVE .R1, #5\nHALT\n";

    [Fact]
    public async Task TheWallShowsTroubleAndHandsAndWhatStaffDoReachesStudents()
    {
        await using var marta = await browsers.InstructorAsync();
        await marta.AssertAccessibleAsync();
        var code = await marta.CreateClassAsync($"Lab {Markup}");
        await using var zoe = await browsers.StudentAsync(code, "Zoe");
        await using var luis = await browsers.StudentAsync(code, $"Luis {Markup}");

        // One mistake made twice is one line, and hands queue in the order they were raised.
        await zoe.OpenProgramAsync("mine.ens", WrongMove);
        await luis.OpenProgramAsync("his.ens", WrongMove);
        await Expect(marta["shared-trouble"]).ToContainTextAsync("2 students:");
        await Expect(marta.Tile("Zoe")).ToContainTextAsync("1 error");
        await RaiseHandAsync(luis, Markup, place: 1);
        await RaiseHandAsync(zoe, "MOVE?", place: 2);
        await Expect(marta.Tile("Luis")).ToContainTextAsync("Asked for help");
        await Expect(marta["help-queue"]).ToContainTextAsync(Markup);
        await Expect(marta.Page.Locator("img[src=x]")).ToHaveCountAsync(0);
        await marta.AssertAccessibleAsync();

        // While the pointer is on a tile, it keeps its place.
        await marta.Page.GetByLabel("Order").SelectOptionAsync("Name");
        await Expect(marta["tile"].First).ToContainTextAsync("Luis");
        await marta.Page.GetByLabel("Show", new() { Exact = true }).SelectOptionAsync("NeedsAttention");
        await marta["tile"].First.HoverAsync();
        await luis.Button("No. 1 in the queue").ClickAsync();
        await luis.Button("Lower my hand").ClickAsync();
        await Expect(marta["tile"].First).Not.ToContainTextAsync("Asked for help");
        await Expect(marta["tile"].First).ToContainTextAsync("Luis");
        await marta["headcount"].HoverAsync();
        await Expect(marta["tile"]).ToHaveCountAsync(1);
        await marta.Page.GetByLabel("Show", new() { Exact = true }).SelectOptionAsync("Everyone");

        // A double click closes one request, not the next one too.
        await RaiseHandAsync(luis, "again", place: 2);
        await marta.Button("I'll take it").First.ClickAsync();
        await Expect(zoe["help-place"]).ToHaveTextAsync("Marta is coming");
        await marta.Button("Done").First.DblClickAsync(new() { Delay = 100 });
        await Expect(zoe["help-place"]).ToHaveTextAsync("Ask for help");

        // Nothing that staff do takes Zoe's keyboard or her work.
        await zoe["editor"].ClickAsync();
        await zoe.Page.Keyboard.PressAsync("Control+End");
        await zoe.Page.Keyboard.TypeAsync("; before");
        await marta.Button("Announce").ClickAsync();
        await marta.AnswerAsync($"Ten minutes left {Markup}");
        await marta.Button("Pause all").ClickAsync();
        await marta.AnswerAsync("Eyes on the board");
        await marta.Button("Send a program").ClickAsync();
        await marta.Page.Locator("dialog select").SelectOptionAsync(new SelectOptionValue { Label = "2-sum.ens" });
        await marta.Button("Send").ClickAsync();
        await marta.Page.Locator("dialog").GetByText("Done").ClickAsync();
        await Expect(zoe["announcements"]).ToContainTextAsync($"Ten minutes left {Markup}");
        await Expect(zoe["class-pause"]).ToContainTextAsync("Eyes on the board");
        await Expect(zoe["offer"]).ToContainTextAsync("2-sum.ens");
        await zoe.Page.Keyboard.TypeAsync("_and_after");
        await Expect(zoe["editor"]).ToContainTextAsync("before_and_after");
        await Expect(luis["help-place"]).ToHaveTextAsync("No. 1 in the queue");
        await zoe.AssertAccessibleAsync(".class-strip");
        await marta.Button("Resume all").ClickAsync();
        await Expect(zoe["step"]).ToBeEnabledAsync();

        // The roster and the settings act on open pages at once.
        await marta.Link("Roster").ClickAsync();
        await marta.Button("Rename").First.ClickAsync();
        await marta.AnswerAsync("Zoe Ruiz");
        await Expect(zoe["seat"]).ToHaveTextAsync("Zoe Ruiz");
        await marta.Button("Remove").Last.ClickAsync();
        await marta.Page.Locator("dialog button.danger").ClickAsync();
        await Expect(luis.Page.GetByText("You no longer have a seat here")).ToBeVisibleAsync();
        await marta.AssertAccessibleAsync();

        await marta.Link("Settings").ClickAsync();
        await marta.Page.GetByLabel("Machine").SelectOptionAsync("sapiens");
        await marta.Button("Save").ClickAsync();
        await Expect(zoe["switches"]).ToBeAttachedAsync();
        await marta.AssertAccessibleAsync();
        await marta.Button("Delete the class").ClickAsync();
        await Expect(marta.Button("Delete for ever")).ToBeDisabledAsync();
        await marta.Page.Locator("dialog input").FillAsync($"Lab {Markup}");
        await marta.Button("Delete for ever").ClickAsync();
        await Expect(marta.Page.GetByText("You have no classes yet")).ToBeVisibleAsync();
        await Expect(zoe.Page.GetByText("You no longer have a seat here")).ToBeVisibleAsync();
        Assert.Empty(marta.Errors.Concat(zoe.Errors).Concat(luis.Errors));
    }

    [Fact]
    public async Task ALateJoinerIsPausedGetsTheFileSentToThemAndMovesWithTheCodeShownOnce()
    {
        await using var marta = await browsers.InstructorAsync();
        var code = await marta.CreateClassAsync("Lab");
        await marta.Button("Pause all").ClickAsync();
        await marta.AnswerAsync("Not yet");
        await marta.Page.APIRequest.PostAsync("/api/v1/join", new() { DataObject = new { code, name = "Eva" } });
        await using var jon = await browsers.StudentAsync(code, "Jon");
        await Expect(jon["class-pause"]).ToContainTextAsync("Not yet");
        var recoveryCode = await jon["recovery-code"].InnerTextAsync();

        await marta.Button("Send a program").ClickAsync();
        await marta.Page.GetByLabel("Or a file").ChooseFileAsync("task.pdf", "%PDF-1.7");
        await Expect(marta.Page.Locator("dialog [role=alert]")).ToContainTextAsync("PDF");
        await marta.Page.GetByLabel("Or a file").ChooseFileAsync("task.ens", "WRINT #77");
        await marta.Page.GetByLabel("Some students").CheckAsync();
        await marta.Page.Locator("dialog").GetByLabel("Jon").CheckAsync();
        await marta.Button("Send").ClickAsync();
        await marta.Button("Done").ClickAsync();
        await Expect(jon["file-status"]).ToContainTextAsync("task.ens");
        await marta.Link("Jon").ClickAsync();
        await Expect(marta["file-status"]).ToContainTextAsync("task.ens");
        await marta.Button("Previous student").ClickAsync();
        await Expect(marta["watch-bar"]).ToContainTextAsync("Eva");
        await Expect(marta["file-status"]).ToContainTextAsync("main.ens");

        await jon.Page.ReloadAsync();
        await Expect(jon["seat"]).ToHaveTextAsync("Jon");
        await Expect(jon["recovery-code"]).ToHaveCountAsync(0);
        await using var atHome = await browsers.PersonAsync();
        await atHome.Page.GotoAsync($"/join/{code}");
        await atHome.Page.GetByText("I joined before").ClickAsync();
        await atHome.Page.GetByLabel("Recovery code").FillAsync(recoveryCode);
        await atHome.Button("Get my work back").ClickAsync();
        await Expect(atHome["file-status"]).ToContainTextAsync("task.ens");
        await Expect(jon.Page.GetByText("You no longer have a seat here")).ToBeVisibleAsync();
        Assert.Empty(marta.Errors.Concat(jon.Errors).Concat(atHome.Errors));
    }

    private static async Task RaiseHandAsync(Person student, string note, int place)
    {
        await student.Button("Ask for help").ClickAsync();
        await student.AnswerAsync(note);
        await Expect(student["help-place"]).ToHaveTextAsync($"No. {place} in the queue");
    }
}
