using System.ComponentModel.DataAnnotations;
using System.Net;
using System.Net.Sockets;

namespace Classroom.Host.Settings;

/// <summary>The section "Cluster": how the nodes reach one another. A single server ignores it.</summary>
internal sealed class ClusterSettings
{
    /// <summary>Tells apart clusters that share one Redis.</summary>
    [Required]
    public string Name { get; set; } = "ens-classroom";

    /// <summary>This node's IP address or host name on the private network of the nodes.</summary>
    [Required]
    public string Address { get; set; } = "127.0.0.1";

    /// <summary>0 takes any free port.</summary>
    [Range(0, IPEndPoint.MaxPort)]
    public int Port { get; set; }

    /// <summary>A node that misses three probes in a row is declared dead.</summary>
    [Range(1, 60)]
    public int ProbeSeconds { get; set; } = 3;

    public IPEndPoint ResolveEndpoint()
    {
        try
        {
            var address = Dns.GetHostAddresses(Address).OrderBy(found => found.AddressFamily).First();
            using var socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            socket.Bind(new IPEndPoint(address, 0));
            return Port == 0 ? (IPEndPoint)socket.LocalEndPoint! : new IPEndPoint(address, Port);
        }
        catch (Exception failure) when (failure is SocketException or ArgumentException)
        {
            throw new OperatorException(SettingsText.Invalid.With($"Cluster:Address. {SettingsText.NotAnAddress.With(Address)}"), failure);
        }
    }
}
