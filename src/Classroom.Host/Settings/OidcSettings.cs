using System.ComponentModel.DataAnnotations;

namespace Classroom.Host.Settings;

/// <summary>The section "Oidc": an optional OpenID Connect provider for staff and students.</summary>
internal sealed class OidcSettings : IValidatableObject
{
    public string Authority { get; set; } = "";

    public string ClientId { get; set; } = "";

    public string ClientSecret { get; set; } = "";

    /// <summary>What the sign-in page calls the provider.</summary>
    [Required]
    public string Name { get; set; } = "OpenID Connect";

    /// <summary>Asked for besides openid, profile and email, with spaces between them.</summary>
    public string Scopes { get; set; } = "";

    /// <summary>Whoever has this claim with <see cref="InstructorValue"/> becomes an instructor with no invitation.</summary>
    public string InstructorClaim { get; set; } = "";

    public string InstructorValue { get; set; } = "";

    /// <summary>The claim that holds the institution's student id. Whoever signs in with it gets the seat that has that id.</summary>
    public string StudentIdClaim { get; set; } = "";

    public bool IsEnabled => Authority.Length > 0;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        var isSafe = Uri.TryCreate(Authority, UriKind.Absolute, out var uri)
            && uri is { Scheme: "https" } or { Scheme: "http", IsLoopback: true };
        if (IsEnabled && !isSafe)
        {
            yield return new ValidationResult(SettingsText.NeedsHttps, [nameof(Authority)]);
        }

        if (IsEnabled && ClientId.Length == 0)
        {
            yield return new ValidationResult(SettingsText.NeededWith.With(nameof(Authority)), [nameof(ClientId)]);
        }

        if (InstructorClaim.Length > 0 && InstructorValue.Length == 0)
        {
            yield return new ValidationResult(SettingsText.NeededWith.With(nameof(InstructorClaim)), [nameof(InstructorValue)]);
        }
    }
}
