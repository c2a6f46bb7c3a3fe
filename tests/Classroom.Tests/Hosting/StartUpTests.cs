using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using Classroom.Host.Settings;

namespace Classroom.Tests.Hosting;

[Trait("Area", "Hosting")]
public sealed partial class StartUpTests(Browsers shared)
{
    [Fact]
    public async Task AFirstStartPrintsFourLinesWithTheRealPortAndStopsCleanly()
    {
        using var folder = new TempFolder();
        await using var server = new ChildProcess(ServerProcess.Command(["--urls", "http://127.0.0.1:0", "--data", folder["new"]]));
        await server.WaitForAsync("Ctrl+C");

        // A busy machine makes Orleans warn of delays, which is not part of the greeting.
        var lines = server.Output.Split('\n').Where(line => !LogLine().IsMatch(line)).ToList();
        Assert.Equal(4, lines.Count);
        Assert.Equal($"Data folder: {folder["new"]}", lines[1]);
        using var client = new HttpClient { BaseAddress = new Uri(lines[0].Split(' ')[^1]) };
        Assert.Equal("Healthy", await client.GetStringAsync("/healthz"));
        Assert.Equal("Healthy", await client.GetStringAsync("/readyz"));
        Assert.Contains("name=\"password\"", await client.GetStringAsync(lines[2].Split(' ')[^1]));
        Assert.True((await client.GetByteArrayAsync("/_framework/blazor.web.js")).Length > 50_000);
        Assert.Equal(0, await server.StopAsync());
    }

    [Fact]
    public async Task EveryPortIsOnLoopback()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It reads /proc.");
        var id = (await shared.ServerAsync()).ProcessId;
        var sockets = Directory.GetFiles($"/proc/{id}/fd").Select(file => new FileInfo(file).LinkTarget).ToHashSet();

        var listening = Directory.GetFiles($"/proc/{id}/net", "tcp*").SelectMany(File.ReadLines)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(columns => columns[3] == "0A" && sockets.Contains($"socket:[{columns[9]}]"))
            .Select(columns => columns[1].Split(':')[0]);
        Assert.Equal(["0100007F", "0100007F"], listening);
    }

    [Fact]
    public async Task ABusyPortGetsOneSentence()
    {
        using var folder = new TempFolder();
        using var other = new TcpListener(IPAddress.Loopback, 0);
        other.Start();
        var url = $"http://{other.LocalEndpoint}";
        Assert.StartsWith($"Another program is already listening at {url}", await RefusalAsync("--data", folder.Path, "--urls", url));
    }

    [Fact]
    public async Task AFolderThatCannotBeWrittenGetsOneSentence()
    {
        using var folder = new TempFolder();
        await File.WriteAllTextAsync(folder["file"], "");
        Assert.Contains("cannot be written to", await RefusalAsync("--data", Path.Combine(folder["file"], "data")));
    }

    [Fact]
    public async Task TwoServersCannotShareAFolder() =>
        Assert.StartsWith("Another server is using the data folder", await RefusalAsync("--data", (await shared.ServerAsync()).DataFolder));

    [Fact]
    public async Task AFileThatIsNoDatabaseIsLeftAlone()
    {
        using var folder = new TempFolder();
        await File.WriteAllTextAsync(folder["classroom.db"], "These are my notes.");
        Assert.Contains("cannot be opened", await RefusalAsync("--data", folder.Path));
        Assert.Equal("These are my notes.", await File.ReadAllTextAsync(folder["classroom.db"]));
    }

    [Theory]
    [InlineData("--Limits:CommandsPerSecond=0", "CommandsPerSecond")]
    [InlineData("--Limits:CommandsPerSecond=many", "Limits:CommandsPerSecond")]
    [InlineData("--Logging:LogLevel:Default=Loud", "Loud")]
    [InlineData("--urls=nowhere", "nowhere")]
    public async Task ABadSettingStopsTheStartWithOneSentence(string argument, string named)
    {
        using var folder = new TempFolder();
        Assert.Contains(named, await RefusalAsync("--data", folder.Path, argument));
    }

    [Theory]
    [InlineData("password=hunter2,connectTimeout=200", "Redis at 127.0.0.1:")]
    [InlineData("password=hunter2,colour=red", "ConnectionStrings:Redis is not valid")]
    public async Task ARedisThatCannotBeUsedStopsTheStartWithOneSentence(string options, string named)
    {
        using var folder = new TempFolder();

        // The port is ours and nothing listens on it.
        using var silent = new Socket(SocketType.Stream, ProtocolType.Tcp);
        silent.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var port = ((IPEndPoint)silent.LocalEndPoint!).Port;

        var refusal = await RefusalAsync(
            "--data",
            folder.Path,
            $"--ConnectionStrings:Postgres=Host=127.0.0.1;Port={port}",
            $"--ConnectionStrings:Redis=127.0.0.1:{port},{options}");

        Assert.Contains(named, refusal);
        Assert.DoesNotContain("hunter2", refusal);
    }

    [Theory]
    [InlineData("--SignIn:MaxFailures=0", "SignIn:MaxFailures")]
    [InlineData("--SignIn:Hours=soon", "SignIn:Hours")]
    [InlineData("--SignIn:MaxFailure=3", "SignIn:MaxFailure")]
    [InlineData("--Proxy:Trusted=127.0.0.1, everyone", "everyone")]
    [InlineData("--Oidc:Authority=http://login.example.edu", "Oidc:Authority")]
    [InlineData("--Oidc:Authority=https://login.example.edu", "Oidc:ClientId")]
    [InlineData("--ConnectionStrings:Redis=127.0.0.1", "ConnectionStrings:Postgres")]
    public void ABadSettingIsNamed(string argument, string named)
    {
        using var folder = new TempFolder();
        Assert.Contains(named, Assert.Throws<Host.OperatorException>(() => new Installation(folder.Path, argument)).Message);
    }

    [Fact]
    public void AnArgumentBeatsTheSettingsFile()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder["settings.json"], """{ "SignIn": { "Hours": 1, "MaxFailures": 2 } }""");
        var settings = new Installation(folder.Path, "--SignIn:Hours=3").SignIn;
        Assert.Equal((3, 2), (settings.Hours, settings.MaxFailures));
    }

    [Fact]
    public async Task TheVersionIsPrinted()
    {
        var (exitCode, output) = await ChildProcess.RunAsync(ServerProcess.Command(["--version"]));
        Assert.Equal(0, exitCode);
        Assert.StartsWith(typeof(Program).Assembly.GetName().Version!.ToString(3), output);
    }

    private static async Task<string> RefusalAsync(params string[] arguments)
    {
        var (exitCode, output) = await ChildProcess.RunAsync(ServerProcess.Command(arguments));
        Assert.True(exitCode == 1, output);
        return Assert.Single(output.Split('\n'), line => !LogLine().IsMatch(line));
    }

    [GeneratedRegex(@"^(\S+ warn: Orleans|      )")]
    private static partial Regex LogLine();
}
