using System.Text.Json;
using CsCheck;
using Ens.Machine.Tests.Properties;

namespace Ens.Machine.Tests.Exercises;

[Trait("Area", "Exercises")]
public sealed class ExerciseFileTests
{
    private const string Heading = "title: T\nmachine: ens2025\n";
    private const string OneCase = Heading + "case: C\noutput: 1\n";

    public static TheoryData<string> Machines => Seeded.Machines;

    [Fact]
    public void ReadsEveryField()
    {
        var (exercise, diagnostics) = ExerciseFile.Read(""""
            # A comment.
            Title: Sum: the basics
            machine: ENS2025
            setting: stack = up
            seed: -3
            statement:
            ````markdown
            Use this:
            ```
            # not a comment
            ```
            ````
            solution: ```
            total: HALT
            ``` no-newline
            case: First
              hidden: yes
              steps: 0x10
              set: r1 = -5
              input: "a\tb\n"
              output:
              exact: yes
              expect: [total + 1] = 1, 0xFF 3
              expect: flag z = 1
              ends: needs-input
            """".ReplaceLineEndings("\r\n"));

        Assert.Empty(diagnostics);
        Assert.Equal(Json(new()
        {
            Title = "Sum: the basics",
            Machine = "ens2025",
            Settings = new Dictionary<string, string> { ["stack"] = "up" },
            Seed = -3,
            Statement = "Use this:\n```\n# not a comment\n```\n",
            Solution = "total: HALT",
            Cases =
            [
                new()
                {
                    Name = "First",
                    Hidden = true,
                    StepLimit = 16,
                    Initial = [new(PlaceKind.Register, "r1", [-5])],
                    Input = "a\tb\n",
                    Output = "",
                    ExactWhiteSpace = true,
                    Expected = [new(PlaceKind.Memory, "total + 1", [1, 255, 3]), new(PlaceKind.Flag, "z", [1])],
                    Ending = RunStatus.NeedsInput,
                },
            ],
        }), Json(exercise!));
    }

    [Theory]
    [InlineData(OneCase + "just words", 5, "exercise.not-a-field")]
    [InlineData(OneCase + "colour: red", 5, "exercise.no-such-field")]
    [InlineData(OneCase + "output: 2", 5, "exercise.repeated-field")]
    [InlineData(OneCase + "input:\n```\n1\n``", 6, "exercise.unclosed-block")]
    [InlineData(OneCase + "input: \"open", 5, "exercise.bad-quotes")]
    [InlineData(OneCase + "input: \"\\q\"", 5, "exercise.bad-quotes")]
    [InlineData(OneCase + "hidden: maybe", 5, "exercise.not-a-choice")]
    [InlineData(OneCase + "steps: 0", 5, "out-of-range")]
    [InlineData(OneCase + "steps: 99999999999999999999", 5, "bad-number")]
    [InlineData(OneCase + "set: R1", 5, "exercise.bad-values")]
    [InlineData(OneCase + "set: R1 = 1\nset: R1 = 65536", 6, "out-of-range")]
    [InlineData(OneCase + "set: R1 = 1, 2", 5, "exercise.one-value")]
    [InlineData(OneCase + "expect: R77 = 1", 5, "exercise.no-such-register")]
    [InlineData(OneCase + "expect: flag Q = 1", 5, "exercise.no-such-flag")]
    [InlineData(OneCase + "expect: [65535] = 1, 2", 5, "exercise.outside-memory")]
    [InlineData(OneCase + "expect: [12x] = 1", 5, "exercise.bad-address")]
    [InlineData(OneCase + "expect: [gone] = 1\nsolution: HALT", 5, "exercise.label-needed")]
    [InlineData(OneCase + "case: C\noutput: 2", 5, "exercise.duplicate-case")]
    [InlineData(OneCase + "solution:\n```\nHALT\nBR /nowhere\n```", 8, "undefined-label")]
    [InlineData(OneCase + "setting: stack = up\nsetting: speed = 3", 6, "exercise.no-such-setting")]
    [InlineData(OneCase + "setting: stack = sideways", 5, "setting-not-a-choice")]
    [InlineData(OneCase + "format: 2", 5, "exercise.newer-format")]
    [InlineData(Heading + "input: 1", 3, "exercise.outside-case")]
    [InlineData(Heading, 1, "exercise.case-count")]
    [InlineData("title: T\nmachine: z80\ncase: C\noutput: 1", 2, "exercise.no-such-machine")]
    [InlineData("machine: ens2025\ncase: C\noutput: 1", 1, "exercise.no-title")]
    public void AMistakeIsReportedWithItsLine(string text, int line, string code)
    {
        var (exercise, diagnostics) = ExerciseFile.Read(text);

        Assert.Null(exercise);
        Assert.Equal([(line, code)], diagnostics.Select(d => (d.Line, d.Message.Code)));
        Seeded.AssertHasText(diagnostics[0].Message);
    }

    [Fact]
    public void ACaseThatExpectsNothingIsOnlyAWarning()
    {
        var (exercise, diagnostics) = ExerciseFile.Read(Heading + "case: C");

        Assert.NotNull(exercise);
        Assert.Equal((Severity.Warning, 3), (Assert.Single(diagnostics).Severity, diagnostics[0].Line));
    }

    [Fact]
    public void AnyTextSurvivesWritingAndReading()
    {
        var text = Gen.OneOf(
                "`", "```", "\n", "\n", "\r", " ", "\t", "\"", "\\", "#",
                "case: x", " no-newline", "ñ😀", "\0", "\u001A", "\uFEFF", "\u2028")
            .Array[0, 8].Select(string.Concat);
        Gen.Select(text, text, text, text).Check(3000, texts =>
        {
            var (a, b, c, d) = texts;
            ExerciseCase[] cases = [new() { Name = d, Input = a, Output = c }];
            var exercise = new Exercise { Title = a, Statement = b, Starter = c, Solution = d, Cases = cases };
            var file = SourceReader.Decode(System.Text.Encoding.UTF8.GetBytes(ExerciseFile.Write(exercise)), SourceLimits.Default);

            Assert.Equal(Json(exercise), Json(new ExerciseReader(file).Exercise));
        });
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void ShippedExercisesSurviveTheFileAndJson(string id) =>
        Assert.All(Examples.ExercisesFor(MachineCatalogue.Find(id)!), exercise =>
    {
        Assert.Equal(Json(exercise), Json(ExerciseFile.Read(ExerciseFile.Write(exercise)).Exercise!));
        Assert.Equal(Json(exercise), Json(JsonSerializer.Deserialize<Exercise>(Json(exercise))!));
    });

    [Fact]
    public void ADamagedFileGivesDiagnosticsOrAnExerciseThatCanBeChecked()
    {
        string[] files = [.. Examples.ExercisesFor(MachineCatalogue.Default).Select(ExerciseFile.Write)];
        Mutations.OfText(files).Check(500, text =>
        {
            var (exercise, diagnostics) = ExerciseFile.Read(text);

            Assert.Equal(exercise is null, diagnostics.Any(d => d.Severity == Severity.Error));
            Assert.Equal(
                exercise?.Cases.Count,
                exercise is null ? null : new ExerciseCheck(exercise, exercise.Starter).RunToEnd().Cases.Count);
        });
    }

    [Fact]
    public void TheManualsExampleIsSolvedByItsSolution()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs", "exercises.md"));
        var exercise = ExerciseFile.Read(manual.Split("````")[1].Split('\n', 2)[1]).Exercise!;

        Assert.Equal(exercise.Cases.Count, ExerciseCheck.OfSolution(exercise).RunToEnd().Passed);
    }

    private static string Json(Exercise exercise) => JsonSerializer.Serialize(exercise);
}
