using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Classroom.Grains;

/// <summary>What the node gives every grain, in one parameter that the grain can hand on to its parts.</summary>
internal sealed record GrainServices(
    Limits Limits,
    TimeProvider Time,
    RunBudget Budget,
    WholeJobs WholeJobs,
    Examiner Examiner,
    ClassroomMetrics Metrics,
    IGrainFactory Grains,
    IGrainRuntime Runtime,
    IHostApplicationLifetime Lifetime,
    ILogger<GrainServices> Log)
{
    public DateTimeOffset Now => Time.GetUtcNow();
}
