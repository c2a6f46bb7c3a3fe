using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.Extensions.Logging.Console;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace Classroom.Host.Monitoring;

/// <summary>Logs, metrics and health. Nothing leaves the computer unless a collector's address is set.</summary>
internal static class MonitoringSetup
{
    // Defaults under the section "Logging", which keep a healthy server silent.
    private static readonly Dictionary<string, string?> LogDefaults = new()
    {
        ["Logging:LogLevel:Default"] = "Warning",

        // A failure to start is printed as one sentence.
        ["Logging:LogLevel:Microsoft.Extensions.Hosting.Internal.Host"] = "Critical",

        // These warn that keys are stored unencrypted, and report every cookie left by an earlier installation.
        ["Logging:LogLevel:Microsoft.AspNetCore.DataProtection"] = "Error",
        ["Logging:LogLevel:Microsoft.AspNetCore.Antiforgery"] = "Critical",

        // The first advises the server collector (see the project file); the second reports a deadlock on a healthy start.
        ["Logging:LogLevel:Orleans.Runtime.Silo"] = "Error",
        ["Logging:LogLevel:Orleans.Runtime.Watchdog"] = "Error",
        ["Logging:Console:FormatterOptions:TimestampFormat"] = "yyyy-MM-ddTHH:mm:ss.fffZ ",
        ["Logging:Console:FormatterOptions:UseUtcTimestamp"] = "true",
    };

    public static void AddMonitoring(this WebApplicationBuilder builder)
    {
        builder.Configuration.AddInMemoryCollection(LogDefaults.Where(setting => builder.Configuration[setting.Key] is null).ToList());
        builder.Logging.ClearProviders().AddConsole(console =>
        {
            console.FormatterName = RedactingFormatter.FormatterName;
            console.LogToStandardErrorThreshold = LogLevel.Trace;

            // Drop log entries when the queue is full. Otherwise a terminal that stops reading would block the server.
            console.QueueFullMode = ConsoleLoggerQueueFullMode.DropWrite;
        });
        builder.Services.AddSingleton<ConsoleFormatter, RedactingFormatter>();
        builder.Services.AddHealthChecks().AddCheck<Readiness>("ready", timeout: TimeSpan.FromSeconds(5));

        if (!string.IsNullOrEmpty(builder.Configuration["OTEL_EXPORTER_OTLP_ENDPOINT"]))
        {
            builder.Services.AddOpenTelemetry()
                .ConfigureResource(resource => resource.AddService("ens-classroom").AddEnvironmentVariableDetector())
                .WithMetrics(metrics => metrics
                    .AddMeter("EnsClassroom", "System.Runtime", "Microsoft.AspNetCore.Hosting", "Microsoft.AspNetCore.Http.Connections")
                    .AddOtlpExporter());
        }
    }

    public static void MapHealth(this IEndpointRouteBuilder endpoints)
    {
        endpoints.MapHealthChecks("/healthz", new HealthCheckOptions { Predicate = _ => false });
        endpoints.MapHealthChecks("/readyz");
    }
}
