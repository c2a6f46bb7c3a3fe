using System.Text;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Editor;

[Trait("Area", "Workbench")]
public sealed class SavingTests(Browsers browsers)
{
    [Fact]
    public async Task TypingSurvivesALostConnectionAReloadAndARestart()
    {
        await using var server = await ServerProcess.StartNewAsync();
        await using var student = await browsers.PersonAsync(server);
        var editor = await EditorPage.OpenAsync(student.Page);

        await editor.DisconnectAsync();
        await editor.TypeAsync(1, "; offline\n");
        await editor.IsAsync("not-saved");
        await editor.ReconnectAsync();
        await editor.IsAsync("saved");

        await editor.DisconnectAsync();
        await editor.TypeAsync(2, "; reloaded\n");
        await student.Page.GotoAsync("about:blank");
        await student.Page.UnrouteAllAsync();
        await EditorPage.OpenAsync(student.Page);
        await editor.ShowsAsync("; offline\n; reloaded\n");
        await editor.IsAsync("saved");

        await server.KillAsync();
        await editor.TypeAsync(3, "; restarted\n");
        await editor.IsAsync("not-saved");
        var reloaded = new TaskCompletionSource();
        student.Page.Load += (_, _) => reloaded.TrySetResult();
        await server.StartAsync();
        await reloaded.Task.WaitAsync(Eventually.Patience, TestContext.Current.CancellationToken);
        await editor.LoadedAsync();
        await editor.ShowsAsync("; offline\n; reloaded\n; restarted\n");
        await editor.IsAsync("saved");

        // With nothing left in the browser, the text can only come from the server.
        Assert.False(await student.Page.EvaluateAsync<bool>("() => Object.keys(localStorage).some(key => key.startsWith('ens.draft'))"));
        await EditorPage.OpenAsync(student.Page);
        await editor.ShowsAsync("; offline\n; reloaded\n; restarted\n");
    }

    [Fact]
    public async Task TwoTabsNeverSilentlyOverwriteEachOther()
    {
        await using var student = await browsers.PersonAsync();
        var first = await EditorPage.OpenAsync(student.Page);
        var second = await EditorPage.OpenAsync(await student.Page.Context.NewPageAsync());
        await first.OpenFileAsync("tabs.ens", "; a\n; b\n; c\n");
        await second.ShowsAsync("; a\n; b\n; c\n");

        // Changes to different lines are both kept.
        await second.DisconnectAsync();
        await second.TypeAsync(3, ";2");
        await first.TypeAsync(1, ";1");
        await first.IsAsync("saved");
        await second.ReconnectAsync();
        await first.ShowsAsync(";1; a\n; b\n;2; c\n");
        await second.ShowsAsync(";1; a\n; b\n;2; c\n");

        await second.DisconnectAsync();
        await second.TypeAsync(2, ";<b>second");
        await first.TypeAsync(2, ";first");
        await first.IsAsync("saved");
        await second.ReconnectAsync();
        await second.Button("Compare and choose…").ClickAsync();
        await Expect(second.Dialog.Locator("mark")).ToHaveTextAsync([";<b>second; b", ";first; b"]);
        await second.IsAsync("not-saved");
        await first.ShowsAsync(";1; a\n;first; b\n;2; c\n");

        await second.Button("Keep mine").ClickAsync();
        await first.ShowsAsync(";1; a\n;<b>second; b\n;2; c\n");
        await Expect(second.Trouble).ToBeHiddenAsync();
        await first.MenuAsync("Earlier versions");
        await student["versions"].Locator("button").Nth(1).ClickAsync();
        await Expect(student["version-preview"]).ToContainTextAsync(";first; b");

        // An indent that the editor made by itself is text like any other, whoever edits next.
        await second.TypeAsync(4, "        NOP\n");
        await first.ShowsAsync(";1; a\n;<b>second; b\n;2; c\n        NOP\n        ");
        await first.Page.Keyboard.PressAsync("Escape");
        await Expect(first.Dialog).ToBeHiddenAsync();
        await first.TypeAsync(1, ";");
        await second.ShowsAsync(";;1; a\n;<b>second; b\n;2; c\n        NOP\n        ");

        // Both at once.
        const string Words = "; one 😁 two 😀 three four five six seven";
        await Task.WhenAll(first.TypeAsync(1, Words), second.TypeAsync(3, Words));
        var merged = $"{Words};;1; a\n;<b>second; b\n{Words};2; c\n        NOP\n        ";
        await Task.WhenAll(first.ShowsAsync(merged), second.ShowsAsync(merged));
    }

    [Fact]
    public async Task ALongSourceWorksAndOnePastTheLimitIsNotLost()
    {
        await using var student = await browsers.PersonAsync();
        var editor = await EditorPage.OpenAsync(student.Page);
        var body = string.Concat(Enumerable.Range(0, 20_000).Select(line => $"l{line}: INC .R1 ; año {line}\n"));
        var source = $"BR /end\n{body}end: WRINT #7\nHALT\n";
        await editor.PasteAsync(source);
        await editor.ShowsAsync(source);
        await student["step"].ClickAsync();
        await editor.MarksAsync("editor-current-line", 20_002);
        await Expect(student.Page.Locator(".view-line", new() { HasText = "WRINT" })).ToBeInViewportAsync();

        var excess = string.Concat(Enumerable.Repeat(new string(';', 999) + "\n", 2_000));
        await editor.GoToAsync(1);
        await editor.PasteAsync(excess);
        await Expect(editor.Trouble).ToContainTextAsync("larger than the limit of 2097152 bytes");
        await student["step"].ClickAsync();
        await Expect(student.Page.GetByText("not saved yet")).ToBeVisibleAsync();

        await EditorPage.OpenAsync(student.Page);
        var kept = await editor.DownloadAsync(() => editor.Button("Download my text").ClickAsync());
        Assert.Equal(excess + source, Encoding.UTF8.GetString(kept.Bytes));
        await editor.Button("Go back to the saved text").ClickAsync();
        await editor.ShowsAsync(source);
        await editor.IsAsync("saved");
        Assert.Empty(student.Errors);
    }
}
