using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Ens.Machine.Tests.Cli;

namespace Ens.Machine.Tests.Conformance;

/// <summary>Runs one JSON case through <c>ens run --json</c> and compares what the case fixes.</summary>
internal static class Expectation
{
    private static readonly Dictionary<string, int> _exitCodes = new()
    {
        ["halted"] = 0,
        ["assembly-error"] = 1,
        ["fault"] = 3,
        ["step-limit"] = 4,
        ["needs-input"] = 5,
    };

    public static void Verify(Shell shell, string machine, string file, JsonNode @case)
    {
        var expected = @case["expect"]!.AsObject();
        var dumps = expected["memory"]?.AsObject().SelectMany(dump => new[] { "--dump", $"{dump.Key}:{dump.Value!.AsArray().Count}" });
        var options = @case["args"]?.AsArray().Select(argument => (string)argument!);
        var input = (string?)@case["input"] ?? "";
        string[] choice = @case["detect"] is null ? ["--machine", machine] : [];
        var outcome = shell.Type(input, ["run", .. choice, "--json", .. options ?? [], .. dumps ?? [], file]);
        var result = outcome.Json();

        Assert.NotEmpty(expected);
        foreach (var (key, wanted) in expected)
        {
            var seen = key switch
            {
                "assembles" => (string?)result["status"] != "assembly-error",
                "errorLines" => Lines(result, "error"),
                "warningLines" => Lines(result, "warning"),
                "noticeLines" => NoticeLines(result),
                "says" => TextsSaid(wanted!.AsArray(), result),
                "output_sha256" => Hash(Encoding.UTF8.GetBytes((string)result["output"]!)),
                "bin_sha256" or "eje_sha256" => Hash(Image(shell, machine, file)),
                "registers" or "flags" or "memory" => Only(wanted!.AsObject(), result[key]!),
                _ => result.AsObject().ContainsKey(key) ? result[key] : throw new InvalidDataException($"A result has no '{key}'."),
            };
            Assert.True(
                JsonNode.DeepEquals(wanted, seen),
                $"{key}: expected {wanted?.ToJsonString()}, got {seen?.ToJsonString()}. "
                + $"Diagnostics: {result["diagnostics"]!.ToJsonString()}");
        }

        Assert.Equal(_exitCodes[(string)result["status"]!], outcome.ExitCode);
    }

    private static JsonObject Only(JsonObject wanted, JsonNode group) =>
        new(wanted.Select(entry => KeyValuePair.Create(entry.Key, group[entry.Key]?.DeepClone())));

    private static JsonArray Lines(JsonNode result, string severity) => new(
    [
        .. result["diagnostics"]!.AsArray()
            .Where(diagnostic => (string?)diagnostic!["severity"] == severity)
            .Select(diagnostic => (int)diagnostic!["line"]!)
            .Distinct()
            .Order()
            .Select(line => JsonValue.Create(line)),
    ]);

    private static JsonArray NoticeLines(JsonNode result) =>
        new([.. result["notices"]!.AsArray().Select(notice => notice!["line"]?.DeepClone()).OfType<JsonNode>()]);

    /// <summary>The wanted texts if each is in some message, and otherwise all the messages.</summary>
    private static JsonNode TextsSaid(JsonArray wanted, JsonNode result)
    {
        var messages = result["diagnostics"]!.AsArray().Concat(result["notices"]!.AsArray()).Select(item => (string?)item!["message"]);
        var said = string.Join(' ', messages);
        return wanted.All(text => said.Contains((string)text!, StringComparison.Ordinal)) ? wanted : JsonValue.Create(said);
    }

    private static byte[] Image(Shell shell, string machine, string file)
    {
        Assert.Equal(0, shell.Ens("asm", "--machine", machine, file, "-o", shell.PathOf("image")).ExitCode);
        return File.ReadAllBytes(shell.PathOf("image"));
    }

    private static JsonNode Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));
}
