using System.Diagnostics.Metrics;

namespace Classroom.Grains;

internal sealed class ClassroomMetrics
{
    public ClassroomMetrics(IMeterFactory meters)
    {
        var meter = meters.Create("EnsClassroom");
        Sessions = meter.CreateUpDownCounter<int>("ens.sessions", "{session}", "Sessions in this node's memory.");
        Viewers = meter.CreateUpDownCounter<int>("ens.viewers", "{viewer}", "Pages and hub streams fed by this node.");
        Instructions = meter.CreateCounter<long>("ens.instructions", "{instruction}", "Instructions run forward.");
        CommandDuration = meter.CreateHistogram<double>("ens.command.duration", "ms", "From a command to its answer.");
        FailedSaves = meter.CreateCounter<int>("ens.saves.failed", "{save}", "Writes that storage refused.");
    }

    public UpDownCounter<int> Sessions { get; }

    public UpDownCounter<int> Viewers { get; }

    public Counter<long> Instructions { get; }

    public Histogram<double> CommandDuration { get; }

    public Counter<int> FailedSaves { get; }
}
