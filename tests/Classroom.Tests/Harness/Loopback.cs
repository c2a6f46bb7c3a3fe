using System.Net;
using System.Net.Sockets;

namespace Classroom.Tests.Harness;

public static class Loopback
{
    // Below the range that the system gives to outgoing connections, so that none takes a port while its server restarts.
    private static int _lastPort = Random.Shared.Next(12_000, 30_000);

    /// <summary>A port that nothing listens on, and that no other test of this run will be given.</summary>
    public static int FreePort()
    {
        while (true)
        {
            var port = Interlocked.Increment(ref _lastPort);
            try
            {
                using var listener = new TcpListener(IPAddress.Loopback, port);
                listener.Start();
                return port;
            }
            catch (SocketException taken) when (taken.SocketErrorCode is SocketError.AddressAlreadyInUse or SocketError.AccessDenied)
            {
                // Try the next.
            }
        }
    }
}
