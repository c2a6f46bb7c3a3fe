using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http.Extensions;

namespace Classroom.Host;

/// <summary>Turns an error status into an error page for browsers. Scripts get only the status code.</summary>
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

            // An antiforgery token stops being valid when the user signs in or out in another tab. Reloading the form gives a new one.
            if (isPerson && HttpMethods.IsPost(request.Method)
                && !response.HasStarted && response.StatusCode == StatusCodes.Status400BadRequest)
            {
                response.Redirect(request.GetEncodedUrl());
            }
        });
    }
}
