using System.Text.Json;
using Classroom.Web;
using Ens.Machine;
using static Microsoft.Playwright.Assertions;

namespace Classroom.Tests.Editor;

[Trait("Area", "Workbench")]
public sealed class EditingTests(Browsers browsers)
{
    [Fact]
    public async Task TheEditorHelpsToWriteAndDebugAProgram()
    {
        await using var student = await browsers.PersonAsync();
        var editor = await EditorPage.OpenAsync(student.Page);
        var keyboard = student.Page.Keyboard;

        // Enter ends a line even while suggestions are on offer.
        await editor.TypeAsync(1, "BR /start\nstart: WRINT #4\nWRIN #2\nHALT\n");
        await editor.ShowsAsync("BR /start\nstart: WRINT #4\nWRIN #2\nHALT\n");
        await editor.MarksAsync("squiggly-error", 3);

        await editor.GoToAsync(3, 5);
        await keyboard.PressAsync("Control+Space");
        await Expect(student.Page.Locator(".suggest-widget .focused")).ToContainTextAsync("WRINT");
        await keyboard.PressAsync("Enter");
        await student["run"].ClickAsync();
        await Expect(student["console"]).ToContainTextAsync("42");
        await editor.MarksAsync("squiggly-error");

        await student.Page.Locator(".view-line").GetByText("HALT").HoverAsync();
        var help = MachineCatalogue.Default.Instructions.Single(instruction => instruction.Mnemonic == "HALT").Help;
        await Expect(student.Page.Locator(".monaco-hover:visible")).ToContainTextAsync(help.Format(new("en")));

        await editor.GoToAsync(1, 7);
        await keyboard.PressAsync("F12");
        await Eventually.TrueAsync(async () => await editor.AskAsync<int>("getPosition().lineNumber") == 2);

        await student.Page.Locator(".margin-view-overlays > div", new() { HasText = "3" })
            .ClickAsync(new() { Position = new() { X = 8, Y = 8 } });
        await editor.MarksAsync("editor-breakpoint", 3);
        await editor.TypeAsync(1, "NOP\n");
        await student["reset"].ClickAsync();
        await student["run"].ClickAsync();
        await editor.MarksAsync("editor-current-line", 4);
        await editor.MarksAsync("editor-breakpoint", 4);

        await editor.GoToAsync(5);
        await editor.CommandAsync("Run to cursor");
        await editor.MarksAsync("editor-current-line", 5);

        await editor.TypeAsync(1, "DIV #1, #0\n");
        await student["reset"].ClickAsync();
        await student["run"].ClickAsync();
        await editor.MarksAsync("editor-fault-line", 1);

        await editor.GoToAsync(1);
        await keyboard.PressAsync("Tab");
        await keyboard.PressAsync("Escape");
        await Expect(student.Page.Locator("[data-section]:has(.editor)")).ToBeFocusedAsync();
        Assert.StartsWith("        DIV", await editor.AskAsync<string>("getValue()"), StringComparison.Ordinal);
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
