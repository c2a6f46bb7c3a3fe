using System.Text.Json.Nodes;
using Ens.Machine.Tests.Cli;
using Ens.Machine.Tests.Conformance;

namespace Ens.Machine.Tests.Hints;

/// <summary>Runs the whole programs in hints.json: notices, detection and the additions of Sapiens' web edition.</summary>
[Trait("Area", "Workbench")]
public sealed class HintCaseTests
{
    private static readonly JsonNode[] _cases =
        [.. JsonNode.Parse(File.ReadAllText(Repository.PathOf("tests", "Ens.Machine.Tests", "Hints", "hints.json")))!.AsArray()!];

    public static TheoryData<string, string> Cases => [.. _cases.Select(Key)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void CaseGivesItsExpectedResult(string machine, string name)
    {
        using var shell = new Shell();
        var @case = Assert.Single(_cases, @case => Key(@case) == (machine, name));

        Expectation.Verify(shell, machine, shell.Save((string?)@case["detect"] ?? "program.asm", (string)@case["source"]!), @case);
    }

    private static (string, string) Key(JsonNode @case) => ((string)@case["machine"]!, (string)@case["name"]!);
}
