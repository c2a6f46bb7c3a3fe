using System.CommandLine;
using Ens.Machine.VonNeumann;

namespace Ens.Cli;

/// <summary><c>ens ensambla</c>: the Von Neumann simulator's assembler, which writes the <c>.eje</c> beside the source.</summary>
internal sealed class EnsamblaCommand : Command
{
    public EnsamblaCommand(Terminal terminal)
        : base("ensambla", EnsamblaText.Ensambla)
    {
        var file = new Argument<string>("file") { Description = EnsamblaText.File };
        Add(file);
        SetAction(parsed => Execute(parsed.GetValue(file)!, terminal));
    }

    private static int Execute(string path, Terminal terminal)
    {
        var program = LoadedProgram.LoadSource(path, new VonNeumannMachine());
        program.ReportDiagnostics(terminal);
        if (program.Image is not { } image)
        {
            return ExitCode.AssemblyError;
        }

        var format = program.Machine.Image!;
        UserFiles.Write(Path.ChangeExtension(path, format.Extension), format.Write(image), path);
        return ExitCode.Success;
    }
}
