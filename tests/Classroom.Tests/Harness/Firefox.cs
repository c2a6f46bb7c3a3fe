using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Classroom.Tests.Harness;

/// <summary>One tab of a stock Firefox, driven through WebDriver BiDi. Playwright can drive only its own build of Firefox.</summary>
public sealed class Firefox : IAsyncDisposable
{
    // WebDriver's codes for keys that are not characters.
    public const string Enter = "\uE007", F5 = "\uE035", F7 = "\uE037";

    private readonly TempFolder _profile = new();
    private readonly ClientWebSocket _socket = new();
    private readonly List<string> _errors = [];
    private ChildProcess? _process;
    private string _tab = "";
    private int _lastId;

    /// <summary>The uncaught exceptions and console errors so far.</summary>
    public IReadOnlyList<string> Errors => _errors;

    public async Task StartAsync()
    {
        var (program, port) = (Programs.Require("firefox-esr", "firefox"), Loopback.FreePort());

        // Without name resolution Firefox cannot contact Mozilla's servers.
        Directory.CreateDirectory(_profile.Path);
        await File.WriteAllTextAsync(Path.Combine(_profile.Path, "user.js"), """user_pref("network.dns.disabled", true);""");
        _process = new(new ProcessStartInfo(
            program, ["--headless", "--no-remote", "--profile", _profile.Path, "--remote-debugging-port", $"{port}"]));
        await _process.WaitForAsync("WebDriver BiDi listening");
        await _socket.ConnectAsync(new($"ws://127.0.0.1:{port}/session"), CancellationToken.None);
        await SendAsync("session.new", new { capabilities = new { } });
        await SendAsync("session.subscribe", new { events = (string[])["log.entryAdded"] });
        _tab = (string)(await SendAsync("browsingContext.create", new { type = "tab" }))["context"]!;
        await SendAsync("browsingContext.setViewport", new { context = _tab, viewport = new { width = 1366, height = 768 } });
    }

    public Task GoToAsync(string url) => SendAsync("browsingContext.navigate", new { context = _tab, url, wait = "complete" });

    public Task BackAsync() => SendAsync("browsingContext.traverseHistory", new { context = _tab, delta = -1 });

    /// <summary>Waits until an element exists and has this text in it.</summary>
    public Task ShowsAsync(string selector, string text = "") => Eventually.PassesAsync(async () => Assert.Contains(
        text,
        (string?)(await EvaluateAsync($"{Find(selector)}?.textContent"))?["value"],
        StringComparison.Ordinal));

    public async Task ClickAsync(string selector)
    {
        await ShowsAsync(selector);
        var origin = new { type = "element", element = new { sharedId = (string)(await EvaluateAsync(Find(selector)))!["sharedId"]! } };
        var move = new { type = "pointerMove", x = 0, y = 0, origin };
        await PerformAsync("pointer", [move, new { type = "pointerDown", button = 0 }, new { type = "pointerUp", button = 0 }]);
    }

    public Task TypeAsync(string keys) => PerformAsync(
        "key", keys.SelectMany(key => new object[] { new { type = "keyDown", value = key }, new { type = "keyUp", value = key } }));

    public async ValueTask DisposeAsync()
    {
        _socket.Dispose();
        if (_process is not null)
        {
            await _process.DisposeAsync();
        }

        _profile.Dispose();
    }

    private static string Find(string selector) => $"document.querySelector({JsonSerializer.Serialize(selector)})";

    /// <summary>Fails as an assertion while the page is being replaced, so that a wait tries again.</summary>
    private async Task<JsonNode?> EvaluateAsync(string expression) =>
        (await SendAsync("script.evaluate", new { expression, target = new { context = _tab }, awaitPromise = false }))["result"];

    private Task<JsonNode> PerformAsync(string type, IEnumerable<object> actions) =>
        SendAsync("input.performActions", new { context = _tab, actions = new[] { new { type, id = type, actions } } });

    private async Task<JsonNode> SendAsync(string method, object parameters)
    {
        using var patience = new CancellationTokenSource(Eventually.Patience);
        var id = ++_lastId;
        var command = JsonSerializer.SerializeToUtf8Bytes(new { id, method, @params = parameters });
        await _socket.SendAsync(command, WebSocketMessageType.Text, endOfMessage: true, patience.Token);
        while (true)
        {
            await using var stream = WebSocketStream.CreateReadableMessageStream(_socket);
            var message = (await JsonNode.ParseAsync(stream, cancellationToken: patience.Token))!;
            if ((int?)message["id"] == id)
            {
                Assert.True((string?)message["type"] == "success", $"{method}: {message["message"]}");
                return message["result"]!;
            }

            if (message["params"] is { } entry && (string?)entry["level"] == "error")
            {
                _errors.Add($"{entry["text"]}");
            }
        }
    }
}
