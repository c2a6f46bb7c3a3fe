using System.CommandLine;

namespace Ens.Cli;

/// <summary>The settings of every machine as options. Machines that use the same name share one option.</summary>
internal sealed class SettingOptions
{
    private readonly Dictionary<string, Option<string>> _options = [];

    public SettingOptions(Command command)
    {
        foreach (var machine in MachineCatalogue.All)
        {
            foreach (var setting in machine.Settings)
            {
                if (!_options.TryGetValue(setting.Name, out var option))
                {
                    command.Add(_options[setting.Name] = option = new($"--{setting.Name}")
                    {
                        Description = $"{setting.Label}.",
                        HelpName = setting.Choices.Count > 0 ? string.Join('|', setting.Choices) : "n",
                    });
                }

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
                    ?? throw new UsageException(RunText.NoSuchSetting.With(option.Name, machine.Id));
                values[name] = setting.Check(value) is { } problem ? throw new UsageException(problem.ToString()) : value;
            }
        }

        return values;
    }
}
