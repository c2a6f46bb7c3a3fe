using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Ens.Machine.Tests.Cli;

namespace Ens.Machine.Tests.Conformance;

/// <summary>Runs the programs in Cases/ and in the examples folder, as a script would.</summary>
[Trait("Area", "Machines")]
public sealed class ConformanceTests : IDisposable
{
    private static readonly ConcurrentDictionary<string, JsonNode[]> _files = [];

    private readonly Shell _shell = new();

    public static TheoryData<string> Machines => [.. MachineCatalogue.All.Select(machine => machine.Id)];

    public static TheoryData<string, string> Cases =>
        [.. MachineCatalogue.All.SelectMany(machine => CasesOf(machine.Id).Select(@case => (machine.Id, (string)@case["name"]!)))];

    public static TheoryData<string, string> ExampleFiles =>
        [.. MachineCatalogue.All.SelectMany(machine => Examples.For(machine).Select(example => (machine.Id, example.Name)))];

    [Theory]
    [MemberData(nameof(Cases))]
    public void CaseGivesItsExpectedResult(string machine, string name)
    {
        var @case = Assert.Single(CasesOf(machine), @case => (string?)@case["name"] == name);

        Expectation.Verify(_shell, machine, _shell.Save("program.asm", (string)@case["source"]!), @case);
    }

    [Theory]
    [MemberData(nameof(ExampleFiles))]
    public void ExampleGivesItsExpectedResults(string machine, string file)
    {
        var cases = ExampleCasesOf(machine).Where(@case => (string?)@case["file"] == file).ToList();

        Assert.NotEmpty(cases);
        Assert.All(cases, @case => Expectation.Verify(_shell, machine, Repository.PathOf("examples", machine, file), @case));
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void EveryMachineHasCasesAndFiveTitledExamples(string machine)
    {
        var definition = MachineCatalogue.Find(machine)!;
        var examples = Examples.For(definition);

        Assert.NotEmpty(CasesOf(machine));
        Assert.InRange(examples.Count, 5, int.MaxValue);
        Assert.All(examples, example => Assert.InRange(example.Title.Length, 1, 120));
        Assert.All(examples, example => Assert.StartsWith(definition.Syntax.CommentMarkers[0], example.Source, StringComparison.Ordinal));
        Assert.All(ExampleCasesOf(machine), @case => Assert.Contains((string?)@case["file"], examples.Select(example => example.Name)));
    }

    public void Dispose() => _shell.Dispose();

    private static JsonNode[] CasesOf(string machine) =>
        Read(Repository.PathOf("tests", "Ens.Machine.Tests", "Conformance", "Cases", $"{machine}.json"));

    private static JsonNode[] ExampleCasesOf(string machine) => Read(Repository.PathOf("examples", machine, "cases.json"));

    private static JsonNode[] Read(string path) =>
        _files.GetOrAdd(path, _ => File.Exists(path) ? [.. JsonNode.Parse(File.ReadAllText(path))!.AsArray().OfType<JsonNode>()] : []);
}
