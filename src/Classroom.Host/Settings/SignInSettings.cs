using System.ComponentModel.DataAnnotations;

namespace Classroom.Host.Settings;

/// <summary>The section "SignIn".</summary>
internal sealed class SignInSettings
{
    /// <summary>Wrong passwords in a row that lock an account.</summary>
    [Range(1, 100)]
    public int MaxFailures { get; set; } = 5;

    [Range(1, 24 * 60)]
    public int LockoutMinutes { get; set; } = 5;

    /// <summary>How long an API token lasts, and a sign-in that is not used.</summary>
    [Range(1, 24 * 365)]
    public int Hours { get; set; } = 12;
}
