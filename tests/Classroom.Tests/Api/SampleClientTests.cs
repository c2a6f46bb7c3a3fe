using System.Diagnostics;

namespace Classroom.Tests.Api;

[Trait("Area", "Api")]
public sealed class SampleClientTests(Browsers browsers)
{
    [Fact]
    public async Task TheDocumentedClientRunsAProgramToItsEnd()
    {
        var server = await browsers.ServerAsync();

        var (exitCode, output) = await ChildProcess.RunAsync(
            new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "hub-client.dll"), server.Url]));

        Assert.True(exitCode == 0, output);
        Assert.Contains("\"memory\":{\"100\":[42]}", output);
        Assert.StartsWith("halted", output.Split('\n')[^1]);
    }
}
