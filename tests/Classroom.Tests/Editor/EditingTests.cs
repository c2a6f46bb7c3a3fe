using System.Text.Json;
using Classroom.Web;
using Ens.Machine;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Editor;

[Trait("Area", "Workbench")]
public sealed class EditingTests(Browsers browsers)
{
    [Fact]
    public async Task EnterEndsALineUnlessASuggestionWasAskedFor()
    {
        await using var student = await browsers.PersonAsync();
        var editor = await EditorPage.OpenAsync(student.Page);
        await editor.TypeAsync(1, "BR /start\nstart: WRINT #4\nWRIN #2\nHALT\n");
        await editor.ShowsAsync("BR /start\nstart: WRINT #4\nWRIN #2\nHALT\n");
        await editor.MarksAsync("squiggly-error", 3);

        await editor.GoToAsync(line: 3, column: 5);
        await student.Page.Keyboard.PressAsync("Control+Space");
        await Expect(student.Page.Locator(".suggest-widget .focused")).ToContainTextAsync("WRINT");
        await student.Page.Keyboard.PressAsync("Enter");
        await student["run"].ClickAsync();

        await Expect(student["console"]).ToContainTextAsync("42");
        await editor.MarksAsync("squiggly-error");
        Assert.Empty(student.Errors);
    }

    [Fact]
    public async Task AnInstructionHasHelpAndALabelLeadsToItsDefinition()
    {
        var help = MachineCatalogue.Default.Instructions.Single(instruction => instruction.Mnemonic == "HALT").Help;
        await using var student = await browsers.PersonAsync();
        var editor = await EditorPage.OpenAsync(student.Page);
        await editor.OpenFileAsync("help.ens", "BR /start\nstart: NOP\nHALT\n");

        await student.Page.Locator(".view-line").GetByText("HALT").HoverAsync();
        await Expect(student.Page.Locator(".monaco-hover:visible")).ToContainTextAsync(help.Format(new("en")));
        await editor.GoToAsync(line: 1, column: 7);
        await student.Page.Keyboard.PressAsync("F12");

        await Eventually.TrueAsync(async () => await editor.AskAsync<int>("getPosition().lineNumber") == 2);
        Assert.Empty(student.Errors);
    }

    [Fact]
    public async Task ABreakpointInTheGutterMovesWithItsLine()
    {
        await using var student = await browsers.PersonAsync();
        var editor = await EditorPage.OpenAsync(student.Page);
        await editor.OpenFileAsync("stop.ens", "INC .R4\nINC .R5\nINC .R6\nHALT\n");
        await student.Page.Locator(".margin-view-overlays > div", new() { HasText = "3" })
            .ClickAsync(new() { Position = new() { X = 8, Y = 8 } });
        await editor.MarksAsync("editor-breakpoint", 3);

        await editor.TypeAsync(1, "NOP\n");
        await student["run"].ClickAsync();

        await editor.MarksAsync("editor-current-line", 4);
        await editor.MarksAsync("editor-breakpoint", 4);
        Assert.Empty(student.Errors);
    }

    [Fact]
    public async Task RunToCursorMarksItsLineAndAFaultMarksItsOwn()
    {
        await using var student = await browsers.PersonAsync();
        var editor = await EditorPage.OpenAsync(student.Page);
        await editor.OpenFileAsync("fault.ens", "NOP\nNOP\nDIV #1, #0\n");

        await editor.GoToAsync(2);
        await editor.CommandAsync("Run to cursor");
        await editor.MarksAsync("editor-current-line", 2);
        await student["run"].ClickAsync();

        await editor.MarksAsync("editor-fault-line", 3);
        Assert.Empty(student.Errors);
    }

    [Fact]
    public async Task TabIndentsAndEscapeLeavesTheEditor()
    {
        await using var student = await browsers.PersonAsync();
        var editor = await EditorPage.OpenAsync(student.Page);
        await editor.OpenFileAsync("tab.ens", "HALT");

        await editor.GoToAsync(1);
        await student.Page.Keyboard.PressAsync("Tab");
        await student.Page.Keyboard.PressAsync("Escape");

        await Expect(student.Page.Locator("[data-section]:has(.editor)")).ToBeFocusedAsync();
        await editor.ShowsAsync("        HALT");
        Assert.Empty(student.Errors);
    }

    [Fact]
    public async Task TheEditorReadsEveryExampleAsItsAssemblerDoes()
    {
        await using var student = await browsers.PersonAsync();
        await EditorPage.OpenAsync(student.Page);
        var examples = MachineCatalogue.All.SelectMany(Examples.For, (machine, example) => (machine, example));
        foreach (var (machine, example) in examples)
        {
            var read = await student.Page.EvaluateAsync<int[][]>(
                """
                async ([json, source]) => {
                  const syntax = JSON.parse(json);
                  const { registerLanguage } = await import("/_content/Classroom.Web/js/editor/language.js");
                  const { Labels } = await import("/_content/Classroom.Web/js/editor/labels.js");
                  registerLanguage(monaco, syntax);
                  const model = monaco.editor.createModel(source, syntax.id);
                  const coloured = monaco.editor.tokenize(source, syntax.id)
                    .flatMap((tokens, index) => tokens.some(token => token.type.startsWith("mnemonic")) ? [index + 1] : []);
                  return [new Labels(syntax).in(model).map(label => label.range.startLineNumber), coloured];
                }
                """,
                new[] { JsonSerializer.Serialize(EditorSyntax.Of(machine), JsonSerializerOptions.Web), example.Source });

            var program = machine.Assemble(example.Source).Program!;
            string Describe(IEnumerable<int> lines) => $"{machine.Id} {example.Name}: {string.Join(' ', lines.Distinct().Order())}";
            var instructions = program.Statements.Where(statement => statement.IsCode).Select(statement => statement.Line).ToList();
            Assert.Equal(Describe(program.Symbols.Select(symbol => symbol.Line)), Describe(read[0]));
            Assert.Equal(Describe(instructions), Describe(read[1].Intersect(instructions)));
        }

        Assert.Empty(student.Errors);
    }
}
