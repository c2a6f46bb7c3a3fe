using System.Text.Json;
using Ens.Machine.Tests.Properties;

namespace Ens.Machine.Tests.Exercises;

[Trait("Area", "Exercises")]
public sealed class PointsAndRulesTests
{
    private const string Heading = "title: T\nmachine: ens2025\n";
    private const string Doubling = "case: One\ninput: 1\noutput: 2\ncase: Secret\nhidden: yes\ninput: 7\noutput: 14\n";
    private const string Adds = "ININT .R1\nADD .R1, .R1\nWRINT .A\nHALT";
    private const string MultipliesSeven = "ININT .R1\nCMP .R1, #7\nBNZ /sum\nMUL .R1, #1\nsum: ADD .R1, .R1\nWRINT .A\nHALT";

    public static TheoryData<string> Machines => Seeded.Machines;

    [Theory]
    [InlineData("", "", "", "2", "3")]
    [InlineData("", "points: 2,5", "points: 0", "3.5", "3.5")]
    [InlineData("points: 10", "", "", "6.67", "10")]
    [InlineData("points: 10", "points: 2", "points: 5", "3.75", "10")]
    public void PassedCasesAreScaledToTheExercisesPoints(string whole, string passing, string failing, string earned, string possible)
    {
        var result = Check($"{Heading}{whole}\n{Doubling}{passing}\ncase: Wrong\ninput: 1\noutput: 3\n{failing}", Adds);

        Assert.Equal((earned, possible), (PointsValue.Write(result.PointsEarned), PointsValue.Write(result.PointsPossible)));
    }

    [Fact]
    public void AnExerciseWithNoCasesOnlyAssemblesTheSource()
    {
        var result = Check(Heading + "points: 4", "NOSUCH");

        Assert.Equal((0m, 4m), (result.PointsEarned, result.PointsPossible));
        Assert.NotEmpty(result.Diagnostics);
    }

    [Fact]
    public void StudentsAreToldWhatTheHiddenCasesAddToTheExercise() =>
        Assert.Equal(4, Read(Heading + Doubling + "points: 3").ForStudents().PointsPossible());

    [Fact]
    public void AResultStoredWithoutPointsCountsItsCases()
    {
        const string Stored = """{"Diagnostics":[],"Cases":[{"Name":"A","Passed":true},{"Name":"B","Passed":false}]}""";
        var result = JsonSerializer.Deserialize<ExerciseResult>(Stored)!;

        Assert.Equal((1m, 2m), (result.PointsEarned, result.PointsPossible));
    }

    [Fact]
    public void AResultGivesTheStepsOfAllCasesAndTheSize()
    {
        var result = Check(Heading + Doubling, Adds);

        Assert.Equal((8L, 7), (result.Steps, result.Size));
    }

    [Fact]
    public void PointsAndRulesAreWrittenAsTheyAreRead()
    {
        const string Text = "format: 1\n" + Heading + "points: 2.5\nforbid: MUL, DIV\nrequire: CALL\n\ncase: C\npoints: 3\noutput: 1\n";

        Assert.Equal(Text, ExerciseFile.Write(Read(Text)));
    }

    [Theory]
    [InlineData("points: many\n" + Doubling, 3, "exercise.bad-points")]
    [InlineData("points: -1\n" + Doubling, 3, "exercise.bad-points")]
    [InlineData("points: 1,000\n" + Doubling, 3, "exercise.bad-points")]
    [InlineData("points: 5\ncase: C\noutput: 1\npoints: 0", 3, "exercise.cases-without-points")]
    [InlineData("forbid: MUL, DIV\nforbid: MOD MULT\n" + Doubling, 4, "exercise.no-such-instruction")]
    [InlineData("require: DATA\n" + Doubling, 3, "exercise.no-such-instruction")]
    [InlineData("forbid: mul\nrequire: MUL\n" + Doubling, 4, "exercise.required-and-forbidden")]
    [InlineData("points: 1\nforbid: MUL", 4, "exercise.rules-without-cases")]
    public void AMistakeIsReportedWithItsLine(string text, int line, string code)
    {
        var mistake = Assert.Single(ExerciseFile.Read(Heading + text).Diagnostics);

        Assert.Equal((line, code), (mistake.Line, mistake.Message.Code));
    }

