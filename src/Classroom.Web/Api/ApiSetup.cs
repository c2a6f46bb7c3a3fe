using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Protocol;
using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Web;

internal static class ApiSetup
{
    public static IServiceCollection AddClassroomApi(this IServiceCollection services)
    {
        services.ConfigureHttpJsonOptions(json => Strict(json.SerializerOptions));
        services.AddSignalR().AddJsonProtocol(json => Strict(json.PayloadSerializerOptions)).AddHubOptions<ClassroomHub>(_ => { });

        services.AddSingleton<IHubProtocol, SizeLimitedProtocol>();
        services.AddOptions<HubOptions<ClassroomHub>>()
            .Configure<Limits>((hub, limits) => hub.MaximumReceiveMessageSize = SizeLimitedProtocol.MessageBytes(limits));

        // Otherwise a body that cannot be read gives a bare 400, and FrameworkRefusals could not name the cause.
        services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
        return services.AddClassroomOpenApi();
    }

    /// <returns>The group <c>/api/v1</c>, to which features add their own endpoints.</returns>
    public static RouteGroupBuilder MapClassroomApi(this IEndpointRouteBuilder app)
    {
        app.MapHub<ClassroomHub>(ClassroomHub.Path, hub => hub.CloseOnAuthenticationExpiration = true).RefuseStrangers();
        app.MapOpenApi();
        return app.MapGroup("/api/v1").ExplainRefusals().MapSeats().MapClasses().MapSessions().MapMachines();
    }

    /// <summary>What clients send must be complete: a missing property is an error, never a null.</summary>
    private static void Strict(System.Text.Json.JsonSerializerOptions json) =>
        ContractJson.Configure(json).RespectRequiredConstructorParameters = true;
}
