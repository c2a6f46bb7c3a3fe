using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Classroom.Tests.Harness;

/// <summary>The built server as a real process, on a free loopback port and with a data folder of its own.</summary>
/// <param name="settings">Such as <c>--Limits:StudentsPerClassroom=2</c>.</param>
public sealed partial class ServerProcess(params string[] settings) : IAsyncDisposable
{
    private readonly TempFolder _folder = new();
    private readonly SemaphoreSlim _inviting = new(1);
    private ChildProcess? _process;
    private HttpClient? _administrator;

    /// <summary>The address, with no slash at its end. It stays the same across restarts.</summary>
    public string Url { get; } = $"http://127.0.0.1:{Loopback.FreePort()}";

    public string DataFolder => _folder.Path;

    /// <summary>An installed or published ens-classroom to run in place of the one built with the tests.</summary>
    public string? Executable { get; init; }

    /// <summary>All that the latest process has printed and logged.</summary>
    public string Output => _process?.Output ?? "";

    public int ProcessId => _process!.Id;

    /// <summary>The link printed at start, or "" once the server has an account.</summary>
    public string SetupLink => SetupLinkInOutput().Match(Output).Value;

    /// <summary>The first instructor, whom <see cref="CreateInstructorAsync"/> creates on its first call.</summary>
    public Staff Administrator { get; } = new("Administrator");

    public static async Task<ServerProcess> StartNewAsync(params string[] settings)
    {
        var server = new ServerProcess(settings);
        try
        {
            await server.StartAsync();
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    /// <summary>How to start ens-classroom with these arguments, from a folder that is not its own.</summary>
    public static ProcessStartInfo Command(IEnumerable<string> arguments, string? executable = null)
    {
        var start = executable is null
            ? new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "ens-classroom.dll"), .. arguments])
            : new ProcessStartInfo(executable, arguments);
        start.WorkingDirectory = Path.GetTempPath();
        return start;
    }

    /// <summary>Starts the server, or starts it again after a stop or a kill, and waits until it answers.</summary>
    public async Task StartAsync()
    {
        if (_process is not null)
        {
            await _process.DisposeAsync();
        }

        _process = new ChildProcess(Command(["--urls", Url, "--data", DataFolder, .. settings], Executable));
        await _process.WaitForAsync("Ctrl+C");
    }

    /// <summary>Stops the server gracefully, and returns its exit code.</summary>
    public Task<int> StopAsync() => _process!.StopAsync();

    /// <summary>Ends the server with SIGKILL.</summary>
    public Task KillAsync() => _process!.KillAsync();

    public async Task RestartAsync()
    {
        await StopAsync();
        await StartAsync();
    }

    /// <summary>Runs a sub-command, such as <c>backup</c>, with this server's data folder and settings, and returns its output.</summary>
    public async Task<string> RunAsync(params string[] arguments)
    {
        var (exitCode, output) = await TryRunAsync(arguments);
        Assert.True(exitCode == 0, output);
        return output;
    }

    public Task<(int ExitCode, string Output)> TryRunAsync(params string[] arguments) =>
        ChildProcess.RunAsync(Command([.. arguments, "--data", DataFolder, .. settings], Executable));

    /// <summary>An English-speaking client with its own cookies, which follows no redirects. See <see cref="WebForms"/>.</summary>
    public HttpClient CreateClient() => new(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false })
    {
        BaseAddress = new Uri(Url),
        DefaultRequestHeaders = { { "Accept-Language", "en" } },
    };

    /// <summary>A new instructor, invited by <see cref="Administrator"/>.</summary>
    public async Task<Staff> CreateInstructorAsync(string name = "Marta")
    {
        await _inviting.WaitAsync();
        try
        {
            if (_administrator is null)
            {
                _administrator = CreateClient();
                await _administrator.CreateAccountAsync(SetupLink, Administrator);
            }

            using var client = CreateClient();
            return await client.CreateAccountAsync(await _administrator.InviteAsync(), new Staff(name));
        }
        finally
        {
            _inviting.Release();
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (_process is not null)
        {
            await _process.DisposeAsync();
        }

        _administrator?.Dispose();
        _inviting.Dispose();
        _folder.Dispose();
    }

    [GeneratedRegex(@"http\S+/setup\?token=\S+")]
    private static partial Regex SetupLinkInOutput();
}
