using System.Text;
using Ens.Machine;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Editor;

[Trait("Area", "Workbench")]
public sealed class FileTests(Browsers browsers)
{
    private const string Program = "WRINT #42 ; año\nHALT\n";

    [Fact]
    public async Task SourcesInAnyEncodingAndImagesOpenAndAnythingElseIsRefused()
    {
        await using var student = await browsers.PersonAsync();
        var editor = new EditorPage(student.Page);

        // Neither the file nor Run waits for the editor to load.
        await student.Page.GotoAsync("/practice");
        await editor.ChooseFileAsync("first.ens", Encoding.UTF8.GetBytes(Program));
        await student["run"].ClickAsync();
        await Expect(student["console"]).ToContainTextAsync("42");
        await editor.LoadedAsync();

        foreach (var encoding in new[] { Encoding.Latin1, Encoding.Unicode, Encoding.UTF8 })
        {
            var text = $"; {encoding.WebName}\n{Program}";
            await editor.ChooseFileAsync("<i>a.ens", [.. encoding.Preamble, .. encoding.GetBytes(text.ReplaceLineEndings("\r\n"))]);
            await editor.ShowsAsync(text);
        }

        await editor.ChooseFileAsync("notes.pdf", [.. "%PDF-1.7\n"u8]);
        await Expect(student.Page.GetByText("This is a PDF document").First).ToBeVisibleAsync();
        await editor.ChooseFileAsync("huge.ens", new byte[5 << 20]);
        await Expect(student.Page.GetByText("larger than the limit").First).ToBeVisibleAsync();
        await Expect(student["file-status"]).ToContainTextAsync("<i>a.ens");

        await student.Page.EvaluateAsync(
            """
            () => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File(["WRINT #77\nHALT\n"], "dropped.ens"));
              document.querySelector(".view-lines").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            }
            """);
        await editor.ShowsAsync("WRINT #77\nHALT\n");

        var (machine, image) = (MachineCatalogue.Default, await editor.DownloadAsync(() => editor.MenuAsync("Download image")));
        Assert.Equal("dropped.img", image.Name);
        Assert.Equal(machine.Image!.Write(machine.Assemble("WRINT #77\nHALT\n").Program!), image.Bytes);
        await editor.ChooseFileAsync(image.Name, image.Bytes);
        await editor.ShowsAsync("");
        await student["run"].ClickAsync();
        await Expect(student["console"]).ToContainTextAsync("77");
        Assert.Empty(student.Errors);
    }

    [Fact]
    public async Task AnEditedProgramIsNeverReplacedWithoutAsking()
    {
        await using var student = await browsers.PersonAsync();
        var editor = await EditorPage.OpenAsync(student.Page);
        var example = Examples.For(MachineCatalogue.Default)[0];
        await editor.OpenFileAsync("mine.ens", Program);

        await editor.TypeAsync(1, "NOP\n");
        await editor.MenuAsync("New file");
        await editor.Button("Cancel").ClickAsync();
        await editor.MenuAsync("Open example", example.Title);
        var download = await editor.DownloadAsync(() => editor.Button("Download and continue").ClickAsync());
        Assert.Equal(("mine.ens", $"NOP\n{Program}"), (download.Name, Encoding.UTF8.GetString(download.Bytes)));
        await editor.ShowsAsync(example.Source);

        await editor.TypeAsync(1, ";");
        await editor.ChooseFileAsync("other.ens", [.. "HALT\n"u8]);
        await editor.Button("Discard changes and continue").ClickAsync();
        await editor.ShowsAsync("HALT\n");

        // Downloading settles the matter.
        await editor.TypeAsync(1, ";");
        await editor.DownloadAsync(() => editor.MenuAsync("Download file"));
        await editor.MenuAsync("New file");
        await editor.ShowsAsync("");

        await editor.MenuAsync("My programs");
        await editor.Button("Delete other.ens").ClickAsync();
        await editor.Button("Delete").ClickAsync();
        await Expect(student["programs"]).Not.ToContainTextAsync("other.ens");
        await student["programs"].Locator("li", new() { HasText = "mine.ens" }).GetByText("Open").ClickAsync();
        await editor.ShowsAsync($"NOP\n{Program}");

        await editor.MenuAsync("Rename");
        await editor.Dialog.Locator("input").FillAsync(example.Name);
        await student.Page.Keyboard.PressAsync("Enter");
        await Expect(editor.Dialog).ToContainTextAsync("There is already a program named");
        await editor.Dialog.Locator("input").FillAsync("renamed.ens");
        await student.Page.Keyboard.PressAsync("Enter");
        await Expect(student["file-status"]).ToContainTextAsync("renamed.ens");

        await editor.MenuAsync("Earlier versions");
        await Expect(student["version-preview"]).ToContainTextAsync("NOP");
        await student["versions"].Locator("button").Last.ClickAsync();
        await Expect(student["version-preview"]).ToHaveTextAsync(Program);
        await editor.Button("Restore this version").ClickAsync();
        await editor.ShowsAsync(Program);
        Assert.Empty(student.Errors);
    }
}
