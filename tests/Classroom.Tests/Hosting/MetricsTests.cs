using System.Collections.Concurrent;
using System.Text;
using Classroom.Grains;
using Classroom.Tests.Faults;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using OpenTelemetry.Metrics;

namespace Classroom.Tests.Hosting;

[Trait("Area", "Hosting")]
public sealed class MetricsTests(ClassroomApp app)
{
    [Fact]
    public void NothingIsExportedUnlessConfigured() => Assert.Null(app.Services.GetService<MeterProvider>());

    [Fact]
    public async Task AConfiguredCollectorGetsTheClassroomsMetrics()
    {
        var received = new ConcurrentQueue<string>();
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        await using var collector = builder.Build();
        collector.MapPost("/v1/metrics", async (HttpRequest request) =>
            received.Enqueue(await new StreamReader(request.Body, Encoding.Latin1).ReadToEndAsync()));
        await collector.StartAsync();

        await using var server = new ServerProcess();
        await File.WriteAllTextAsync(Path.Combine(server.DataFolder, "settings.json"), $$"""
            {
              "OTEL_EXPORTER_OTLP_ENDPOINT": "{{collector.Urls.Single()}}",
              "OTEL_EXPORTER_OTLP_PROTOCOL": "http/protobuf",
              "OTEL_METRIC_EXPORT_INTERVAL": 500
            }
            """);
        await server.StartAsync();
        await using var lab = await RemoteClass.CreateAsync(server);
        var student = (await lab.JoinAsync(1, server.Url))[0];
        await student.SendAsync(new SessionCommand.Step());
        await student.LookAsync();

        // Protocol buffers carry names as plain text.
        string[] names = ["ens.sessions", "ens.viewers", "ens.instructions", "ens.command.duration"];
        await Eventually.TrueAsync(() => received.Any(export => names.All(export.Contains)));
    }
}
