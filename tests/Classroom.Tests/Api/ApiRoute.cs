using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Tests.Api;

/// <summary>A route under <c>/api/v1</c>, as the running server has it.</summary>
internal sealed record ApiRoute(string Method, string Path, EndpointMetadataCollection Metadata)
{
    public string Name => $"{Method} {Path}";

    public static IEnumerable<ApiRoute> All(ClassroomApp app) =>
        from endpoint in app.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
        let path = endpoint.RoutePattern.RawText?.Replace(":int", "").TrimEnd('/') ?? ""
        where path.StartsWith("/api/v1/", StringComparison.Ordinal)
        from method in endpoint.Metadata.GetRequiredMetadata<IHttpMethodMetadata>().HttpMethods
        select new ApiRoute(method, path, endpoint.Metadata);
}
