using System.Net.Http.Json;
using Classroom.Grains;
using Classroom.Tests.Editor;
using Classroom.Tests.Faults;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Teaching;

/// <summary>The rules of the staff's pages that need a browser. <see cref="StaffActionTests"/> has the others.</summary>
[Trait("Area", "Teaching")]
public sealed class WallPageTests(Browsers browsers)
{
    private const string Markup = "<img src=x onerror=alert(1)>";

    [Fact]
    public async Task TheListOfClassesAndABusyWallAreAccessibleAndShowMarkupAsText()
    {
        await using var marta = await browsers.InstructorAsync();
        await marta.AssertAccessibleAsync();
        var code = await marta.CreateClassAsync($"Lab {Markup}");
        await using var zoe = await RaisedHandAsync(marta, code, "Zoe");
        await using var luis = await RaisedHandAsync(marta, code, $"Luis {Markup}");
        foreach (var student in new[] { zoe, luis })
        {
            await student.SendAsync(new SessionCommand.SetSource("MOVE .R1, #5"));
            student.Follow(student);
        }

        await Expect(marta["shared-trouble"]).ToContainTextAsync("2 students:");
        await Expect(marta["help-queue"]).ToContainTextAsync(Markup);
        await Expect(marta.Page.Locator("img[src=x]")).ToHaveCountAsync(0);
        await marta.AssertAccessibleAsync();
        Assert.Empty(marta.Errors);
    }

    [Fact]
    public async Task ATileKeepsItsPlaceWhileThePointerIsOnIt()
    {
        await using var marta = await browsers.InstructorAsync();
        var code = await marta.CreateClassAsync("Lab");
        await using var zoe = await RaisedHandAsync(marta, code, "Zoe");
        await using var luis = await RaisedHandAsync(marta, code, "Luis");
        await marta.Page.GetByLabel("Order").SelectOptionAsync("Name");
        await Expect(marta["tile"]).ToContainTextAsync(["Luis", "Zoe"]);
        await marta.Page.GetByLabel("Show", new() { Exact = true }).SelectOptionAsync("NeedsAttention");

        await marta["tile"].First.HoverAsync();
        await luis.SendAsync(ClassIdOf(marta), new ClassCommand.CloseHelp(luis.SessionId));

        await Expect(marta["tile"].First).Not.ToContainTextAsync("Asked for help");
        await Expect(marta["tile"].First).ToContainTextAsync("Luis");
        await marta["headcount"].HoverAsync();
        await Expect(marta["tile"]).ToHaveCountAsync(1);
        Assert.Empty(marta.Errors);
    }

    [Fact]
    public async Task ADoubleClickClosesOnlyOneRequestForHelp()
    {
        await using var marta = await browsers.InstructorAsync();
        var code = await marta.CreateClassAsync("Lab");
        await using var zoe = await RaisedHandAsync(marta, code, "Zoe");
        await using var luis = await RaisedHandAsync(marta, code, "Luis");
        await Expect(marta["help-queue"].Locator("li")).ToHaveCountAsync(2);

        await marta.Button("Done").First.DblClickAsync(new() { Delay = 100 });
        await Expect(marta["help-queue"].Locator("li")).ToHaveCountAsync(1);

        // A request that can still be taken was not closed by the second click.
        await marta.Button("I'll take it").ClickAsync();
        await Expect(marta["help-queue"].Locator("li")).ToContainTextAsync("Marta");
        await Expect(marta["help-queue"].Locator("li a")).ToHaveTextAsync("Luis");
        Assert.Empty(marta.Errors);
    }

