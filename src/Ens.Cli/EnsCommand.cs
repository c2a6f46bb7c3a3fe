using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Ens.Shared;

namespace Ens.Cli;

/// <summary>The <c>ens</c> command: its subcommands, and how a mistake in using them is reported.</summary>
internal static class EnsCommand
{
    // A file name may start with @.
    private static readonly ParserConfiguration _syntax = new() { ResponseFileTokenReplacer = null };

    public static int Run(IReadOnlyList<string> arguments, Terminal terminal)
    {
        var run = new RunCommand(terminal);
        var ens = new Command("ens", ShellText.Ens) { new HelpOption(), new VersionOption { Action = new ShowVersion(terminal) }, run };

        // Scripts call `ens run` thousands of times, so the other commands are not built for it.
        if (arguments is not ["run", ..])
        {
            Array.ForEach(OtherCommands(terminal), ens.Add);
        }

        try
        {
            var parsed = ens.Parse(arguments.Count == 0 ? ["--help"] : arguments, _syntax);
            if (MistakeIn(parsed) is { } mistake)
            {
                var command = parsed.CommandResult.Command == ens ? "ens" : $"ens {parsed.CommandResult.Command.Name}";
                throw new UsageException($"{mistake} {ShellText.SeeHelp.With(command)}");
            }

            if (parsed.Action is HelpAction && parsed.CommandResult.Command is ProgramCommand described)
            {
                described.Settings.Describe();
            }

            var exitCode = parsed.Invoke(new() { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
            return arguments.Count == 0 ? ExitCode.Usage : exitCode;
        }
        catch (UsageException mistake)
        {
            terminal.Report(mistake.Place, "error", mistake.Message);
            return ExitCode.Usage;
        }
        finally
        {
            terminal.Out.Flush();
        }
    }

    private static string? MistakeIn(ParseResult parsed)
    {
        if (parsed.Action is not (HelpAction or ShowVersion) && UnknownOptions.First(parsed) is { } unknown)
        {
            var options = parsed.CommandResult.Command.Options.Select(option => option.Name);
            return Spelling.Nearest(unknown.Split('=')[0], options) is { } meant
                ? ShellText.MisspeltOption.With(unknown, meant)
                : ShellText.UnknownOption.With(unknown);
        }

        return parsed.Action is ParseErrorAction ? string.Join(' ', parsed.Errors.Select(error => error.Message)) : null;
    }

    private static Command[] OtherCommands(Terminal terminal) =>
    [
        new AssembleCommand(terminal),
        new DisassembleCommand(terminal),
        new GradeCommand(terminal),
        new MachinesCommand(terminal),
        new EnsamblaCommand(terminal),
        new MvcCommand(terminal),
        new MvxCommand(terminal),
    ];

    // The library's own action reports the entry assembly, which under a test runner is not this one.
    private sealed class ShowVersion(Terminal terminal) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            terminal.Out.WriteLine(typeof(EnsCommand).Assembly.GetName().Version!.ToString(3));
            return ExitCode.Success;
        }
    }
}
