using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Classroom.Web;

/// <summary>Adds a code and a detail to the API's refusals that come from routing, binding or other middleware with no body.</summary>
public static class FrameworkRefusals
{
    /// <summary>Call it after localization, and before the middleware whose refusals it should explain.</summary>
    public static IApplicationBuilder UseApiRefusals(this IApplicationBuilder app) => app.Use(async (http, next) =>
    {
        Message? reason = null;
        try
        {
            await next(http);
        }
        catch (BadHttpRequestException bad) when (!http.Response.HasStarted)
        {
            http.Response.StatusCode = bad.StatusCode;
            reason = bad.StatusCode == StatusCodes.Status400BadRequest ? BadBody(http, bad.InnerException as JsonException) : null;
        }

        if (IsApi(http.Request.Path) && http.Response is { HasStarted: false, StatusCode: >= 400 and < 500 and var status })
        {
            await Refusals.Problem(reason ?? ReasonFor(status), status).ExecuteAsync(http);
        }
    });

    private static bool IsApi(PathString path) =>
        path.StartsWithSegments("/api") || path.StartsWithSegments("/hubs") || path.StartsWithSegments("/openapi");

    private static Message ReasonFor(int status) => new(status switch
    {
        StatusCodes.Status401Unauthorized => "token-needed",
        StatusCodes.Status403Forbidden => "other-origin",
        StatusCodes.Status404NotFound => RefusedException.NotFound,
        StatusCodes.Status405MethodNotAllowed => "wrong-method",
        StatusCodes.Status413PayloadTooLarge => "request-too-large",
        StatusCodes.Status415UnsupportedMediaType => "not-json",
        _ => "bad-request",
    });

    // The framework's own message is in English only and names C# types.
    private static Message? BadBody(HttpContext http, JsonException? mistake)
    {
        if (http.GetEndpoint()?.Metadata.GetMetadata<IAcceptsMetadata>()?.RequestType is not { } body)
        {
            return null;
        }

        var properties = http.RequestServices.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions
            .GetTypeInfo(body).Properties
            .Select(property => property.IsRequired ? property.Name : $"{property.Name}?");
        return new("bad-body", mistake?.Path ?? "$", string.Join(", ", properties));
    }
}
