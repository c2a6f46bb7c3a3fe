using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;

namespace Classroom.Host.Monitoring;

/// <summary>
/// Writes log entries in the configured format, with the tokens of secret links removed. At the Debug and Trace levels the framework logs
/// whole URLs, and those are the logs that people send to others.
/// </summary>
internal sealed partial class RedactingFormatter(IServiceProvider services, IConfiguration configuration) : ConsoleFormatter(FormatterName)
{
    public const string FormatterName = "redacting";

    // Resolved lazily: this class is itself a registered formatter, so injecting them all would be a circular dependency.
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
