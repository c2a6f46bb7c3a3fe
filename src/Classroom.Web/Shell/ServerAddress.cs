using System.Net;
using Microsoft.AspNetCore.Http;

namespace Classroom.Web;

/// <summary>The addresses at which other computers on the network reach this server.</summary>
/// <param name="Page">The address at which this page was opened.</param>
/// <param name="OnNetwork">When that is only localhost, the addresses that do work from elsewhere, the likeliest first.</param>
internal sealed record ServerAddress(Uri Page, IReadOnlyList<Uri> OnNetwork)
{
    public bool PageIsLocal => IsLocal(Page);

    public bool IsReachable => !PageIsLocal || OnNetwork.Count > 0;

    /// <param name="listening">The addresses that the server listens on.</param>
    /// <param name="computer">Finds this computer's own addresses on its networks.</param>
    public static ServerAddress Of(Uri page, IEnumerable<string> listening, Func<IEnumerable<IPAddress>> computer) =>
        new(page,
            IsLocal(page) ? [.. listening.Select(BindingAddress.Parse).SelectMany(binding => Expand(binding, computer)).Distinct()] : []);

    /// <summary>The link to give to someone at another computer.</summary>
    public string Link(string path) => new Uri(OnNetwork is [var best, ..] ? best : Page, path).AbsoluteUri;

    private static bool IsLocal(Uri address) =>
        address.IsLoopback || IsEveryAddress(address.Host) || address.Host.EndsWith(".localhost", StringComparison.OrdinalIgnoreCase);

    private static bool IsEveryAddress(string host) => host is "0.0.0.0" or "[::]" or "*" or "+";

    private static IEnumerable<Uri> Expand(BindingAddress binding, Func<IEnumerable<IPAddress>> computer)
    {
        var hosts = binding.IsUnixPipe || binding.IsNamedPipe ? []
            : IsEveryAddress(binding.Host) ? computer().Select(address => address.ToString())
            : [binding.Host];
        return hosts.Select(host => new UriBuilder(binding.Scheme, host, binding.Port).Uri).Where(address => !IsLocal(address));
    }
}
