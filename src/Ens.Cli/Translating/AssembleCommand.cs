using System.CommandLine;

namespace Ens.Cli;

/// <summary><c>ens asm</c>: writes the image file that the machine's original tool would.</summary>
internal sealed class AssembleCommand : ProgramCommand
{
    private readonly Terminal _terminal;
    private readonly Option<string> _output = new("--output", "-o") { Description = TranslateText.Output, HelpName = "file" };

    public AssembleCommand(Terminal terminal)
        : base("asm", TranslateText.Assemble)
    {
        _terminal = terminal;
        Add(_output);
    }

    protected override int Execute(ParseResult parsed, LoadedProgram program)
    {
        program.ReportDiagnostics(_terminal);
        if (program.Image is not { } image)
        {
            return ExitCode.AssemblyError;
        }

        var target = parsed.GetValue(_output);
        if (program.Machine.Image is { } format)
        {
            UserFiles.Write(target ?? Path.ChangeExtension(program.Path, format.Extension), format.Write(image), program.Path);
        }
        else if (target is not null)
        {
            throw new UsageException(TranslateText.NoImageFormat.With(program.Machine.Id));
        }

        return ExitCode.Success;
    }
}
