using Classroom.Grains;
using Classroom.Tests.Grains;
using Classroom.Tests.Workbench;

namespace Classroom.Tests.Editor;

[Trait("Area", "Workbench")]
public sealed class FileMenuTests(ClassroomApp app) : WorkbenchTest(app)
{
    private const string First = "HALT ; first";
    private const string Second = "HALT ; second";

    [Fact]
    public async Task AnEditedProgramIsNotReplacedWithoutAsking()
    {
        await OpenAsync(First);

        await Page.PressAsync("New file");
        await Page.PressAsync("Cancel", within: "dialog");

        await Page.HasAsync("dialog", count: 0);
        await SourceIsAsync(First);
    }

    [Fact]
    public async Task AProgramThatWasJustDownloadedIsReplacedWithoutAsking()
    {
        await OpenAsync(First);
        await Page.PressAsync("Download file");

        await Page.PressAsync("New file");

        await SourceIsAsync("");
    }

    [Fact]
    public async Task AnotherProgramOpensFromTheList()
    {
        await OpenTwoProgramsAsync();
        await Page.PressAsync("My programs…");

        await Page.PressAsync("Open", within: TestId("programs"));

        await SourceIsAsync(First);
    }

    [Fact]
    public async Task AProgramIsDeletedOnlyAfterAConfirmation()
    {
        await OpenTwoProgramsAsync();
        await Page.PressAsync("My programs…");

        await Page.PressAsync("Delete main.ens");
        await Page.HasAsync("[data-testid=programs] li", count: 2);
        await Page.PressAsync("Delete");

        await Page.ShowsExactlyAsync("[data-testid=programs] li .grow", "second.ens");
    }

    [Fact]
    public async Task RenamingRefusesANameInUseAndTakesAnother()
    {
        await OpenTwoProgramsAsync();
        await Page.PressAsync("Rename…");

        await Page.FillAsync("dialog input", "main.ens");
        await Page.PressAsync("Rename", within: "dialog");
        await Page.ShowsAsync("dialog", "There is already a program named");
        await Page.FillAsync("dialog input", "renamed.ens");
        await Page.PressAsync("Rename", within: "dialog");

        await Page.ShowsAsync(TestId("file-status"), "renamed.ens");
    }

    [Fact]
    public async Task AnEarlierVersionIsPreviewedAndRestored()
    {
        await OpenAsync(
            "",
            commands:
            [
                new SessionCommand.OpenSource("mine.ens", First),
                new SessionCommand.SetSource(Second),
                new SessionCommand.NewProgram(),
                new SessionCommand.SwitchProgram("mine.ens"),
            ]);
        await Page.PressAsync("Earlier versions…");
        await Page.ShowsExactlyAsync(TestId("version-preview"), Second);

        await Page.ClickAsync("[data-testid=versions] button:last-child");
        await Page.ShowsExactlyAsync(TestId("version-preview"), First);
        await Page.PressAsync("Restore this version");

        await SourceIsAsync(First);
    }

    private Task OpenTwoProgramsAsync() => OpenAsync(First, commands: new SessionCommand.OpenSource("second.ens", Second));

    private Task<SessionView> SourceIsAsync(string text) => Student.Watch().Until(view => view.Source.Text == text);
}
