using System.ComponentModel.DataAnnotations;
using System.Net;

namespace Classroom.Host.Settings;

/// <summary>The section "Proxy".</summary>
internal sealed class ProxySettings : IValidatableObject
{
    /// <summary>The addresses or networks whose X-Forwarded headers are trusted, with commas between them.</summary>
    public string Trusted { get; set; } = "";

    public IEnumerable<IPNetwork> Networks => Entries.Select(entry => Parse(entry)!.Value);

    private string[] Entries => Trusted.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) => Entries
        .Where(entry => Parse(entry) is null)
        .Select(entry => new ValidationResult(SettingsText.NotANetwork.With(entry), [nameof(Trusted)]));

    private static IPNetwork? Parse(string entry) =>
        IPNetwork.TryParse(entry, out var network) ? network
        : IPAddress.TryParse(entry, out var address) ? new IPNetwork(address, address.GetAddressBytes().Length * 8)
        : null;
}