    [Fact]
    public async Task NothingThatStaffDoTakesAStudentsKeyboardOrWork()
    {
        await using var marta = await browsers.InstructorAsync();
        await using var zoe = await browsers.StudentAsync(await marta.CreateClassAsync("Lab"), "Zoe");
        await (await new EditorPage(zoe.Page).LoadedAsync()).TypeAsync(1, "; before");
        await new EditorPage(zoe.Page).IsAsync("saved");

        await marta.Button("Announce").ClickAsync();
        await marta.AnswerAsync($"Ten minutes left {Markup}");
        await marta.Button("Pause all").ClickAsync();
        await marta.AnswerAsync("Eyes on the board");
        await marta.Button("Send a program").ClickAsync();
        await marta.Page.Locator("dialog select").SelectOptionAsync(new SelectOptionValue { Label = "2-sum.ens" });
        await marta.Button("Send").ClickAsync();
        await Expect(zoe["announcements"]).ToContainTextAsync($"Ten minutes left {Markup}");
        await Expect(zoe["class-pause"]).ToContainTextAsync("Eyes on the board");
        await Expect(zoe["offer"]).ToContainTextAsync("2-sum.ens");
        await zoe.Page.Keyboard.TypeAsync("_and_after");

        await Expect(zoe["editor"]).ToContainTextAsync("before_and_after");
        await zoe.AssertAccessibleAsync(".class-strip");
        Assert.Empty(marta.Errors.Concat(zoe.Errors));
    }

    [Fact]
    public async Task TheRosterAndTheSettingsAreAccessible()
    {
        await using var marta = await browsers.InstructorAsync();
        await using var zoe = await RaisedHandAsync(marta, await marta.CreateClassAsync("Lab"), "Zoe");

        await marta.Link("Roster").ClickAsync();
        await Expect(marta.Button("Rename")).ToBeVisibleAsync();
        await marta.AssertAccessibleAsync();
        await marta.Link("Settings").ClickAsync();
        await Expect(marta.Button("Delete the class")).ToBeVisibleAsync();
        await marta.AssertAccessibleAsync();

        Assert.Empty(marta.Errors);
    }

    [Fact]
    public async Task DeletingAClassLeadsToTheListOfClasses()
    {
        await using var marta = await browsers.InstructorAsync();
        await marta.CreateClassAsync($"Lab {Markup}");
        await marta.Link("Settings").ClickAsync();

        await marta.Button("Delete the class").ClickAsync();
        await marta.Page.Locator("dialog input").FillAsync($"Lab {Markup}");
        await marta.Button("Delete for ever").ClickAsync();

        await Expect(marta.Page.GetByText("You have no classes yet")).ToBeVisibleAsync();
        Assert.Empty(marta.Errors);
    }

    [Fact]
    public async Task AFileIsCheckedAndThenSentOnlyToTheChosenStudents()
    {
        await using var marta = await browsers.InstructorAsync();
        var code = await marta.CreateClassAsync("Lab");
        await using var eva = await RaisedHandAsync(marta, code, "Eva");
        await using var jon = await RaisedHandAsync(marta, code, "Jon");

        await marta.Button("Send a program").ClickAsync();
        await marta.Page.GetByLabel("Or a file").ChooseFileAsync("task.pdf", "%PDF-1.7");
        await Expect(marta.Page.Locator("dialog [role=alert]")).ToContainTextAsync("PDF");
        await marta.Page.GetByLabel("Or a file").ChooseFileAsync("task.ens", "WRINT #77");
        await marta.Page.GetByLabel("Some students").CheckAsync();
        await marta.Page.Locator("dialog").GetByLabel("Jon").CheckAsync();
        await marta.Button("Send").ClickAsync();
        await marta.Page.Locator("dialog").GetByText("Done").ClickAsync();

        await Eventually.PassesAsync(async () => Assert.Equal("task.ens", (await jon.LookAsync()).File.Name));
        Assert.Equal("main.ens", (await eva.LookAsync()).File.Name);
        Assert.Empty(marta.Errors);
    }

    private static string ClassIdOf(Harness.Person staff) => staff.Page.Url.Split('/')[^1];

    /// <summary>A student who joins through the API, which is much cheaper than a browser, and asks for help.</summary>
    private static async Task<RemoteUser> RaisedHandAsync(Harness.Person staff, string code, string name)
    {
        using var client = staff.Server.CreateClient();
        using var joined = await client.PostAsJsonAsync("/api/v1/join", new { code, name });
        var seat = (await joined.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<SeatGrant>())!;
        var student = new RemoteUser(staff.Server.Url, seat.Token, seat.SessionId);
        await student.SendAsync(ClassIdOf(staff), new ClassCommand.RaiseHand(Markup));
        return student;
    }
}
