using System.Globalization;

namespace Ens.Cli;

internal static class Texts
{
    /// <summary>Fills a text's placeholders. Numbers come out as they would be typed back, whatever the culture.</summary>
    public static string With(this string text, params ReadOnlySpan<object?> arguments) =>
        string.Format(CultureInfo.InvariantCulture, text, arguments);
}
