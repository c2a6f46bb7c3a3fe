using System.Globalization;
using System.Text;
using Ens.Cli;
using Ens.Machine.Tests.Cli;

namespace Ens.Machine.Tests.Exercises;

[Trait("Area", "Exercises")]
public sealed class GradeCommandTests : IDisposable
{
    private const string Right = "ININT .R1\nADD .R1, .R1\nWRINT .A\nHALT";

    private readonly Shell _shell = new();
    private readonly string _exercise;
    private readonly string _folder;

    public GradeCommandTests()
    {
        _folder = Directory.CreateDirectory(_shell.PathOf("class")).FullName;
        _exercise = _shell.Save("class/double.exercise", """
            title: Double
            machine: ens2025
            case: Dos; ñ
            input: 2
            output: 4
            case: =1+1
            hidden: yes
            input: 5
            output: 10
            """);
    }

    [Fact]
    public void EveryFileOfAFolderIsARowEvenIfUnreadable()
    {
        Directory.CreateDirectory(_shell.PathOf("class/late"));
        _shell.Save("class/.DS_Store", "clutter");
        _shell.Save("class/a.ens", Right);
        _shell.Save("class/b.ens", "WRINT #4\nHALT");
        _shell.Save("class/c.ens", "%PDF-1.7");
        _shell.Save("class/late/d.ens", "HALT\nWRONG");

        var outcome = _shell.Ens("grade", _exercise, _folder, _shell.PathOf("class/a.ens"), _shell.PathOf("gone.ens"), "--json");
        var rows = outcome.Json()["results"]!.AsArray();

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.Equal(
            [("a.ens", 2, false), ("b.ens", 1, false), ("c.ens", 0, true), ("d.ens", 0, false), ("gone.ens", 0, true)],
            rows.Select(row => (Path.GetFileName((string)row!["file"]!), (int)row["passed"]!, row["error"] is not null)));
        Assert.Equal(
            ("10", "4"),
            ((string?)rows[1]!["cases"]![1]!["output"]!["expected"], (string?)rows[1]!["cases"]![1]!["output"]!["actual"]));
        Assert.Equal(2, (int)rows[3]!["diagnostics"]![0]!["line"]!);
    }

    [Fact]
    public void TheTableSaysWhatIsWrongWithEachFile()
    {
        _shell.Save("class/a.ens", Right);
        _shell.Save("class/b.ens", "WRINT #4\nHALT");
        _shell.Save("class/notes.txt", "left out");

        var lines = _shell.Ens("grade", _exercise, _folder, "--only", "*.ENS").Output.Split('\n');

        Assert.EndsWith("a.ens  2/2     ++", lines[1], StringComparison.Ordinal);
        Assert.EndsWith("b.ens  1/2     +-     =1+1: The output differs on line 1.", lines[2], StringComparison.Ordinal);
        Assert.Equal("1 of 2 passed every case.", lines[4]);
    }

    [Theory]
    [InlineData("es-ES", "\uFEFFFile;Passed;Total;\"Dos; ñ\";\"'=1+1\";Note", ";2;2;1;1;")]
    [InlineData("en-US", "\uFEFFFile,Passed,Total,Dos; ñ,\"'=1+1\",Note", ",2,2,1,1,")]
    public void CsvSuitsTheRegionsExcelAndHoldsNoFormula(string region, string heading, string marks)
    {
        var file = _shell.Save("class/Íñigo.ens", Right);
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(region);

        Assert.Equal($"{heading}\r\n{file}{marks}\r\n", _shell.Ens("grade", _exercise, file, "--csv").Output);
    }

    [Fact]
    public void AnImageFileIsGradedLikeItsSource()
    {
        var machine = MachineCatalogue.Default;
        var image = _shell.Save($"a{machine.Image!.Extension}", machine.Image.Write(machine.Assemble(Right).Program!));

        Assert.Equal(2, (int)_shell.Ens("grade", _exercise, image, "--json").Json()["results"]![0]!["passed"]!);
    }

