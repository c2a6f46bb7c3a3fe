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

    public static double CpuMilliseconds(this ServerProcess server) => Read(server, process => process.TotalProcessorTime.TotalMilliseconds);

    public static double ResidentMegabytes(this ServerProcess server) => Read(server, process => process.WorkingSet64 / Megabyte);

    /// <summary>What survives a full collection, which the runtime's diagnostics port forces.</summary>
    public static async Task<double> LiveMegabytes(this ServerProcess server)
    {
        var keywords = ClrTraceEventParser.Keywords.GC | ClrTraceEventParser.Keywords.GCHeapCollect;
        var provider = new EventPipeProvider(ClrTraceEventParser.ProviderName, EventLevel.Informational, (long)keywords);
        using var session = new DiagnosticsClient(server.ProcessId).StartEventPipeSession(provider, requestRundown: false);
        using var events = new EventPipeEventSource(session.EventStream);
        var (survivors, isFull) = (new TaskCompletionSource<long>(TaskCreationOptions.RunContinuationsAsynchronously), false);
        events.Clr.GCStop += collection => isFull = collection.Depth == 2;
        events.Clr.GCHeapStats += heap => _ = isFull && survivors.TrySetResult(heap.TotalPromoted);
        var reading = Task.Run(events.Process);
        await session.StopAsync(CancellationToken.None);
        await reading;
        return await survivors.Task.WaitAsync(Eventually.Patience) / Megabyte;
    }

    private static double Read(ServerProcess server, Func<Process, double> read)
    {
        using var process = Process.GetProcessById(server.ProcessId);
        return read(process);
    }
}
