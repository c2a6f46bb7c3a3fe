using System.CommandLine;

namespace Ens.Cli;

/// <summary>A command that works on one program: it takes the file, its machine and the limits on source.</summary>
internal abstract class ProgramCommand : Command
{
    private readonly Argument<string> _file = new("file") { Description = ShellText.File };
    private readonly Option<string> _machine = new("--machine", "-m") { Description = ShellText.Machine, HelpName = "id" };
    private readonly Option<string> _maxBytes = NumberOption("--max-source-bytes", ShellText.MaxSourceBytes);
    private readonly Option<string> _maxLines = NumberOption("--max-source-lines", ShellText.MaxSourceLines);

    protected ProgramCommand(string name, string description, bool runs = false)
        : base(name, description)
    {
        Add(_file);
        Add(_machine);
        Add(_maxBytes);
        Add(_maxLines);
        Settings = new(this, setting => runs || setting.ChangesAssembly);
        SetAction(parsed => Execute(parsed, Load(parsed)));
    }

    /// <summary>A command that does not run the program has only the settings that change how it is assembled.</summary>
    public SettingOptions Settings { get; }

    /// <summary>The machine with this id, or a usage error that lists them all.</summary>
    public static MachineDefinition FindMachine(string id) => MachineCatalogue.Find(id)
        ?? throw new UsageException(ShellText.UnknownMachine.With(id, string.Join(", ", MachineCatalogue.All.Select(m => m.Id))));

    public static Option<string> NumberOption(string name, string description) =>
        new(name) { Description = description, HelpName = "n" };

    public static long? Number(ParseResult parsed, Option<string> option, long least, long most) => parsed.GetValue(option) switch
    {
        null => null,
        var text when Numbers.Parse(text) is { } number && number >= least && number <= most => number,
        var text => throw new UsageException(ShellText.BadNumber.With(option.Name, text, least, most)),
    };

    protected abstract int Execute(ParseResult parsed, LoadedProgram program);

    private LoadedProgram Load(ParseResult parsed)
    {
        const int MostSource = 256 * 1024 * 1024;
        var limits = new SourceLimits
        {
            Bytes = (int)(Number(parsed, _maxBytes, 1, MostSource) ?? SourceLimits.Default.Bytes),
            Lines = (int)(Number(parsed, _maxLines, 1, MostSource) ?? SourceLimits.Default.Lines),
        };
        var chosen = parsed.GetValue(_machine) is { } id ? FindMachine(id) : null;
        return LoadedProgram.Load(parsed.GetValue(_file)!, chosen, limits, machine => Settings.Read(parsed, machine));
    }
}
