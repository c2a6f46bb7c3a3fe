using System.CommandLine;
using System.Data.Common;
using System.Text.RegularExpressions;
using Classroom.Host.Settings;
using Ens.Shared;

namespace Classroom.Host.Commands;

/// <summary>The <c>ens-classroom</c> command: the options that its sub-commands share, and how a failure is printed.</summary>
internal sealed partial class CommandLine
{
    private readonly string[] _arguments;
    private readonly RootCommand _root = new(ServerText.Description);
    private readonly Option<string> _urls = new("--urls") { Description = ServerText.UrlsOption, HelpName = "URL", Recursive = true };
    private readonly Option<string> _data = new("--data") { Description = ServerText.DataOption, HelpName = "FOLDER", Recursive = true };

    public CommandLine(string[] arguments)
    {
        _arguments = arguments;
        _root.Options.Add(_urls);
        _root.Options.Add(_data);
        _root.SetAction((parsed, _) => ServeCommand.RunAsync(Open(parsed)));
    }

    public void Add(Command command) => _root.Subcommands.Add(command);

    /// <summary>The data folder and settings that the arguments name. A command may choose another <paramref name="folder"/>.</summary>
    public Installation Open(ParseResult parsed, string? folder = null)
    {
        var settings = _arguments.Where(IsSetting).ToList();
        if (parsed.GetValue(_urls) is { } urls)
        {
            settings.Add($"--{WebHostDefaults.ServerUrlsKey}={urls}");
        }

        return new Installation(folder ?? parsed.GetValue(_data), [.. settings]);
    }

    public async Task<int> RunAsync()
    {
        try
        {
            var parsed = _root.Parse([.. _arguments.Where(argument => !IsSetting(argument))]);
            if (parsed.Errors.Count == 0 && UnknownOptions.First(parsed) is { } unknown)
            {
                throw new OperatorException(ServerText.UnknownOption.With(unknown));
            }

            // The web host handles Ctrl+C itself, and needs longer than the default two seconds to save everything.
            return await parsed.InvokeAsync(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (Exception failure) when (failure is OperatorException or DbException or IOException or UnauthorizedAccessException)
        {
            await Console.Error.WriteLineAsync(failure.Message);
            return 1;
        }
    }

    private static bool IsSetting(string argument) => SettingArgument().IsMatch(argument);

    // --Section:Key=value
    [GeneratedRegex(@"^--[\w.]+(:[\w.]+)+=")]
    private static partial Regex SettingArgument();
}