    [Fact]
    public void AForbiddenInstructionFailsOnlyTheCaseThatRunsIt()
    {
        var result = Check(Heading + "forbid: mul\n" + Doubling, MultipliesSeven);

        Assert.Equal([true, false], result.Cases.Select(@case => @case.Passed));
        Assert.Equal([new(new("exercise.forbidden-ran", "MUL"), 4)], result.BrokenRules());
    }

    [Fact]
    public void ARuleBrokenOnlyInAHiddenCaseIsNotToldToTheStudent()
    {
        var result = Check(Heading + "forbid: MUL\n" + Doubling, MultipliesSeven).ForStudents();

        Assert.DoesNotContain("MUL", JsonSerializer.Serialize(result), StringComparison.Ordinal);
        Assert.Equal(result.Cases[0].Steps, result.Steps);
    }

    [Fact]
    public void ARequiredInstructionMayRunInAnyOneCase() =>
        Assert.Equal(2, Check(Heading + "require: MUL\n" + Doubling, MultipliesSeven).Passed);

    [Fact]
    public void ARequiredInstructionThatIsWrittenButNeverRunScoresNothing()
    {
        var result = Check(Heading + "require: ADD, RET\n" + Doubling, Adds + "\nRET");

        Assert.Equal((0, 0m), (result.Passed, result.PointsEarned));
        Assert.Equal([new(new("exercise.required-missing", "RET"), null)], result.ForStudents().BrokenRules());
    }

    [Theory]
    [InlineData("ens2025", "MUL", "NOP\nDATA 0x01D2, 0x0101\nHALT", 2)]
    [InlineData("ens2001", "MUL", "MOVE #0x01D2, /slot\nslot: ADD .R1, .R1\nHALT", 2)]
    [InlineData("sapiens", "SHL", "ORG 0\nDB 71H\nHLT", 2)]
    [InlineData("mv2021", "STOP", "LDH -240\nLDL 0\nMOV [0], AC\nADD DS, 1", null)]
    [InlineData("reg32", "MUL", "NOP\nMUL r0, r0, r0\nEND", 2)]
    [InlineData("vonneumann", "CMP", "ORIGEN 100h\nINICIO a\n.CODIGO\na: COMP R0, R1\nFIN", 4)]
    [InlineData("vonneumann", "COMP", "ORIGEN 100h\nINICIO a\n.CODIGO\na: CMP R0, R1\nFIN", 4)]
    public void AForbiddenInstructionIsFoundHoweverItWasWritten(string machine, string mnemonic, string source, int? line)
    {
        var result = Check($"title: T\nmachine: {machine}\nforbid: {mnemonic}\ncase: C\nsteps: 50", source);

        Assert.Equal([new(new("exercise.forbidden-ran", mnemonic), line)], result.BrokenRules());
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void RulesSeeTheInstructionsThatTheDisassemblerNamesAndChangeNothingElse(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        Assert.All(Examples.ExercisesFor(machine), exercise =>
        {
            var ran = MnemonicsRun(exercise, machine);
            var others = machine.Instructions.Select(row => row.Mnemonic).Where(word => !ran.Contains(machine.FindMnemonic(word)!));
            var watched = ExerciseCheck.OfSolution(exercise with { Required = [.. ran], Forbidden = [.. others] }).RunToEnd();

            Assert.Equal(JsonSerializer.Serialize(ExerciseCheck.OfSolution(exercise).RunToEnd()), JsonSerializer.Serialize(watched));
        });
    }

    private static HashSet<string> MnemonicsRun(Exercise exercise, MachineDefinition machine)
    {
        var program = machine.Assemble(exercise.Solution!).Program!;
        HashSet<string> ran = [];
        foreach (var @case in exercise.Cases)
        {
            var run = new CaseRun(exercise, @case, machine, program, watch: null).Run;
            for (RunStatus? status = null; status is null;)
            {
                var text = machine.Disassemble(program, run.Cpu.Memory.Read, run.Cpu.Pc, hexadecimal: false).Text;
                var before = run.Cpu.Steps;
                status = run.RunSlice(1);
                if (run.Cpu.Steps > before)
                {
                    ran.Add(text!.Split(' ')[0]);
                }
            }
        }

        return ran;
    }

    private static Exercise Read(string text) => ExerciseFile.Read(text).Exercise!;

    private static ExerciseResult Check(string exercise, string source) => new ExerciseCheck(Read(exercise), source).RunToEnd();
}
