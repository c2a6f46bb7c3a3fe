using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Web;

internal static class ApiSetup
{
    public static IServiceCollection AddClassroomApi(this IServiceCollection services)
    {
        services.ConfigureHttpJsonOptions(json => Strict(json.SerializerOptions));
        services.AddSignalR().AddJsonProtocol(json => Strict(json.PayloadSerializerOptions)).AddHubOptions<ClassroomHub>(_ => { });

        // JSON may spell one byte of source as six. A source just past its limit must arrive, to be refused by name.
        services.AddOptions<HubOptions<ClassroomHub>>()
            .Configure<Limits>((hub, limits) => hub.MaximumReceiveMessageSize = (6L * limits.SourceBytes) + 65_536);
        return services;
    }

    /// <returns>The group <c>/api/v1</c>, to which features add their own endpoints.</returns>
    public static RouteGroupBuilder MapClassroomApi(this IEndpointRouteBuilder app)
    {
        app.MapHub<ClassroomHub>(ClassroomHub.Path, hub => hub.CloseOnAuthenticationExpiration = true).RefuseStrangers();
        return app.MapGroup("/api/v1").ExplainRefusals().MapSeats().MapClasses().MapMachines();
    }

    /// <summary>What clients send must be complete: a missing property is an error, never a null.</summary>
    private static void Strict(System.Text.Json.JsonSerializerOptions json) =>
        ContractJson.Configure(json).RespectRequiredConstructorParameters = true;
}
