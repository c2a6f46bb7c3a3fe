using System.Diagnostics;
using System.Diagnostics.Tracing;
using Microsoft.Diagnostics.NETCore.Client;
using Microsoft.Diagnostics.Tracing;
using Microsoft.Diagnostics.Tracing.Parsers;

namespace Classroom.Load;

/// <summary>Reads what a server process uses, from outside it.</summary>
internal static class ServerProbe
{
    private const double Megabyte = 1 << 20;

    public static double CpuMilliseconds(this ServerProcess server) =>
        Read(server, process => process.TotalProcessorTime.TotalMilliseconds);

    public static double ResidentMegabytes(this ServerProcess server) => Read(server, process => process.WorkingSet64 / Megabyte);

    /// <summary>What survives a full collection, which the runtime's diagnostics port forces.</summary>
    public static async Task<double> LiveMegabytes(this ServerProcess server)
    {
        var (survivors, isFull) = (0L, false);
        await Listen(server, ClrTraceEventParser.Keywords.GCHeapCollect, Task.CompletedTask, events =>
        {
            events.GCStop += collection => isFull = collection.Depth == 2;
            events.GCHeapStats += heap => survivors = isFull ? heap.TotalPromoted : survivors;
        });
        return survivors > 0 ? survivors / Megabyte : throw new InvalidOperationException("The server did not collect.");
    }

    /// <summary>
    /// How long each collection stops the server between two moments. Starting and ending a trace stall the server too,
    /// so call this well before the first; it ends a second after the last.
    /// </summary>
    public static async Task<Samples> CollectorPauses(this ServerProcess server, double from, double end)
    {
        var (pauses, origin, stoppedAt) = (new Samples(), Samples.Now, 0.0);
        await Listen(server, 0, Samples.Until(end + 1000), events =>
        {
            events.GCSuspendEEStart += suspension => stoppedAt = suspension.TimeStampRelativeMSec;
            events.GCRestartEEStop += restart =>
            {
                if (origin + stoppedAt >= from && origin + stoppedAt < end)
                {
                    pauses.Add(restart.TimeStampRelativeMSec - stoppedAt);
                }
            };
        });
        return pauses;
    }

    private static async Task Listen(
        ServerProcess server, ClrTraceEventParser.Keywords more, Task end, Action<ClrTraceEventParser> subscribe)
    {
        var keywords = (long)(ClrTraceEventParser.Keywords.GC | more);
        var provider = new EventPipeProvider(ClrTraceEventParser.ProviderName, EventLevel.Informational, keywords);
        using var session = await new DiagnosticsClient(server.ProcessId).StartEventPipeSessionAsync(provider, requestRundown: false);
        var reading = Task.Factory.StartNew(Read, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        await end;
        await session.StopAsync(CancellationToken.None);
        await reading;

        void Read()
        {
            using var events = new EventPipeEventSource(session.EventStream);
            subscribe(events.Clr);
            events.Process();
        }
    }

    private static double Read(ServerProcess server, Func<Process, double> read)
    {
        using var process = Process.GetProcessById(server.ProcessId);
        return read(process);
    }
}
