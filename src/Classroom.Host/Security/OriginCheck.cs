namespace Classroom.Host.Security;

/// <summary>
/// Keeps another site's pages from opening a WebSocket or changing anything with a visitor's cookies. A lab server has many host names,
/// so the origin is compared with the request's own host and not with a list. Programs other than browsers send no origin, and are
/// allowed.
/// </summary>
internal static class OriginCheck
{
    public static Task RefuseOtherSitesAsync(HttpContext context, RequestDelegate next)
    {
        if (IsAllowed(context.Request, context.WebSockets.IsWebSocketRequest))
        {
            return next(context);
        }

        context.Response.StatusCode = StatusCodes.Status403Forbidden;
        return Task.CompletedTask;
    }

    private static bool IsAllowed(HttpRequest request, bool isWebSocket)
    {
        if (!isWebSocket && (HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method)))
        {
            return true;
        }

        return request.Headers.Origin.ToString() switch
        {
            "" => true,

            // Our own forms send the origin "null", because of the referrer policy. Their antiforgery token protects them.
            "null" => !isWebSocket && request.Headers["Sec-Fetch-Site"].ToString() is "" or "same-origin",
            var origin => Uri.TryCreate(origin, UriKind.Absolute, out var uri)
                && Uri.TryCreate($"{uri.Scheme}://{request.Host}", UriKind.Absolute, out var own)
                && uri.Authority == own.Authority,
        };
    }
}
