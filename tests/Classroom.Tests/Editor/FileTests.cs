using System.Text;
using Ens.Machine;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Editor;

[Trait("Area", "Workbench")]
public sealed class FileTests(Browsers browsers)
{
    private const string Program = "WRINT #42 ; año\nHALT\n";

    [Fact]
    public async Task NeitherAFileNorRunWaitsForTheEditorToLoad()
    {
        await using var student = await browsers.PersonAsync();
        await student.Page.RouteAsync("**/editor.main.js", _ => { });
        await student.Page.GotoAsync("/practice");

        await student.Page.ChooseFileAsync("first.ens", Program);
        await student["run"].ClickAsync();

        await Expect(student["console"]).ToContainTextAsync("42");
        await Expect(student.Page.Locator(".editor-host[data-loaded]")).ToHaveCountAsync(0);
        Assert.Empty(student.Errors);
    }

    [Fact]
    public async Task ASourceOpensInAnyEncoding()
    {
        await using var student = await browsers.PersonAsync();
        var editor = await EditorPage.OpenAsync(student.Page);

        foreach (var encoding in new[] { Encoding.Latin1, Encoding.Unicode, Encoding.UTF8 })
        {
            var text = $"; {encoding.WebName}\n{Program}";
            await editor.ChooseFileAsync("a.ens", [.. encoding.Preamble, .. encoding.GetBytes(text.ReplaceLineEndings("\r\n"))]);
            await editor.ShowsAsync(text);
        }

        Assert.Empty(student.Errors);
    }

    [Fact]
    public async Task ARefusedFileIsExplainedAndTheOpenProgramStays()
    {
        await using var student = await browsers.PersonAsync();
        var editor = await EditorPage.OpenAsync(student.Page);
        await editor.OpenFileAsync("<i>a.ens", Program);

        await editor.ChooseFileAsync("notes.pdf", [.. "%PDF-1.7\n"u8]);
        await Expect(student.Page.GetByText("This is a PDF document").First).ToBeVisibleAsync();
        await editor.ChooseFileAsync("huge.ens", new byte[5 << 20]);
        await Expect(student.Page.GetByText("larger than the limit").First).ToBeVisibleAsync();

        await Expect(student["file-status"]).ToContainTextAsync("<i>a.ens");
        Assert.Empty(student.Errors);
    }

    [Fact]
    public async Task ADroppedSourceDownloadsAsAnImageThatOpensAndRuns()
    {
        const string Dropped = "WRINT #77\nHALT\n";
        var machine = MachineCatalogue.Default;
        await using var student = await browsers.PersonAsync();
        var editor = await EditorPage.OpenAsync(student.Page);
        await student.Page.EvaluateAsync(
            """
            text => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([text], "dropped.ens"));
              document.querySelector(".view-lines").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            }
            """,
            Dropped);
        await editor.ShowsAsync(Dropped);

        var image = await editor.DownloadAsync(() => editor.MenuAsync("Download image"));
        Assert.Equal("dropped.img", image.Name);
        Assert.Equal(machine.Image!.Write(machine.Assemble(Dropped).Program!), image.Bytes);

        await editor.ChooseFileAsync(image.Name, image.Bytes);
        await editor.ShowsAsync("");
        await student["run"].ClickAsync();
        await Expect(student["console"]).ToContainTextAsync("77");
        Assert.Empty(student.Errors);
    }

    [Fact]
    public async Task TypingThatIsAboutToBeReplacedCanBeDownloadedOrDiscarded()
    {
        var example = Examples.For(MachineCatalogue.Default)[0];
        await using var student = await browsers.PersonAsync();
        var editor = await EditorPage.OpenAsync(student.Page);
        await editor.OpenFileAsync("mine.ens", Program);

        await editor.TypeAsync(1, "NOP\n");
        await editor.MenuAsync("Open example", example.Title);
        var download = await editor.DownloadAsync(() => editor.Button("Download and continue").ClickAsync());
        Assert.Equal(("mine.ens", $"NOP\n{Program}"), (download.Name, Encoding.UTF8.GetString(download.Bytes)));
        await editor.ShowsAsync(example.Source);

        await editor.TypeAsync(1, ";");
        await editor.ChooseFileAsync("other.ens", [.. "HALT\n"u8]);
        await editor.Button("Discard changes and continue").ClickAsync();
        await editor.ShowsAsync("HALT\n");
        Assert.Empty(student.Errors);
    }
}
