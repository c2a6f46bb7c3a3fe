using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http.Extensions;

namespace Classroom.Host;

/// <summary>Gives a person a page where a script gets a bare status code.</summary>
internal static class ErrorPages
{
    public static void UseErrorPages(this WebApplication app)
    {
        app.UseExceptionHandler("/error", createScopeForErrors: true);
        app.UseStatusCodePagesWithReExecute("/not-found", createScopeForStatusCodePages: true);
        app.Use(async (context, next) =>
        {
            await next(context);
            var (request, response) = (context.Request, context.Response);
            var isPerson = request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);
            if (context.Features.Get<IStatusCodePagesFeature>() is { } pages)
            {
                pages.Enabled = isPerson && response.StatusCode == StatusCodes.Status404NotFound;
            }

            // A form goes stale when its owner signs in or out in another tab. Its page has a fresh one.
            if (isPerson && HttpMethods.IsPost(request.Method)
                && !response.HasStarted && response.StatusCode == StatusCodes.Status400BadRequest)
            {
                response.Redirect(request.GetEncodedUrl());
            }
        });
    }
}
