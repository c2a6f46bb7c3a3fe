using System.Text.Json.Nodes;
using Ens.Machine.Tests.Cli;

namespace Ens.Machine.Tests.Causes;

/// <summary>Runs the mistakes, and the programs that only look like mistakes, in this folder's JSON files.</summary>
[Trait("Area", "Causes")]
public sealed class CauseCaseTests : IDisposable
{
    private static readonly JsonNode[] _cases = [.. Read("causes.json"), .. Read("variations.json")];

    private readonly Shell _shell = new();

    public static TheoryData<int, string> Cases => [.. _cases.Select((@case, index) => (index, $"{@case["machine"]} {@case["name"]}"))];

    [Theory]
    [MemberData(nameof(Cases))]
    public void ARunGetsItsExpectedCauseOrNone(int index, string name)
    {
        var (@case, expected) = (_cases[index], _cases[index]["expect"]!);
        var options = @case["args"]?.AsArray().Select(argument => (string)argument!) ?? [];
        var file = _shell.Save("program.asm", (string)@case["source"]!);

        string[] command = ["run", "--machine", (string)@case["machine"]!, "--json", .. options, file];
        var result = _shell.Type((string?)@case["input"] ?? "", command).Json();

        var cause = result["cause"];
        Assert.True(result.AsObject().ContainsKey("cause"), name);
        Assert.Equal(
            ((string?)expected["status"], (string?)expected["cause"]?["code"], (int?)expected["cause"]?["line"]),
            ((string?)result["status"], (string?)cause?["code"], (int?)cause?["line"]));
        Assert.Contains((string?)expected["message"] ?? "", (string?)cause?["message"] ?? "", StringComparison.Ordinal);
        Assert.InRange((long?)cause?["step"] ?? 0, 0, (long)result["steps"]!);
    }

    [Fact]
    public void TheConsoleGetsTheCauseOnStandardErrorAfterTheEnding()
    {
        var file = _shell.Save("program.ens", "WRINT #7\nCALL /f\nHALT\nf: PUSH #3000\nRET\n");

        var outcome = _shell.Ens("run", "--machine", "ens2025", file);

        Assert.Equal((4, "7"), (outcome.ExitCode, outcome.Output));
        Assert.EndsWith(
            $"\n{file}:5:1: note: RET on line 5 went to address 3000, because the PUSH on line 4 has no POP.\n",
            outcome.Error,
            StringComparison.Ordinal);
    }

    public void Dispose() => _shell.Dispose();

    private static IEnumerable<JsonNode> Read(string name) =>
        JsonNode.Parse(File.ReadAllText(Repository.PathOf("tests", "Ens.Machine.Tests", "Causes", name)))!.AsArray().OfType<JsonNode>();
}
