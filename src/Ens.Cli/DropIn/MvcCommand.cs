using System.CommandLine;
using Ens.Machine.Mv2021;

namespace Ens.Cli;

/// <summary><c>ens mvc Asm Bin [-o]</c>: the Máquina Virtual's translator, with the course's arguments and listing.</summary>
internal sealed class MvcCommand : Command
{
    private readonly Argument<string> _source = new("AsmFilename") { Description = MvText.Source };
    private readonly Argument<string> _binary = new("BinFilename") { Description = MvText.BinaryToWrite };
    private readonly Option<bool> _omitListing = new("-o") { Description = MvText.OmitListing, Arity = ArgumentArity.Zero };

    public MvcCommand(Terminal terminal)
        : base("mvc", MvText.Mvc)
    {
        Add(_source);
        Add(_binary);
        Add(_omitListing);
        SetAction(parsed => Translate(terminal, parsed.GetValue(_source)!, parsed.GetValue(_binary)!, !parsed.GetValue(_omitListing)));
    }

    private static int Translate(Terminal terminal, string source, string binary, bool list)
    {
        var program = LoadedProgram.LoadSource(source, new Mv2021Machine());
        if (list)
        {
            MvListing.Write(terminal.Out, program.File.Source!);
        }

        program.ReportDiagnostics(terminal);
        if (program.Image is not { } image)
        {
            return ExitCode.AssemblyError;
        }

        UserFiles.Write(binary, program.Machine.Image!.Write(image), source);
        return ExitCode.Success;
    }
}
