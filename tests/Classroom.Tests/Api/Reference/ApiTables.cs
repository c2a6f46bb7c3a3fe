using System.Globalization;
using System.Net.Mime;
using System.Reflection;
using Classroom.Grains;
using Classroom.Web;
using Microsoft.AspNetCore.Http.Metadata;

namespace Classroom.Tests.Api.Reference;

/// <summary>The tables of routes and hub methods.</summary>
internal static class ApiTables
{
    public static string Routes(IEnumerable<ApiRoute> routes, JsonTypes types) => MarkdownTable.Of(
        "Request, Token, Body, Answer, Effect",
        routes.OrderBy(route => route.Path, StringComparer.Ordinal).ThenBy(route => route.Method).Select(route => new[]
        {
            $"`{route.Name}`",
            route.Metadata.GetMetadata<NeedsToken>() is null ? "" : "yes",
            Body(route.Metadata.GetMetadata<IAcceptsMetadata>(), types),
            Answer(route.Metadata.GetMetadata<IProducesResponseTypeMetadata>(), types),
            route.Metadata.GetMetadata<IEndpointSummaryMetadata>()?.Summary
                ?? throw new InvalidOperationException($"{route.Name} needs WithSummary."),
        }));

    public static string HubMethods(JsonTypes types) => MarkdownTable.Of(
        "Method, Arguments, Result",
        from method in typeof(ClassroomHub).GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
        where method.ReturnType.IsGenericType
        let isStream = method.ReturnType.GetGenericTypeDefinition() == typeof(IAsyncEnumerable<>)
        let arguments = method.GetParameters().Where(argument => argument.ParameterType != typeof(CancellationToken))
        select new[]
        {
            $"`{method.Name}`",
            string.Join(", ", arguments.Select(argument => $"`{argument.Name}`: {types.Name(argument.ParameterType)}")),
            (isStream ? "a stream of " : "") + types.Name(method.ReturnType.GenericTypeArguments[0]),
        });

    public static string HubLimit(Limits limits) => string.Create(
        CultureInfo.InvariantCulture,
        $"With the default limits, a message to the hub may have up to {SizeLimitedProtocol.MessageBytes(limits):N0} bytes.\n");

    private static string Body(IAcceptsMetadata? body, JsonTypes types) =>
        body?.RequestType is null ? "" : IsJson(body.ContentTypes) ? types.Properties(body.RequestType, isRequest: true) : "a file";

    private static string Answer(IProducesResponseTypeMetadata? answer, JsonTypes types) =>
        answer?.Type is null || answer.Type == typeof(void) ? "" : IsJson(answer.ContentTypes) ? types.Name(answer.Type) : "a file";

    private static bool IsJson(IEnumerable<string> contentTypes) => contentTypes.Contains(MediaTypeNames.Application.Json);
}
