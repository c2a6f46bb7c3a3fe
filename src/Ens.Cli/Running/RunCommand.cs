using System.CommandLine;
using System.Globalization;

namespace Ens.Cli;

/// <summary><c>ens run</c>: runs a program on the console, or reports the whole run as JSON.</summary>
internal sealed class RunCommand : ProgramCommand
{
    private const int JsonOutputLimit = 16 * 1024 * 1024;

    private readonly Terminal _terminal;
    private readonly Option<bool> _json = new("--json") { Description = RunText.Json };
    private readonly Option<string> _maxSteps = NumberOption("--max-steps", RunText.MaxSteps);
    private readonly Option<string> _maxOutput = NumberOption("--max-output", RunText.MaxOutput);
    private readonly Option<string> _seed = NumberOption("--seed", RunText.Seed);
    private readonly Option<string[]> _dump = new("--dump") { Description = RunText.Dump, HelpName = "start:count" };

    public RunCommand(Terminal terminal)
        : base("run", RunText.Run, runs: true)
    {
        _terminal = terminal;
        Add(_json);
        Add(_maxSteps);
        Add(_maxOutput);
        Add(_seed);
        Add(_dump);
    }

    protected override int Execute(ParseResult parsed, LoadedProgram program)
    {
        var json = parsed.GetValue(_json);
        var givenLimit = Number(parsed, _maxSteps, 0, long.MaxValue);
        var stepLimit = givenLimit ?? program.Machine.DefaultStepLimit;
        var outputLimit = json
            ? Number(parsed, _maxOutput, 0, 8 * JsonOutputLimit) ?? JsonOutputLimit
            : Number(parsed, _maxOutput, 0, long.MaxValue) ?? long.MaxValue;
        var dumps = Array.ConvertAll(parsed.GetValue(_dump) ?? [], text => Dump.Parse(text, program.Machine.Memory));
        var options = new CpuOptions
        {
            Settings = Settings.Read(parsed, program.Machine),
            Seed = (int)(Number(parsed, _seed, int.MinValue, uint.MaxValue) ?? 0),
        };

        using var captured = new StringWriter(CultureInfo.InvariantCulture);
        var output = json ? captured : _terminal.Out;
        using var input = new RecordingReader(_terminal.In);
        var endNotices = new EndNotices(program, options, input, givenLimit);
        var run = program.Image is { } image
            ? new HeadlessRun(program.Machine.CreateCpu(image, options), input, output, stepLimit, outputLimit)
            : null;
        if (!json)
        {
            var ending = ConsoleRun.Run(_terminal, program, run, dumps);
            program.ReportNotes(_terminal, endNotices.Of(ending, run));
            return ExitCode.Of(ending);
        }

        var status = run?.RunToEnd() ?? RunStatus.AssemblyError;
        Message[] notes = [.. program.FileNotices(), .. endNotices.Of(status, run)];
        JsonResult.Write(_terminal.Out, program, status, run, captured.ToString(), dumps, notes);
        program.ReportNotes(_terminal, notes);
        return ExitCode.Of(status);
    }
}
