using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Web;

public static class WebSetup
{
    public static IServiceCollection AddClassroomWeb(this IServiceCollection services)
    {
        services.AddCascadingAuthenticationState();
        services.AddScoped<Downloads>().AddScoped<ChatWindow>();
        services.AddRazorComponents().AddInteractiveServerComponents(circuits =>
        {
            // Enough for a lecture hall that loses its Wi-Fi briefly. A page whose circuit was dropped reloads itself.
            circuits.DisconnectedCircuitMaxRetained = 1_000;
            circuits.DisconnectedCircuitRetentionPeriod = TimeSpan.FromMinutes(1);

            // All lasting state is in the grains, so circuit state is not persisted.
            circuits.PersistedCircuitInMemoryMaxRetained = 0;
        });
        return services.AddSingleton<PageAssemblies>().AddScoped<ServerAddresses>().AddClassroomApi();
    }

    /// <param name="pageAssemblies">Where the host keeps pages of its own.</param>
    public static WebApplication MapClassroomWeb(this WebApplication app, params Assembly[] pageAssemblies)
    {
        app.Services.GetRequiredService<PageAssemblies>().AddRange(pageAssemblies);
        app.MapStaticAssets();
        app.MapClassroomApi().MapExercises().MapMarks().MapRoster();
        app.MapWorkArchive();
        app.MapJoining();
        app.MapRazorComponents<App>()
            .AddAdditionalAssemblies(pageAssemblies)
            .AddInteractiveServerRenderMode(circuits => circuits.ContentSecurityFrameAncestorsPolicy = "'none'");
        return app;
    }
}
