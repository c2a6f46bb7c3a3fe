using System.Diagnostics;

namespace Classroom.Tests.Harness;

/// <summary>Two real nodes with PostgreSQL and Redis, behind nginx with the configuration in deploy/, all on loopback.</summary>
public sealed class TwoNodes : IAsyncDisposable
{
    private readonly TempFolder _folder = new();
    private readonly int _proxyPort = Loopback.FreePort();
    private ChildProcess? _redis;
    private ChildProcess? _nginx;

    public IReadOnlyList<ServerProcess> Nodes { get; private set; } = [];

    /// <summary>The address of nginx.</summary>
    public string Url => $"http://127.0.0.1:{_proxyPort}";

    /// <summary>All that nginx has logged.</summary>
    public string ProxyLog => File.ReadAllText(_folder["access.log"]) + File.ReadAllText(_folder["error.log"]) + _nginx!.Output;

    /// <summary>Starts both nodes at the same moment, on an empty database.</summary>
    public async Task StartAsync(PostgresServer postgres, params string[] settings)
    {
        var (redis, nginx, redisPort) = (Programs.Require("redis-server"), Programs.Require("nginx"), Loopback.FreePort());
        _redis = new ChildProcess(new ProcessStartInfo(redis, ["--bind", "127.0.0.1", "--port", $"{redisPort}", "--save", ""]));
        string[] all =
        [
            $"--ConnectionStrings:Postgres={await postgres.CreateDatabaseAsync()}",
            $"--ConnectionStrings:Redis=127.0.0.1:{redisPort}",
            "--Proxy:Trusted=127.0.0.1",
            .. settings,
        ];
        Nodes = [new ServerProcess(all), new ServerProcess(all)];
        await _redis.WaitForAsync("Ready to accept connections");
        await Task.WhenAll(Nodes.Select(node => node.StartAsync()));

        await File.WriteAllTextAsync(_folder["nginx.conf"], NginxConfiguration());
        _nginx = new ChildProcess(new ProcessStartInfo(nginx, ["-e", "stderr", "-p", _folder.Path, "-c", _folder["nginx.conf"]]));
        await _nginx.WaitForAsync("using the");
    }

    /// <summary>Someone whose pages go through nginx to this node, for as long as it lives.</summary>
    public async Task<Person> PersonOnAsync(ServerProcess node, Browsers browsers)
    {
        var person = await browsers.PersonAsync(node, options => options.BaseURL = Url);
        await Eventually.TrueAsync(async () =>
        {
            // nginx picks a node from each new cookie, and its log shows which node it picked.
            var path = $"/{Guid.NewGuid()}";
            await person.Page.Context.ClearCookiesAsync();
            await person.Page.APIRequest.GetAsync(path);
            return ProxyLog.Split('\n').Any(line => line.Split(' ') is var words && words.Contains(path) && words.Contains(Address(node)));
        });
        return person;
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var part in new IAsyncDisposable?[] { _nginx }.Concat(Nodes).Append(_redis).OfType<IAsyncDisposable>())
        {
            await part.DisposeAsync();
        }

        _folder.Dispose();
    }

    private static string Address(ServerProcess node) => new Uri(node.Url).Authority;

    // Only the addresses and the folder of the logs differ from the file that operators use.
    private string NginxConfiguration()
    {
        var site = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "deploy", "nginx.conf"))
            .Replace("node1:5080", Address(Nodes[0]), StringComparison.Ordinal)
            .Replace("node2:5080", Address(Nodes[1]), StringComparison.Ordinal)
            .Replace("listen 80;", $"listen 127.0.0.1:{_proxyPort};", StringComparison.Ordinal)
            .Replace("/var/log/nginx/", "", StringComparison.Ordinal);
        return $$"""
            daemon off;
            master_process off;
            pid nginx.pid;
            error_log stderr notice;
            events {}
            http {
                access_log off;
                client_body_temp_path body;
                proxy_temp_path proxy;
                fastcgi_temp_path fastcgi;
                uwsgi_temp_path uwsgi;
                scgi_temp_path scgi;
                {{site}}
            }
            """;
    }
}