    [Fact]
    public void AMistakeInTheExerciseIsReportedWithItsLineAndNothingIsGraded()
    {
        var exercise = _shell.Save("bad.exercise", "title: T\nmachine: ens2025\ncase: C\nhidden: perhaps");

        var outcome = _shell.Ens("grade", exercise, _shell.Save("a.ens", Right));

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.StartsWith($"{exercise}:4:1: error: 'perhaps'", outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("no files")]
    [InlineData("either", "--csv", "--json")]
    [InlineData("--separator", "--separator", "|")]
    [InlineData("no option '--cvs'. Did you mean --csv?", "--cvs")]
    [InlineData("no option '--cvs'", "--output", "--cvs")]
    [InlineData("no option '–csv'", "–csv")]
    [InlineData("no such folder", "--output", "nowhere/grades.csv")]
    public void AUsageMistakeIsNamed(string words, params string[] options)
    {
        var outcome = _shell.Ens(["grade", _exercise, _folder, .. options]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(words, outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("run", "--jsno", "a.ens")]
    [InlineData("asm", "--jsno")]
    [InlineData("disasm", "--jsno")]
    [InlineData("machines", "--jsno")]
    [InlineData("ensambla", "--jsno")]
    [InlineData("mvc", "a.asm", "--jsno")]
    [InlineData("mvx", "--jsno")]
    public void EveryCommandRefusesAnUnknownOption(params string[] arguments)
    {
        var outcome = _shell.Ens(arguments);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("There is no option '--jsno'", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ASolutionThatFailsItsOwnCaseIsAWarning()
    {
        var exercise = _shell.Save("own.exercise", "title: T\nmachine: ens2025\nsolution: HALT\ncase: C\noutput: 1");

        var outcome = _shell.Ens("grade", exercise, _shell.Save("a.ens", Right));

        Assert.Equal(0, outcome.ExitCode);
        Assert.StartsWith($"{exercise}: warning: The model solution fails the case 'C'.", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AfterTwoDashesAWordIsAFile() =>
        Assert.Equal("--cvs", (string?)_shell.Ens("grade", _exercise, "--json", "--", "--cvs").Json()["results"]![0]!["file"]);

    [Fact]
    public void TheOutputFileHoldsWhatWouldBePrintedAndIsNotGradedNextTime()
    {
        _shell.Save("class/Íñigo.ens", Right);
        var printed = _shell.Ens("grade", _exercise, _folder, "--csv").Output;
        var output = _shell.Save("class/grades.csv", "from an earlier run");

        Assert.Equal(new(0, "", ""), _shell.Ens("grade", _exercise, _folder, "--output", output));
        Assert.Equal(Encoding.UTF8.GetBytes(printed), File.ReadAllBytes(output));
    }

    [Fact]
    public void TheOutputNeverReplacesAProgram()
    {
        var program = _shell.Save("class/a.ens", Right);

        Assert.Equal(2, _shell.Ens("grade", _exercise, _folder, "--output", program).ExitCode);
        Assert.Equal(Right, File.ReadAllText(program));
    }

    [Theory]
    [InlineData("points: 2.5\ncase: C\ninput: 1\noutput: 2", ";1;1;1;;2,5;2,5")]
    [InlineData("points: 2.5", ";0;0;;;2,5")]
    [InlineData("forbid: ADD\ncase: C\ninput: 1\noutput: 2", ";0;1;0;Line 2: The program ran ADD, which this exercise forbids.")]
    public void PointsAndBrokenRulesAreInTheRow(string fields, string row)
    {
        var exercise = _shell.Save("points.exercise", $"title: T\nmachine: ens2025\n{fields}");

        var csv = _shell.Ens("grade", exercise, _shell.Save("a.ens", Right), "--csv", "--separator", ";").Output;

        Assert.EndsWith($"a.ens{row}\r\n", csv, StringComparison.Ordinal);
    }

    [Fact]
    public void AScreenShowsProgressAndThenWipesIt()
    {
        using StringWriter output = new(), screen = new();

        EnsCommand.Run(
            ["grade", _exercise, _shell.Save("a.ens", Right)], new(TextReader.Null, output, screen) { ErrorIsScreen = () => true });

        Assert.Matches(@"^\r\[ +\] 0/1\r\[#+\] 1/1\r +\r$", screen.ToString());
    }

    public void Dispose() => _shell.Dispose();
}
