using Classroom.Tests.Editor;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Teaching;

[Trait("Area", "Teaching")]
public sealed class TutoringTests(Browsers browsers)
{
    private const string Tutor = "<b>Marta</b>";
    private const string Markup = "<img src=x onerror=alert(1)> & look";

    private static readonly string Source =
        "WRSTR /tag\n" + string.Concat(Enumerable.Repeat("INC .R1\n", 200)) + "HALT\ntag: DATA \"<i>out</i>\"\n";

    [Fact]
    public async Task NothingThatATutorDoesMovesTheStudentsFocusCursorOrScroll()
    {
        const int ScrollTop = 2000;
        await using var student = await browsers.PersonAsync();
        await using var tutor = await browsers.PersonAsync();
        var (owned, edited) = await ShareAsync(student, tutor, "GuestEditor");
        await owned.GoToAsync(line: 150, column: 3);
        await owned.AskAsync<object>($"setScrollTop({ScrollTop})");

        await tutor["step"].ClickAsync();
        await owned.MarksAsync("editor-current-line", 2);
        await Expect(student["acted"]).ToHaveTextAsync($"Guest {Tutor} stepped");
        await Expect(tutor["console"]).ToContainTextAsync("<i>out</i>");

        // Without the pen, this typing must change nothing.
        await edited.TypeAsync(1, "x");
        await GivePenAsync(student, tutor);
        await owned.AskAsync<object>("focus()");
        await edited.TypeAsync(1, "; note\n");
        await owned.ShowsAsync($"; note\n{Source}");
        await owned.MarksAsync("editor-their-cursor", 2);
        await edited.GoToAsync(5);
        await edited.CommandAsync("Point at this line");
        await owned.MarksAsync("editor-pointed-line", 5);

        await tutor["chat-button"].ClickAsync();
        await Expect(tutor["chat"].Locator("input")).ToBeFocusedAsync();
        await tutor.Page.Keyboard.TypeAsync("look\n");
        await Expect(student["unread"]).ToHaveTextAsync("1 unread");

        // The student is at the same place in the text, which is now one line further down.
        Assert.True(await owned.AskAsync<bool>("hasTextFocus()"));
        Assert.Equal("(151,3)", await owned.AskAsync<string>("getPosition().toString()"));
        var lineHeight = await owned.AskAsync<int>("getOption(monaco.editor.EditorOption.lineHeight)");
        Assert.Equal(ScrollTop + lineHeight, await owned.AskAsync<int>("getScrollTop()"));
        Assert.Empty(student.Errors.Concat(tutor.Errors));
    }

    [Fact]
    public async Task AViewersMessageAndPointerAreShownAccessiblyAndThePointerMovesWithItsLine()
    {
        await using var student = await browsers.PersonAsync();
        await using var friend = await browsers.PersonAsync();
        var (owned, viewed) = await ShareAsync(student, friend, "GuestViewer");

        await viewed.GoToAsync(5);
        await viewed.CommandAsync("Point at this line");
        await friend["chat-button"].ClickAsync();
        await Expect(friend["chat"].Locator("input")).ToBeFocusedAsync();
        await friend.Page.Keyboard.TypeAsync($"{Markup}\nand then");
        await Expect(friend["chat"]).ToContainTextAsync(Markup);
        await Expect(friend["chat"].Locator("input")).ToHaveValueAsync("and then");

        await student["chat-button"].ClickAsync();
        await Expect(student["chat"]).ToContainTextAsync(Markup);
        await Expect(student["unread"]).ToBeHiddenAsync();
        await student.Button($"Guest {Tutor} points at line 5").ClickAsync();
        await Expect(student.Page.Locator(".editor-name-tag", new() { HasText = $"Guest {Tutor}" })).ToBeVisibleAsync();
        await student.AssertAccessibleAsync(seriousOnly: true);

        await owned.TypeAsync(1, "\n");
        await viewed.MarksAsync("editor-pointed-line", 6);
        Assert.Empty(student.Errors.Concat(friend.Errors));
    }

