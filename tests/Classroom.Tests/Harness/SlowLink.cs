using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Threading.Channels;

namespace Classroom.Tests.Harness;

/// <summary>A loopback link to the shared server that delays all bytes by 80 ms each way, and that can be cut.</summary>
public sealed class SlowLink(Browsers browsers) : IAsyncLifetime
{
    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(80);

    private readonly TcpListener _listener = new(IPAddress.Loopback, Loopback.FreePort());
    private readonly CancellationTokenSource _closed = new();
    private Task _accepting = Task.CompletedTask;
    private volatile bool _isCut;

    /// <summary>The server's address through the link, with no slash at its end.</summary>
    public string Url => $"http://{_listener.LocalEndpoint}";

    /// <summary>Drops all bytes without closing any connection, as Wi-Fi does when it is out of reach.</summary>
    public void Cut() => _isCut = true;

    public void Mend() => _isCut = false;

    public async ValueTask InitializeAsync()
    {
        var server = await browsers.ServerAsync();
        _listener.Start();
        _accepting = AcceptAsync(new Uri(server.Url).Port);
    }

    public async ValueTask DisposeAsync()
    {
        await _closed.CancelAsync();
        await _accepting.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        _listener.Dispose();
        _closed.Dispose();
    }

    private async Task AcceptAsync(int serverPort)
    {
        while (true)
        {
            _ = RelayAsync(await _listener.AcceptTcpClientAsync(_closed.Token), serverPort, _closed.Token);
        }
    }

    private async Task RelayAsync(TcpClient accepted, int serverPort, CancellationToken closed)
    {
        using var browser = accepted;
        using var server = new TcpClient { NoDelay = true };
        browser.NoDelay = true;
        await server.ConnectAsync(IPAddress.Loopback, serverPort, closed);
        var (near, far) = (browser.GetStream(), server.GetStream());
        await Task.WhenAny(CarryAsync(near, far, closed), CarryAsync(far, near, closed));
    }

    private async Task CarryAsync(Stream from, Stream to, CancellationToken closed)
    {
        var inFlight = Channel.CreateUnbounded<(byte[] Bytes, long SentAt)>();
        _ = ReadAsync().ContinueWith(read => inFlight.Writer.Complete(read.Exception), TaskScheduler.Default);
        await foreach (var (bytes, sentAt) in inFlight.Reader.ReadAllAsync(closed))
        {
            var left = Delay - Stopwatch.GetElapsedTime(sentAt);
            await Task.Delay(left > TimeSpan.Zero ? left : TimeSpan.Zero, closed);
            await to.WriteAsync(bytes, closed);
        }

        async Task ReadAsync()
        {
            var buffer = new byte[ushort.MaxValue];
            var hasLostBytes = false;
            while (await from.ReadAsync(buffer, closed) is > 0 and var count)
            {
                // A connection that has lost bytes stays silent, because what follows them would make no sense.
                hasLostBytes |= _isCut;
                if (!hasLostBytes)
                {
                    inFlight.Writer.TryWrite((buffer[..count], Stopwatch.GetTimestamp()));
                }
            }
        }
    }
}
