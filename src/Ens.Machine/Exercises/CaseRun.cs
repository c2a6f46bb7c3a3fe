using System.Globalization;
using System.Text;

namespace Ens.Machine;

/// <summary>One case on a CPU of its own. A place that the program lacks is a <see cref="BadInputException"/>.</summary>
internal sealed class CaseRun
{
    // Twice the longest output that a case may expect, because a right output may have extra white space.
    private const int OutputLimit = 2 * ExerciseRules.LongestText;
    private const int ExtraOutputShown = 1024;

    private readonly ExerciseCase _case;
    private readonly ProgramImage _program;
    private readonly Places _places;
    private readonly StringBuilder _output = new();

    public CaseRun(Exercise exercise, ExerciseCase @case, MachineDefinition machine, ProgramImage program, InstructionWatch? watch)
    {
        (_case, _program, _places) = (@case, program, new(machine, program));
        var cpu = machine.CreateCpu(program, new() { Settings = exercise.Settings, Seed = exercise.Seed });
        Prepare(cpu, @case, machine, program);
        var output = new StringWriter(_output, CultureInfo.InvariantCulture);
        Run = new(cpu, TextReader.Null, output, @case.StepLimit ?? machine.DefaultStepLimit, OutputLimit) { Watch = watch };
    }

    public HeadlessRun Run { get; }

    /// <summary>The search for why the run ended as it did; null when that ending is expected, or needs no cause.</summary>
    public CauseSearch? FindCause(RunStatus status, MachineDefinition machine) =>
        status != _case.Ending && status is RunStatus.Fault or RunStatus.StepLimit
            ? new(RecordedRun.Of(Run, machine, _program, cpu => Prepare(cpu, _case, machine, _program)))
            : null;

    /// <summary>Gives a fresh CPU the case's initial values and all of its input.</summary>
    public static void Prepare(Cpu cpu, ExerciseCase @case, MachineDefinition machine, ProgramImage program)
    {
        new Places(machine, program).Write(cpu, @case.Initial);
        cpu.Input.Append(@case.TypedInput());
        cpu.Input.Close();
    }

    public CaseResult Judge(RunStatus status)
    {
        var problem = status == _case.Ending ? null : Run.Fault?.Describe() ?? status switch
        {
            RunStatus.StepLimit => new("exercise.step-limit", Run.Cpu.Steps),
            RunStatus.NeedsInput => new("exercise.needs-input"),
            _ => new("exercise.halted"),
        };
        var output = _case.Output is { } expected ? Compare(expected, _output.ToString()) : null;
        ValueResult[] values =
            [.. _case.Expected.Select(place => new ValueResult(place.Place(), place.Values, _places.Read(Run.Cpu, place)))];
        var address = Run.Fault?.Address ?? Run.Cpu.Pc;
        if (Run.Watch?.FirstForbidden is { } forbidden)
        {
            problem = new(BrokenRule.ForbiddenCode, forbidden.Mnemonic);
            address = forbidden.Address;
        }

        return new(_case.Name, _case.Hidden, problem is null && output?.Passed != false && values.All(value => value.Passed))
        {
            Status = status,
            Steps = Run.Cpu.Steps,
            Problem = problem,
            Line = problem is null ? null : ProgramMap.Of(_program).LineAt(address),
            Output = output,
            Values = values,
        };
    }

    /// <summary>The case, changed to expect what this run gave. A case that expected nothing now expects the output.</summary>
    public ExerciseCase AsExpected() => _case with
    {
        Output = _case.Output is not null || (_case.Expected is [] && _output.Length > 0) ? _output.ToString() : null,
        Expected = [.. _case.Expected.Select(place => place with { Values = _places.Read(Run.Cpu, place) })],
    };

    private OutputResult Compare(string expected, string actual)
    {
        var (wanted, written) = (Comparable(expected), Comparable(actual));
        var sameLines = wanted.Split('\n').Zip(written.Split('\n')).TakeWhile(pair => pair.First == pair.Second).Count();
        var shown = Math.Min(actual.Length, expected.Length + ExtraOutputShown);
        return new(expected, actual[..shown], shown < actual.Length, wanted == written ? null : sameLines + 1);
    }

    private string Comparable(string text) =>
        _case.ExactWhiteSpace ? text : string.Join('\n', text.Split('\n').Select(line => line.TrimEnd())).TrimEnd();
}
