using System.Net.Mime;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;

namespace Classroom.Web;

/// <summary>What ASP.NET Core's generator cannot work out for <c>/openapi/v1.json</c>: the tokens and the refusals.</summary>
internal static class OpenApiSetup
{
    private const string TokenScheme = "token";
    private const string RefusalSchema = "Refusal";

    public static IServiceCollection AddClassroomOpenApi(this IServiceCollection services) => services.AddOpenApi("v1", options =>
    {
        options.ShouldInclude = route => route.RelativePath?.StartsWith("api/v1/", StringComparison.Ordinal) == true;
        options.AddOperationTransformer(DescribeAccess);
        options.AddDocumentTransformer(DescribeApi);
    });

    private static Task DescribeAccess(OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken cancel)
    {
        if (context.Description.ActionDescriptor.EndpointMetadata.OfType<NeedsToken>().Any())
        {
            operation.Security = [new() { [new(TokenScheme, context.Document)] = [] }];
        }

        operation.Tags = null;
        (operation.Responses ??= [])["default"] = new OpenApiResponse
        {
            Description = "A refusal.",
            Content = new Dictionary<string, OpenApiMediaType>
            {
                [MediaTypeNames.Application.ProblemJson] = new() { Schema = new OpenApiSchemaReference(RefusalSchema, context.Document) },
            },
        };
        return Task.CompletedTask;
    }

    private static Task DescribeApi(OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken cancel)
    {
        document.Info.Title = "ENS Classroom";
        document.Info.Description = $"The HTTP API. Commands and live frames use the SignalR hub at {ClassroomHub.Path}.";

        // The generated tags are the names of C# classes.
        document.Tags = null;
        document.AddComponent<IOpenApiSecurityScheme>(
            TokenScheme, new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
        document.AddComponent<IOpenApiSchema>(RefusalSchema, new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Required = new HashSet<string> { "status", "code", "detail" },
            Properties = new Dictionary<string, IOpenApiSchema>
            {
                ["status"] = new OpenApiSchema { Type = JsonSchemaType.Integer },
                ["code"] = new OpenApiSchema { Type = JsonSchemaType.String, Description = "The stable name of the reason." },
                ["detail"] = new OpenApiSchema { Type = JsonSchemaType.String, Description = "The reason, in the client's language." },
            },
        });
        return Task.CompletedTask;
    }
}
