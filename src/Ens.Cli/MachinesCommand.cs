using System.CommandLine;

namespace Ens.Cli;

/// <summary><c>ens machines</c>: each machine's id, what it is, its files and its settings.</summary>
internal sealed class MachinesCommand : Command
{
    public MachinesCommand(Terminal terminal)
        : base("machines", ShellText.Machines) => SetAction(_ => List(terminal.Out));

    private static void List(TextWriter output)
    {
        var width = MachineCatalogue.All.Max(machine => machine.Id.Length) + 2;
        var indent = new string(' ', width);
        foreach (var machine in MachineCatalogue.All)
        {
            var extensions = $"{machine.SourceExtension} {machine.Image?.Extension}".TrimEnd();
            output.WriteLine($"{machine.Id.PadRight(width)}{machine.Name} ({extensions})");
            output.WriteLine($"{indent}{machine.Summary}");
            if (machine.Settings.Count > 0)
            {
                output.WriteLine($"{indent}{string.Join(' ', machine.Settings.Select(setting => $"--{setting.Name}"))}");
            }
        }
    }
}
