using Classroom.Host.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Classroom.Host.Monitoring;

/// <summary>Whether this node is ready for requests: it has joined its cluster, and its database answers and accepts writes.</summary>
internal sealed class Readiness(ISiloStatusOracle silo, Database database, GroupCommitter committer) : IHealthCheck
{
    public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        if (silo.CurrentStatus != SiloStatus.Active)
        {
            return HealthCheckResult.Unhealthy($"The silo is {silo.CurrentStatus}.");
        }

        try
        {
            await using var db = database.Open();
            await db.GrainStates.AnyAsync(cancellationToken);
            return committer.IsFailing ? HealthCheckResult.Degraded("The last write failed.") : HealthCheckResult.Healthy();
        }
        catch (Exception failure) when (Database.IsFailure(failure))
        {
            return HealthCheckResult.Unhealthy($"The database does not answer: {failure.GetBaseException().Message}");
        }
    }
}
