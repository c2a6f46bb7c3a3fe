using System.Text;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Editor;

/// <summary>Saving through a real connection. tests/browser/autosave.test.js has the cases of merging and retrying.</summary>
[Trait("Area", "Workbench")]
public sealed class SavingTests(Browsers browsers)
{
    [Fact]
    public async Task TypingWhileOfflineIsSavedWhenTheConnectionReturns()
    {
        await using var student = await browsers.PersonAsync();
        var editor = await EditorPage.OpenAsync(student.Page);
        await editor.DisconnectAsync();
        await editor.TypeAsync(1, "; offline\n");
        await editor.IsAsync("not-saved");

        await editor.ReconnectAsync();

        await editor.IsAsync("saved");
    }

    [Fact]
    public async Task TypingWhileOfflineSurvivesLeavingThePage()
    {
        await using var student = await browsers.PersonAsync();
        var editor = await EditorPage.OpenAsync(student.Page);
        await editor.DisconnectAsync();
        await editor.TypeAsync(1, "; reloaded\n");

        await student.Page.GotoAsync("about:blank");
        await student.Page.UnrouteAllAsync();
        await EditorPage.OpenAsync(student.Page);

        await editor.ShowsAsync("; reloaded\n");
        await editor.IsAsync("saved");
    }

    [Fact]
    public async Task TypingSurvivesACrashOfTheServer()
    {
        const string Both = "; before\n; after\n";
        await using var server = await ServerProcess.StartNewAsync();
        await using var student = await browsers.PersonAsync(server);
        var editor = await EditorPage.OpenAsync(student.Page);
        await editor.TypeAsync(1, "; before\n");
        await editor.IsAsync("saved");

        await server.KillAsync();
        await editor.TypeAsync(2, "; after\n");
        await editor.IsAsync("not-saved");
        var reloaded = new TaskCompletionSource();
        student.Page.Load += (_, _) => reloaded.TrySetResult();
        await server.StartAsync();
        await reloaded.Task.WaitAsync(Eventually.Patience, TestContext.Current.CancellationToken);
        await editor.LoadedAsync();
        await editor.ShowsAsync(Both);
        await editor.IsAsync("saved");

        // With no draft left in the browser, the text can only come from the server.
        Assert.False(await student.Page.EvaluateAsync<bool>("() => Object.keys(localStorage).some(key => key.startsWith('ens.draft'))"));
        await EditorPage.OpenAsync(student.Page);
        await editor.ShowsAsync(Both);
    }

    [Fact]
    public async Task TwoTabsThatChangeOneLineAskWhichToKeepAndTheOtherStaysAsAVersion()
    {
        await using var student = await browsers.PersonAsync();
        var (first, second) = await OpenTwoTabsAsync(student);
        await second.DisconnectAsync();
        await second.TypeAsync(2, ";<b>second");
        await first.TypeAsync(2, ";first");
        await first.IsAsync("saved");

        await second.ReconnectAsync();
        await second.Button("Compare and choose…").ClickAsync();
        await Expect(second.Dialog.Locator("mark")).ToHaveTextAsync([";<b>second; b", ";first; b"]);
        await second.IsAsync("not-saved");
        await first.ShowsAsync("; a\n;first; b\n; c\n");
        await second.Button("Keep mine").ClickAsync();

        await first.ShowsAsync("; a\n;<b>second; b\n; c\n");
        await Expect(second.Trouble).ToBeHiddenAsync();
        await first.MenuAsync("Earlier versions");
        await student["versions"].Locator("button").Nth(1).ClickAsync();
        await Expect(student["version-preview"]).ToContainTextAsync(";first; b");
    }

    [Fact]
    public async Task TwoTabsThatChangeDifferentLinesKeepBothChanges()
    {
        const string Words = "; one 😁 two 😀 three four five six seven";
        const string Indented = "        NOP\n        ";
        await using var student = await browsers.PersonAsync();
        var (first, second) = await OpenTwoTabsAsync(student);

        // Monaco adds the last indent by itself, and must not remove it when the other tab edits.
        await second.TypeAsync(4, "        NOP\n");
        await first.ShowsAsync($"; a\n; b\n; c\n{Indented}");
        await first.TypeAsync(1, ";");
        await second.ShowsAsync($";; a\n; b\n; c\n{Indented}");
        await Task.WhenAll(first.TypeAsync(1, Words), second.TypeAsync(3, Words));

        var merged = $"{Words};; a\n; b\n{Words}; c\n{Indented}";
        await Task.WhenAll(first.ShowsAsync(merged), second.ShowsAsync(merged));
    }

    [Fact]
    public async Task ASourceOfTwentyThousandLinesIsSavedAndFollowed()
    {
        var body = string.Concat(Enumerable.Range(0, 20_000).Select(line => $"l{line}: INC .R1 ; año {line}\n"));
        var source = $"BR /end\n{body}end: WRINT #7\nHALT\n";
        await using var student = await browsers.PersonAsync();
        var editor = await EditorPage.OpenAsync(student.Page);

        await editor.PasteAsync(source);
        await editor.ShowsAsync(source);
        await student["step"].ClickAsync();

        await editor.MarksAsync("editor-current-line", 20_002);
        await Expect(student.Page.Locator(".view-line", new() { HasText = "WRINT" })).ToBeInViewportAsync();
        Assert.Empty(student.Errors);
    }

    [Fact]
    public async Task ASourcePastTheLimitIsRefusedButNotLost()
    {
        const string Saved = "HALT\n";
        var excess = string.Concat(Enumerable.Repeat(new string(';', 999) + "\n", 2_100));
        await using var student = await browsers.PersonAsync();
        var editor = await EditorPage.OpenAsync(student.Page);
        await editor.OpenFileAsync("short.ens", Saved);

        await editor.GoToAsync(1);
        await editor.PasteAsync(excess);
        await Expect(editor.Trouble).ToContainTextAsync("larger than the limit of 2097152 bytes");
        await student["step"].ClickAsync();
        await Expect(student.Page.GetByText("not saved yet")).ToBeVisibleAsync();

        await EditorPage.OpenAsync(student.Page);
        var kept = await editor.DownloadAsync(() => editor.Button("Download my text").ClickAsync());
        Assert.Equal(excess + Saved, Encoding.UTF8.GetString(kept.Bytes));
        await editor.Button("Go back to the saved text").ClickAsync();
        await editor.ShowsAsync(Saved);
        await editor.IsAsync("saved");
        Assert.Empty(student.Errors);
    }

    private static async Task<(EditorPage First, EditorPage Second)> OpenTwoTabsAsync(Person student)
    {
        var first = await EditorPage.OpenAsync(student.Page);
        var second = await EditorPage.OpenAsync(await student.Page.Context.NewPageAsync());
        await first.OpenFileAsync("tabs.ens", "; a\n; b\n; c\n");
        await second.ShowsAsync("; a\n; b\n; c\n");
        return (first, second);
    }
}
