using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;

namespace Classroom.Host.Monitoring;

/// <summary>
/// Writes log entries in the format that the settings name, with secret links blanked.
/// The framework logs whole addresses at the finer levels, which is just when logs get passed around.
/// </summary>
internal sealed partial class RedactingFormatter(IServiceProvider services, IConfiguration configuration) : ConsoleFormatter(FormatterName)
{
    public const string FormatterName = "redacting";

    // Found late, because this formatter is one of those registered.
    private readonly Lazy<ConsoleFormatter> _format = new(() =>
    {
        var formats = services.GetServices<ConsoleFormatter>().Where(format => format is not RedactingFormatter).ToList();
        var wanted = configuration["Logging:Console:FormatterName"];
        return formats.Find(format => format.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
            ?? formats.Single(format => format.Name == ConsoleFormatterNames.Simple);
    });

    public override void Write<TState>(in LogEntry<TState> logEntry, IExternalScopeProvider? scopeProvider, TextWriter textWriter)
    {
        using var entry = new StringWriter(CultureInfo.InvariantCulture);
        _format.Value.Write(logEntry, scopeProvider, entry);
        textWriter.Write(Secret().Replace(entry.ToString(), "${before}***"));
    }

    // A path may also arrive escaped, as the returnUrl of the sign-in page. /usr/share and ~/.local/share are only folders.
    [GeneratedRegex(
        @"(?<before>(?<!usr/|local/)(share|projector|assist|invite|join)(/|%2F)|(token|assist|[?&]code)(=|%3D))[\w.~%-]+",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Secret();
}
