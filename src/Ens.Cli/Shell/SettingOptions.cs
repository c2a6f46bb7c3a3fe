using System.CommandLine;

namespace Ens.Cli;

/// <summary>The settings of every machine as options. Machines that use the same name share one option.</summary>
internal sealed class SettingOptions
{
    private readonly Dictionary<string, Option<string>> _options = [];

    public SettingOptions(Command command, Func<SettingInfo, bool> isOffered)
    {
        foreach (var machine in MachineCatalogue.All)
        {
            foreach (var setting in machine.Settings)
            {
                if (isOffered(setting) && !_options.ContainsKey(setting.Name))
                {
                    command.Add(_options[setting.Name] = new($"--{setting.Name}"));
                }
            }
        }
    }

    /// <summary>Adds the help texts, which would slow the start of every run.</summary>
    public void Describe()
    {
        foreach (var machine in MachineCatalogue.All)
        {
            foreach (var setting in machine.Settings.Where(setting => _options.ContainsKey(setting.Name)))
            {
                var option = _options[setting.Name];
                option.HelpName = setting.Choices.Count > 0 ? string.Join('|', setting.Choices) : "n";
                option.Description ??= $"{setting.Label}.";
                option.Description += setting.Default == "" ? $" [{machine.Id}]" : $" [{machine.Id}: {setting.Default}]";
            }
        }
    }

    public Dictionary<string, string> Read(ParseResult parsed, MachineDefinition machine)
    {
        var values = new Dictionary<string, string>();
        foreach (var (name, option) in _options)
        {
            if (parsed.GetValue(option) is { } value)
            {
                var setting = machine.Settings.FirstOrDefault(setting => setting.Name == name)
                    ?? throw new UsageException(ShellText.NoSuchSetting.With(option.Name, machine.Id));
                values[name] = setting.Check(value) is { } problem ? throw new UsageException(problem.ToString()) : value;
            }
        }

        return values;
    }
}
