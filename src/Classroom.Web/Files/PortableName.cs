using System.Text.RegularExpressions;

namespace Classroom.Web;

/// <summary>Turns what someone typed into a name that is one ordinary file or folder on Windows, macOS and Linux alike.</summary>
internal static partial class PortableName
{
    /// <summary>A name that differs from all of <paramref name="taken"/> by more than case, and is then added to them.</summary>
    public static string Claim(string stem, string extension, HashSet<string> taken)
    {
        stem = Clean(stem).TrimStart('.', ' ');
        stem = stem.Length == 0 || DeviceName().IsMatch(stem) ? $"_{stem}" : stem;
        var name = UserText.Unique(stem, taken, Clean(extension));
        taken.Add(name);
        return name;
    }

    private static string Clean(string text) => Forbidden().Replace(text, "_").TrimEnd('.', ' ');

    [GeneratedRegex("""[\p{Cc}<>:"/\\|?*]""")]
    private static partial Regex Forbidden();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|(COM|LPT)[0-9¹²³]) *(\.|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DeviceName();
}
