using System.Text.Json;
using Ens.Machine.Tests.Debugging;
using Ens.Machine.Tests.Properties;

namespace Ens.Machine.Tests.Exercises;

[Trait("Area", "Exercises")]
public sealed class ExerciseCheckTests
{
    public static TheoryData<string> Machines => Seeded.Machines;

    [Theory]
    [MemberData(nameof(Machines))]
    public void EveryMachineShipsTwoExercisesThatItsSolutionPassesAndItsStarterDoesNot(string id)
    {
        var exercises = Examples.ExercisesFor(MachineCatalogue.Find(id)!);

        Assert.InRange(exercises.Count, 2, int.MaxValue);
        Assert.All(exercises, exercise =>
        {
            var starter = new ExerciseCheck(exercise, exercise.Starter).RunToEnd();

            Assert.Equal(id, exercise.Machine);
            Assert.Empty(exercise.Validate());
            Assert.All(
                ExerciseCheck.OfSolution(exercise).RunToEnd().Cases, result => Assert.True(result.Passed, $"{result.Reason()}"));
            Assert.Empty(starter.Diagnostics);
            Assert.Contains(starter.Cases, result => result is { Hidden: false, Passed: false });
        });
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void ACaseInTheDebuggerRunsAsItDoesInACheck(string id)
    {
        var machine = MachineCatalogue.Find(id)!;
        Assert.All(Examples.ExercisesFor(machine), exercise =>
        {
            var program = machine.Assemble(exercise.Solution!).Program!;
            var result = ExerciseCheck.OfSolution(exercise).RunToEnd().Cases[0];
            var started = new Debugger(machine, program, exercise.Debugging(exercise.Cases[0], new()));
            var debugger = Debugger.Restore(machine, program, new(), started.Save());

            Assert.Equal(result.Status == RunStatus.Halted ? Outcome.Halted : Outcome.NeedsInput, debugger.Do(Goal.Run(100_000)));
            Assert.Equal(result.Steps, debugger.Step);
            if (debugger.Halted && result.Output is { } output)
            {
                Assert.Equal(output.Actual, debugger.Capture().Console.ToString());
            }
        });
    }

    [Theory]
    [InlineData("a\\nb", "a  \\r\\nb\\n\\n", false, null)]
    [InlineData("a\\nb", "a\\nb\\n", true, 3)]
    [InlineData("a\\nb", "a \\nb", true, 1)]
    [InlineData("a\\nb", " a\\nb", false, 1)]
    [InlineData("a\\nb", "a\\nc", false, 2)]
    [InlineData("a", "a\\nb", false, 2)]
    [InlineData("a\\nb", "a", false, 2)]
    public void TrailingWhiteSpaceCountsOnlyWhenTheCaseSaysSo(string written, string expected, bool exact, int? differentLine)
    {
        var result = Check($"output: \"{expected}\"\nexact: {(exact ? "yes" : "no")}", $"WRSTR /t\nHALT\nt: DATA \"{written}\"");

        Assert.Equal((differentLine is null, differentLine), (result.Passed, result.Output!.FirstDifferentLine));
    }

    [Fact]
    public void ShowsActualValuesBesideExpectedOnes()
    {
        var result = Check(
            "set: R1 = -7\nset: [t+1] = 4\n"
                + "expect: R2 = -6\nexpect: R2 = 65529\nexpect: [t] = 1, 5\nexpect: [SP+1] = 4\nexpect: flag Z = 1",
            "MOVE .R1, .R2\nPUSH #4\nCMP #1, #1\nHALT\nt: DATA 1, 2");

        Assert.False(result.Passed);
        Assert.Equal([[-7], [65529], [1, 4], [4], [1]], result.Values.Select(value => value.Actual.ToArray()));
        Assert.Equal([false, true, false, true, true], result.Values.Select(value => value.Passed));
        Assert.Equal(new("exercise.wrong-value", "R2", -7, -6), result.Reason());
    }

    [Theory]
    [InlineData("NOP\nDIV #1, #0", RunStatus.Fault, "fault.division-by-zero", 2)]
    [InlineData("NOP\nx: BR /x", RunStatus.StepLimit, "exercise.step-limit", 2)]
    [InlineData("ININT .R1\nHALT", RunStatus.NeedsInput, "exercise.needs-input", 1)]
    [InlineData("NONSENSE", RunStatus.AssemblyError, "exercise.not-assembled", null)]
    public void ARunThatDoesNotHaltFailsWhateverItsValues(string source, RunStatus status, string code, int? line)
    {
        var result = Check("expect: R1 = 0", source);

        Assert.Equal((false, status, code, line), (result.Passed, result.Status, result.Problem?.Code, result.Line));
    }

    [Theory]
    [InlineData("set")]
    [InlineData("expect")]
    public void AMissingLabelFailsTheCaseAndIsNamed(string field) =>
        Assert.Equal(new("exercise.label-needed", "total"), Check($"output:\n{field}: [total] = 1", "HALT").Problem);

    [Fact]
    public void AnEndlessLoopIsCheckedInManySlices()
    {
        var check = new ExerciseCheck(Read("steps: 4000000\noutput: 1"), "x: BR /x");
        var slices = 1;
        while (check.Advance())
        {
            slices++;
        }

        Assert.InRange(slices, 20, 21);
        Assert.Equal(4_000_000, check.Result.Cases[0].Steps);
    }

    [Fact]
    public void EndlessOutputGivesASmallResult()
    {
        var result = Check("steps: 100000000\noutput: 1", "x: WRINT #12345\nBR /x");

        Assert.Equal("fault.output-limit", result.Problem?.Code);
        Assert.True(result.Output is { IsCut: true, Actual.Length: < 2000 });
    }

    [Fact]
    public void CasesDoNotShareAMachine()
    {
        var exercise = Read("expect: [n] = 1\ncase: Again\nexpect: [n] = 1");

        Assert.Equal(2, new ExerciseCheck(exercise, "INC /n\nHALT\nn: DATA 0").RunToEnd().Passed);
    }

    [Fact]
    public void StudentsGetNothingOfTheSolutionOrOfHiddenCases()
    {
        var exercise =
            Read("output: 1\ncase: secret\nhidden: yes\ninput: secret\noutput: secret") with { Solution = "HALT ; secret" };
        var result = new ExerciseCheck(exercise, "INSTR /t\nWRSTR /t\nHALT\nt: RES 9").RunToEnd().ForStudents();
        var json = JsonSerializer.Serialize(result);

        Assert.DoesNotContain("secret", json + JsonSerializer.Serialize(exercise.ForStudents()), StringComparison.Ordinal);
        Assert.Equal([false, true], JsonSerializer.Deserialize<ExerciseResult>(json)!.Cases.Select(@case => @case.Passed));
    }

    [Fact]
    public void ExpectedValuesAreFilledInFromTheSolution()
    {
        var draft = Read("input: 4\ncase: Values\ninput: 9\nexpect: R1 = 0\ncase: Stuck\noutput: kept");
        var check = ExerciseCheck.OfSolution(draft with { Solution = "ININT .R1\nINC .R1\nWRINT .R1\nHALT" });
        check.RunToEnd();
        var cases = check.FillExpected().Cases;

        Assert.Equal(["5", null, "kept"], cases.Select(@case => @case.Output));
        Assert.Equal("R1 = 10", Assert.Single(cases[1].Expected).ToString());
    }

    [Fact]
    public void AnInvalidExerciseIsRefused() => Assert.Equal(
        "exercise.no-such-machine",
        Assert.Throws<BadInputException>(() => new ExerciseCheck(Read("output: 1") with { Machine = "z80" }, "HALT")).Reason.Code);

    private static Exercise Read(string caseFields) =>
        ExerciseFile.Read($"title: T\nmachine: ens2025\ncase: C\n{caseFields}").Exercise!;

    private static CaseResult Check(string caseFields, string source) =>
        new ExerciseCheck(Read(caseFields), source).RunToEnd().Cases[0];
}
