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
        : base("run", RunText.Run)
    {
        _terminal = terminal;
        Add(_json);
        Add(_maxSteps);
        Add(_maxOutput);
        Add(_seed);
        Add(_dump);
        Settings = new(this);
    }

    public SettingOptions Settings { get; }

    protected override int Execute(ParseResult parsed, LoadedProgram program)
    {
        var json = parsed.GetValue(_json);
        var stepLimit = Number(parsed, _maxSteps, 0, long.MaxValue) ?? program.Machine.DefaultStepLimit;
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
        var run = program.Image is { } image
            ? new HeadlessRun(program.Machine.CreateCpu(image, options), _terminal.In, output, stepLimit, outputLimit)
            : null;
        if (!json)
        {
            return ExitCode.Of(ConsoleRun.Run(_terminal, program, run, dumps));
        }

        var status = run?.RunToEnd() ?? RunStatus.AssemblyError;
        JsonResult.Write(_terminal.Out, program, status, run, captured.ToString(), dumps);
        program.ReportHints(_terminal);
        return ExitCode.Of(status);
    }
}
