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
    public async Task AStudentAndTwoGuestsWorkOnOneMachine()
    {
        await using var student = await browsers.PersonAsync();
        await using var tutor = await browsers.PersonAsync();
        await using var friend = await browsers.PersonAsync();
        var owned = await EditorPage.OpenAsync(student.Page);
        await owned.OpenFileAsync("shared.ens", Source);

        await student.Button("Share").ClickAsync();
        var viewLink = await ShareAsync(student, "GuestViewer", links: 1);
        var edited = await EnterAsync(tutor, await ShareAsync(student, "GuestEditor", links: 2), Tutor);
        await student.Page.Keyboard.PressAsync("Escape");
        await Expect(student["presence"]).ToHaveTextAsync($"Guest {Tutor} is watching");
        var viewed = await EnterAsync(friend, viewLink, "Luis");
        await Expect(student["presence"]).ToHaveTextAsync($"2 watching: Guest {Tutor}, Guest Luis");

        // The student has scrolled away and is in the editor while the tutor steps.
        await owned.GoToAsync(150, 3);
        await owned.AskAsync<object>("setScrollTop(2000)");
        await Expect(friend["step"]).ToBeDisabledAsync();
        await tutor["step"].ClickAsync();
        await owned.MarksAsync("editor-current-line", 2);
        await Expect(student["acted"]).ToHaveTextAsync($"Guest {Tutor} stepped");
        await Expect(friend["console"]).ToContainTextAsync("<i>out</i>");

        await edited.TypeAsync(1, "x");
        await tutor.Button("Ask for the pen").ClickAsync();
        await student.Button($"Guest {Tutor} asks: give the pen").ClickAsync();
        await Expect(friend["pen"]).ToHaveTextAsync($"Guest {Tutor} has the pen");
        await owned.AskAsync<object>("focus()");
        await Expect(tutor.Button("Give back the pen")).ToBeVisibleAsync();
        await edited.TypeAsync(1, "; note\n");
        await owned.ShowsAsync($"; note\n{Source}");
        await viewed.ShowsAsync($"; note\n{Source}");
        await viewed.MarksAsync("editor-their-cursor", 2);

        await viewed.GoToAsync(5);
        await viewed.CommandAsync("Point at this line");
        await owned.MarksAsync("editor-pointed-line", 5);

        await tutor["chat-button"].ClickAsync();
        await Expect(tutor["chat"].Locator("input")).ToBeFocusedAsync();
        await tutor.Page.Keyboard.TypeAsync($"{Markup}\nand then");
        await Expect(student["unread"]).ToHaveTextAsync("1 unread");
        await Expect(tutor["chat"]).ToContainTextAsync(Markup);
        await Expect(tutor["chat"].Locator("input")).ToHaveValueAsync("and then");

        // All that has left the student where they were, one line further down the text.
        Assert.True(await owned.AskAsync<bool>("hasTextFocus()"));
        Assert.Equal("(151,3)", await owned.AskAsync<string>("getPosition().toString()"));
        var lineHeight = await owned.AskAsync<int>("getOption(monaco.editor.EditorOption.lineHeight)");
        Assert.Equal(2000 + lineHeight, await owned.AskAsync<int>("getScrollTop()"));

        await student["chat-button"].ClickAsync();
        await Expect(student["chat"]).ToContainTextAsync(Markup);
        await Expect(student["unread"]).ToBeHiddenAsync();
        await student.Button("Guest Luis points at line 5").ClickAsync();
        await Expect(student.Page.Locator(".editor-name-tag", new() { HasText = "Guest Luis" })).ToBeVisibleAsync();
        await student.AssertAccessibleAsync(seriousOnly: true);

        await student.Button("Take the pen").ClickAsync();
        await student.Button($"Give the pen to Guest {Tutor}").ClickAsync();
        await Expect(tutor.Button("Give back the pen")).ToBeVisibleAsync();

        // Revoking ends the tutor's page at once, and the pen comes back by itself.
        await student.Button("Share").ClickAsync();
        await student["share-links"].Locator("li", new() { HasText = "edit" }).GetByText("Revoke").ClickAsync();
        await Expect(tutor.Page.Locator("h1")).ToHaveTextAsync("This link no longer works");
        await tutor.Page.ReloadAsync();
        await Expect(tutor.Page.Locator("h1")).ToHaveTextAsync("This link no longer works");
        await Expect(friend["pen"]).ToHaveTextAsync("Host has the pen");
        await student.Page.Keyboard.PressAsync("Escape");
        await owned.TypeAsync(1, ";");
        await viewed.ShowsAsync($";; note\n{Source}");
        await owned.TypeAsync(1, "\n");
        await viewed.MarksAsync("editor-pointed-line", 6);
        Assert.Empty(student.Errors.Concat(tutor.Errors).Concat(friend.Errors));
    }

    [Fact]
    public async Task StaffTakeThePenAndDecideWhetherStudentsMayShare()
    {
        await using var marta = await browsers.InstructorAsync();
        await using var ana = await browsers.StudentAsync(await marta.CreateClassAsync("Lab"), "Ana");
        var owned = await new EditorPage(ana.Page).LoadedAsync();
        var wall = marta.Page.Url;
        await Expect(ana.Button("Share")).ToBeVisibleAsync();

        await marta.Link("Ana").ClickAsync();
        var watched = await new EditorPage(marta.Page).LoadedAsync();
        await Expect(ana["presence"]).ToHaveTextAsync("Marta is watching");
        await marta.Button("Take the pen").ClickAsync();
        await Expect(marta.Button("Give back the pen")).ToBeVisibleAsync();
        await watched.TypeAsync(1, "; try this");
        await owned.ShowsAsync("; try this");
        await Expect(ana.Button("Ask for the pen")).ToBeVisibleAsync();

        await marta.Page.GotoAsync(wall);
        await Expect(ana["pen"]).ToBeEmptyAsync();
        await marta.Link("Settings").ClickAsync();
        await marta.Page.GetByLabel("Students may make share links").UncheckAsync();
        await marta.Button("Save").ClickAsync();
        await Expect(ana.Button("Share")).ToBeHiddenAsync();
        Assert.Empty(ana.Errors.Concat(marta.Errors));
    }

    private static async Task<string> ShareAsync(Person owner, string role, int links)
    {
        await owner.Page.Locator($"input[value={role}]").CheckAsync();
        var field = owner.Page.GetByLabel("Share link");
        var before = links > 1 ? await field.InputValueAsync() : "";
        await owner.Button("Create link").ClickAsync();
        await Expect(field).Not.ToHaveValueAsync(before);
        await Expect(owner["share-links"].GetByRole(AriaRole.Listitem)).ToHaveCountAsync(links);
        return await field.InputValueAsync();
    }

    private static async Task<EditorPage> EnterAsync(Person guest, string link, string name)
    {
        await guest.Page.GotoAsync(link);
        await guest.Page.GetByLabel("Your name").FillAsync(name);
        await guest.Button("Join").ClickAsync();
        var editor = await new EditorPage(guest.Page).LoadedAsync();
        await editor.ShowsAsync(Source);
        return editor;
    }
}
