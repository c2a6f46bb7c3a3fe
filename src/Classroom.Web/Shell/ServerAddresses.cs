using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;

namespace Classroom.Web;

/// <summary>Works out the <see cref="ServerAddress"/> once for each page.</summary>
internal sealed class ServerAddresses(NavigationManager navigation, IServer server)
{
    public ServerAddress Current => field ??=
        ServerAddress.Of(new(navigation.BaseUri), server.Features.Get<IServerAddressesFeature>()?.Addresses ?? [], ComputerAddresses);

    // A container's own addresses are not reachable from the network. An adapter without a gateway is usually a virtual one.
    private static IEnumerable<IPAddress> ComputerAddresses() => Environment.GetEnvironmentVariable("DOTNET_RUNNING_IN_CONTAINER") == "true"
        ? []
        : NetworkInterface.GetAllNetworkInterfaces()
            .Where(adapter => adapter.OperationalStatus == OperationalStatus.Up)
            .Select(adapter => adapter.GetIPProperties())
            .OrderBy(adapter => adapter.GatewayAddresses.Count == 0)
            .SelectMany(adapter => adapter.UnicastAddresses, (_, unicast) => unicast.Address)
            .Where(address => address.AddressFamily == AddressFamily.InterNetwork);
}
