using Classroom.Grains;
using Classroom.Host.Settings;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Classroom.Host.Storage;

internal static class StorageServices
{
    public static IServiceCollection AddStorage(this IServiceCollection services, Installation installation)
    {
        services.TryAddSingleton(TimeProvider.System);
        services.AddSingleton(installation);
        services.AddSingleton(new Database(installation));
        services.AddScoped(provider => provider.GetRequiredService<Database>().Open());
        services.AddSingleton<Schema>();
        services.AddSingleton<GroupCommitter>();
        services.AddSingleton<IStateShredder, StateShredder>();

        // With a fixed application name, cookies stay valid when the program moves to another folder, and on every node.
        services.AddDataProtection().SetApplicationName("ens-classroom").PersistKeysToDbContext<ClassroomDb>();
        return services;
    }
}
