using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using Ens.Cli;

namespace Ens.Machine.Tests.Cli;

/// <summary>Runs <c>ens</c> in this process, with a scratch folder for its files.</summary>
internal sealed class Shell : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("ens-");

    public string Language { get; init; } = "en";

    public string PathOf(string name) => Path.Combine(_folder.FullName, name);

    public string Save(string name, string text) => Save(name, Encoding.UTF8.GetBytes(text));

    public string Save(string name, byte[] bytes)
    {
        File.WriteAllBytes(PathOf(name), bytes);
        return PathOf(name);
    }

    public Outcome Ens(params string[] arguments) => Type("", arguments);

    public Outcome Type(string input, params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var before = CultureInfo.CurrentUICulture;
        CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo(Language);
        try
        {
            return new(EnsCommand.Run(arguments, new(new StringReader(input), output, error)), output.ToString(), error.ToString());
        }
        finally
        {
            CultureInfo.CurrentUICulture = before;
        }
    }

    public void Dispose() => _folder.Delete(recursive: true);
}

internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    public JsonNode Json() => Output == "" ? throw new InvalidOperationException($"No result: {Error}") : JsonNode.Parse(Output)!;
}
