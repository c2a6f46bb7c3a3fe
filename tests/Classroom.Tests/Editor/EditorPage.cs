using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Editor;

/// <summary>The editor and the File menu of one tab.</summary>
internal sealed class EditorPage(IPage page)
{
    private const string Editor = "monaco.editor.getEditors()[0]";

    public IPage Page => page;

    public ILocator Dialog => page.GetByRole(AriaRole.Dialog);

    public ILocator Trouble => page.GetByTestId("unsaved-typing");

    public static async Task<EditorPage> OpenAsync(IPage page, string address = "/practice")
    {
        await page.GotoAsync(address);
        return await new EditorPage(page).LoadedAsync();
    }

    public async Task<EditorPage> LoadedAsync()
    {
        await page.WaitForSelectorAsync(".editor-host[data-loaded]", new() { State = WaitForSelectorState.Attached });
        return this;
    }

    public ILocator Button(string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    /// <summary>A member of Monaco's editor, such as <c>getScrollTop()</c>.</summary>
    public Task<T> AskAsync<T>(string member) => page.EvaluateAsync<T>($"() => {Editor}.{member}");

    public Task ShowsAsync(string text) => Eventually.PassesAsync(async () => Assert.Equal(text, await AskAsync<string>("getValue()")));

    /// <summary>Waits until exactly these lines have a mark, such as <c>editor-breakpoint</c>.</summary>
    public Task MarksAsync(string mark, params int[] lines) => Eventually.PassesAsync(async () => Assert.Equal(lines, await AskAsync<int[]>(
        $"getModel().getAllDecorations().filter(d => Object.values(d.options).includes('{mark}')).map(d => d.range.startLineNumber)")));

    /// <param name="state"><c>saved</c>, <c>saving</c> or <c>not-saved</c>.</param>
    public Task IsAsync(string state) => Expect(page.Locator($".file-{state}")).ToBeVisibleAsync();

    public Task GoToAsync(int line, int column = 1) =>
        page.EvaluateAsync($"() => {{ {Editor}.setPosition(new monaco.Position({line}, {column})); {Editor}.focus(); }}");

    public async Task TypeAsync(int line, string keys)
    {
        await GoToAsync(line);
        await page.Keyboard.TypeAsync(keys);
    }

    public async Task PasteAsync(string text)
    {
        await AskAsync<object>("focus()");
        await page.EvaluateAsync(
            """
            text => {
              const clipboardData = new DataTransfer();
              clipboardData.setData("text/plain", text);
              document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
            }
            """,
            text);
    }

    /// <summary>Runs a command from the palette.</summary>
    public async Task CommandAsync(string name)
    {
        await page.Keyboard.PressAsync("F1");
        await page.Locator(".quick-input-box input").FillAsync($">{name}");
        await page.Locator(".quick-input-list").GetByText(name, new() { Exact = true }).ClickAsync();
    }

    public async Task MenuAsync(params string[] items)
    {
        await page.GetByTestId("file-menu").ClickAsync();
        foreach (var item in items)
        {
            await page.GetByRole(AriaRole.Menuitem, new() { Name = item }).ClickAsync();
        }
    }

    public Task ChooseFileAsync(string name, byte[] bytes) => page.ChooseFileAsync(name, bytes);

    public async Task OpenFileAsync(string name, string text)
    {
        await page.ChooseFileAsync(name, text);
        await ShowsAsync(text);
    }

    public async Task<(string Name, byte[] Bytes)> DownloadAsync(Func<Task> action)
    {
        var download = await page.RunAndWaitForDownloadAsync(action);
        return (download.SuggestedFilename, await File.ReadAllBytesAsync(await download.PathAsync()));
    }

    /// <summary>Loses the connection to a server that stays up.</summary>
    public async Task DisconnectAsync()
    {
        await page.RouteAsync("**/_blazor/negotiate*", route => route.AbortAsync());
        await page.EvaluateAsync("() => Blazor._internal.forceCloseConnection()");
        await Expect(page.Locator("#connection-notice")).ToBeVisibleAsync();
    }

    public async Task ReconnectAsync()
    {
        await page.UnrouteAllAsync();
        await Expect(page.Locator("#connection-notice")).ToBeHiddenAsync();
    }
}
