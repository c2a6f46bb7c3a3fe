using System.Diagnostics;
using Npgsql;

namespace Classroom.Tests.Harness;

/// <summary>A real PostgreSQL on loopback, started on first use. Tests share the assembly's, unless they stop it.</summary>
public sealed class PostgresServer : IAsyncDisposable
{
    private readonly TempFolder _folder = new();
    private readonly int _port = Loopback.FreePort();
    private readonly Lazy<Task> _firstStart;
    private ChildProcess? _process;

    public PostgresServer()
    {
        _firstStart = new Lazy<Task>(CreateAndStartAsync);
    }

    /// <summary>The connection string of a new, empty database.</summary>
    public async Task<string> CreateDatabaseAsync()
    {
        await _firstStart.Value;
        var server = $"Host=127.0.0.1;Port={_port};Username=ens;GSS Encryption Mode=Disable";
        var name = $"test_{Guid.NewGuid():N}";
        await using var connection = new NpgsqlConnection($"{server};Database=postgres;Pooling=false;Timeout=60");
        await connection.OpenAsync();
        await using var create = new NpgsqlCommand($"CREATE DATABASE {name}", connection);
        await create.ExecuteNonQueryAsync();
        return $"{server};Database={name}";
    }

    public async Task StartAsync()
    {
        _process = new ChildProcess(Command("postgres", "-p", $"{_port}", "-h", "127.0.0.1", "-k", "", "-c", "fsync=off"));
        await _process.WaitForAsync("ready to accept connections");
    }

    /// <summary>Drops every connection and stops.</summary>
    public async Task StopAsync()
    {
        if (_process is not null)
        {
            await _process.StopAsync("INT");
            await _process.DisposeAsync();
            _process = null;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        _folder.Dispose();
    }

    private async Task CreateAndStartAsync()
    {
        if (!OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess)
        {
            await ChildProcess.RunAsync(new ProcessStartInfo("chown", ["postgres", _folder.Path]));
        }

        var (exitCode, output) = await ChildProcess.RunAsync(Command("initdb", "-U", "ens", "-A", "trust", "-E", "UTF8", "--no-sync"));
        Assert.True(exitCode == 0, output);
        await StartAsync();
    }

    private ProcessStartInfo Command(string program, params string[] arguments) =>
        new(Programs.Require(program), ["-D", _folder.Path, .. arguments])
        {
            WorkingDirectory = _folder.Path,

            // PostgreSQL refuses to run as root.
            UserName = !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess ? "postgres" : "",
        };
}
