using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Classroom.Grains;

/// <summary>The services that every grain uses, in one parameter that the grain can pass to its parts.</summary>
internal sealed record GrainServices(
    Limits Limits,
    TimeProvider Time,
    RunBudget Budget,
    WholeJobs WholeJobs,
    SeatPasswords Passwords,
    ClassroomMetrics Metrics,
    IGrainFactory Grains,
    IGrainRuntime Runtime,
    IHostApplicationLifetime Lifetime,
    ILogger<GrainServices> Log)
{
    public DateTimeOffset Now => Time.GetUtcNow();
}
