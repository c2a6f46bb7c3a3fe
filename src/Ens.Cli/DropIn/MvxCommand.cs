using System.CommandLine;
using Ens.Machine.Mv2021;

namespace Ens.Cli;

/// <summary><c>ens mvx Bin [-b] [-c] [-d]</c>: the Máquina Virtual's executor, with the course's arguments.</summary>
internal sealed class MvxCommand : Command
{
    private readonly Argument<string> _binary = new("BinFilename") { Description = MvText.BinaryToRun };
    private readonly Option<bool> _prompt = new("-b") { Description = MvText.Prompt, Arity = ArgumentArity.Zero };
    private readonly Option<bool> _clear = new("-c") { Description = MvText.Clear, Arity = ArgumentArity.Zero };
    private readonly Option<bool> _panel = new("-d") { Description = MvText.Panel, Arity = ArgumentArity.Zero };
    private readonly Option<string> _seed = ProgramCommand.NumberOption("--seed", MvText.Seed);

    public MvxCommand(Terminal terminal)
        : base("mvx", MvText.Mvx)
    {
        Add(_binary);
        Add(_prompt);
        Add(_clear);
        Add(_panel);
        Add(_seed);
        SetAction(parsed => Execute(terminal, parsed));
    }

    private int Execute(Terminal terminal, ParseResult parsed)
    {
        var program = LoadedProgram.LoadImage(parsed.GetValue(_binary)!, new Mv2021Machine());
        var seed = ProgramCommand.Number(parsed, _seed, int.MinValue, uint.MaxValue) ?? Random.Shared.Next();
        var cpu = new Mv2021Cpu(program.Image!, new() { Seed = (int)seed });
        var debugger = new MvDebugger(cpu, terminal)
        {
            Prompts = parsed.GetValue(_prompt),
            Clears = parsed.GetValue(_clear),
            ShowsPanel = parsed.GetValue(_panel),
        };
        var status = debugger.Run();
        ConsoleRun.ReportEnding(terminal, program, status, cpu, cpu.Fault);
        return ExitCode.Of(status);
    }
}