    [Fact]
    public async Task AnAnswerTypedRightAfterRunGoesToTheProgramWhileTheChatIsOpen()
    {
        await using var student = await browsers.PersonAsync();
        await using var friend = await browsers.PersonAsync();
        await ShareAsync(student, friend, "GuestViewer");
        await student["chat-button"].ClickAsync();
        await Expect(student["chat"].Locator("input")).ToBeFocusedAsync();
        await student["editor"].ClickAsync();
        await student.Page.Keyboard.PressAsync("Control+a");
        await student.Page.Keyboard.InsertTextAsync("ININT .R1\nADD .R1, .R1\nWRINT .A\nHALT");

        await student.Page.Keyboard.PressAsync("F5");
        await student.Page.Keyboard.TypeAsync("21\n");

        await Expect(student["console"]).ToContainTextAsync("42");
    }

    [Fact]
    public async Task AnUnsentMessageOutlastsAChangeOfLanguageAndASentOneDoesNot()
    {
        await using var student = await browsers.PersonAsync();
        await using var friend = await browsers.PersonAsync();
        await ShareAsync(student, friend, "GuestViewer");
        var box = friend["chat"].Locator("input");
        await friend["chat-button"].ClickAsync();
        await Expect(box).ToBeFocusedAsync();
        await friend.Page.Keyboard.TypeAsync("¿y ahora");

        await friend.Page.Locator("select[data-language-choice]").SelectOptionAsync("es");

        await Expect(box).ToHaveAttributeAsync("placeholder", "Escribe un mensaje");
        await Expect(box).ToBeFocusedAsync();
        await friend.Page.Keyboard.TypeAsync("?\n");
        await Expect(friend["chat"]).ToContainTextAsync("¿y ahora?");
        await friend.Page.ReloadAsync();
        await friend["chat-button"].ClickAsync();
        await Expect(box).ToBeFocusedAsync();
        await Expect(box).ToHaveValueAsync("");
    }

    [Fact]
    public async Task RevokingALinkEndsTheGuestsPageAndGivesThePenBack()
    {
        await using var student = await browsers.PersonAsync();
        await using var tutor = await browsers.PersonAsync();
        var (owned, _) = await ShareAsync(student, tutor, "GuestEditor");
        await GivePenAsync(student, tutor);

        await student.Button("Share").ClickAsync();
        await student["share-links"].Locator("li", new() { HasText = "edit" }).GetByText("Revoke").ClickAsync();

        await Expect(tutor.Page.Locator("h1")).ToHaveTextAsync("This link no longer works");
        await tutor.Page.ReloadAsync();
        await Expect(tutor.Page.Locator("h1")).ToHaveTextAsync("This link no longer works");
        await student.Page.Keyboard.PressAsync("Escape");
        await Expect(student["pen"]).ToBeEmptyAsync();
        await owned.TypeAsync(1, ";");
        await owned.ShowsAsync($";{Source}");
        await owned.IsAsync("saved");
        Assert.Empty(student.Errors.Concat(tutor.Errors));
    }

    private static async Task GivePenAsync(Person owner, Person guest)
    {
        await guest.Button("Ask for the pen").ClickAsync();
        await owner.Button($"Guest {Tutor} asks: give the pen").ClickAsync();
        await Expect(guest.Button("Give back the pen")).ToBeVisibleAsync();
    }

    /// <summary>Opens the source for the owner, and lets the guest in through a new share link.</summary>
    private static async Task<(EditorPage Owner, EditorPage Guest)> ShareAsync(Person owner, Person guest, string role)
    {
        var owned = await EditorPage.OpenAsync(owner.Page);
        await owned.OpenFileAsync("shared.ens", Source);
        await owner.Button("Share").ClickAsync();
        await owner.Page.Locator($"input[value={role}]").CheckAsync();
        await owner.Button("Create link").ClickAsync();
        await Expect(owner["share-links"].GetByRole(AriaRole.Listitem)).ToHaveCountAsync(1);
        await guest.Page.GotoAsync(await owner.Page.GetByLabel("Share link").InputValueAsync());
        await owner.Page.Keyboard.PressAsync("Escape");

        await guest.Page.GetByLabel("Your name").FillAsync(Tutor);
        await guest.Button("Join").ClickAsync();
        var shared = await new EditorPage(guest.Page).LoadedAsync();
        await shared.ShowsAsync(Source);
        return (owned, shared);
    }
}
