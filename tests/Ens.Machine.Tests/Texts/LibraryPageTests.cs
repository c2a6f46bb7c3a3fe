using System.Globalization;

namespace Ens.Machine.Tests.Texts;

/// <summary>The example of docs/library.md is compiled here, and the page must show the same code and its real output.</summary>
[Trait("Area", "Texts")]
public sealed class LibraryPageTests
{
    private static readonly string _page = File.ReadAllText(Repository.PathOf("docs", "library.md"));

    [Fact]
    public void ThePageShowsTheCodeThatIsCompiled()
    {
        var compiled = File.ReadLines(Repository.PathOf("tests", "Ens.Machine.Tests", "Texts", "LibraryPageTests.cs"))
            .SkipWhile(line => !line.StartsWith("    private static void Example(", StringComparison.Ordinal))
            .Skip(2)
            .TakeWhile(line => line != "    }")
            .Select(line => line == "" ? line : line[8..]);

        Assert.Equal($"using Ens.Machine;\n\n{string.Join('\n', compiled)}\n", Block("csharp"));
    }

    [Fact]
    public void ThePageShowsWhatTheCodePrints()
    {
        using var printed = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };

        Example(printed);

        Assert.Equal(Block("text"), printed.ToString());
    }

    private static string Block(string language) => _page.Split($"```{language}\n")[1].Split("```")[0];

    // The parameter hides System.Console, so that the page's code compiles unchanged.
    private static void Example(StringWriter Console)
    {
        var machine = MachineCatalogue.Find("ens2025")!;
        var assembly = machine.Assemble("""
            ININT .R1
            MUL .R1, .R1
            WRINT .A
            HALT
            """);
        foreach (var diagnostic in assembly.Diagnostics)
        {
            Console.WriteLine($"Line {diagnostic.Line}: {diagnostic.Message}");
        }

        var debugger = new Debugger(machine, assembly.Program!, new());
        Outcome Reach(Goal goal)
        {
            debugger.Start(goal);
            while (true)
            {
                var progress = debugger.Advance(budget: 200_000);
                if (progress.Outcome == Outcome.NeedsInput)
                {
                    debugger.Type("12");
                }
                else if (progress.IsFinal)
                {
                    return progress.Outcome;
                }
            }
        }

        Console.WriteLine(Reach(Goal.Run(maxSteps: 1000)));
        Console.WriteLine(debugger.Capture().Console);

        Reach(Goal.Seek(step: 1));
        Console.WriteLine($"Back at step {debugger.Step}, R1 is {debugger.Capture().Registers[1]}");
    }
}
