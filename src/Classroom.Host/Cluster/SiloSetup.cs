using System.Net;
using Classroom.Grains;
using Classroom.Host.Settings;
using Classroom.Host.Storage;
using Orleans.Configuration;
using Orleans.Providers;
using Orleans.Runtime.Hosting;
using StackExchange.Redis;

namespace Classroom.Host.Cluster;

/// <summary>The Orleans silo. Pages share its process, so it never opens a gateway for outside clients.</summary>
internal static class SiloSetup
{
    public static void AddSilo(this WebApplicationBuilder builder, Installation installation) => builder.UseOrleans(silo =>
    {
        silo.AddClassroomGrains();
        silo.Services.AddGrainStorage(
            ProviderConstants.DEFAULT_STORAGE_PROVIDER_NAME,
            (services, _) => ActivatorUtilities.CreateInstance<DatabaseGrainStorage>(services));
        if (installation.Redis is { } redis)
        {
            JoinCluster(silo, redis, installation.Cluster);
        }
        else
        {
            StandAlone(silo);
        }
    });

    public static async Task StopSiloAsync(this IServiceProvider services)
    {
        if (services.GetRequiredService<ISiloStatusOracle>().CurrentStatus == SiloStatus.Active)
        {
            await services.GetRequiredService<Silo>().StopAsync(CancellationToken.None);
        }
    }

    // Membership is in memory, so a killed server leaves no stale entry. A single silo never connects to the port that it advertises, so
    // it can listen on any free port, and two servers on one computer do not conflict.
    private static void StandAlone(ISiloBuilder silo) => silo
        .UseLocalhostClustering(gatewayPort: 0)
        .Configure<EndpointOptions>(endpoints => endpoints.SiloListeningEndpoint = new IPEndPoint(IPAddress.Loopback, 0));

    private static void JoinCluster(ISiloBuilder silo, string redis, ClusterSettings settings)
    {
        var endpoint = settings.ResolveEndpoint();
        var connection = ReachRedis(redis);
        silo.ConfigureEndpoints(endpoint.Address, endpoint.Port, gatewayPort: 0);
        silo.UseRedisClustering(options => options.ConfigurationOptions = connection);
        silo.Configure<ClusterOptions>(cluster => cluster.ClusterId = cluster.ServiceId = settings.Name);
        silo.Configure<ClusterMembershipOptions>(membership =>
        {
            membership.ProbeTimeout = TimeSpan.FromSeconds(settings.ProbeSeconds);
            membership.NumMissedProbesLimit = 3;
            membership.TableRefreshTimeout = TimeSpan.FromSeconds(5);

            // After a power cut the table still lists the old nodes; a new one waits until their heartbeats are overdue.
            membership.IAmAliveTablePublishTimeout = TimeSpan.FromSeconds(5);
            membership.MaxJoinAttemptTime = TimeSpan.FromMinutes(2);
        });
    }

    // Connect once here, because the silo reports a wrong address or password with long stack traces. Our messages omit the password.
    private static ConfigurationOptions ReachRedis(string redis)
    {
        ConfigurationOptions? connection = null;
        try
        {
            connection = ConfigurationOptions.Parse(redis);
            ConnectionMultiplexer.Connect(connection).Dispose();
            return connection;
        }
        catch (ArgumentException)
        {
            throw new OperatorException(SettingsText.BadRedis);
        }
        catch (RedisException)
        {
            var addresses = connection!.EndPoints.Select(EndPointCollection.ToString);
            throw new OperatorException(SettingsText.RedisUnreachable.With(string.Join(", ", addresses)));
        }
    }
}
