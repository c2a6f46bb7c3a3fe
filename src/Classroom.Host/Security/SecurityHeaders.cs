namespace Classroom.Host.Security;

internal static class SecurityHeaders
{
    // There is no upgrade-insecure-requests, which would break a lab served over plain HTTP.
    private static readonly string ContentSecurityPolicy = string.Join(
        "; ",
        "default-src 'self'",
        "script-src 'self'",

        // Monaco positions text with inline styles, starts its workers from blobs and embeds its icon font.
        "style-src 'self' 'unsafe-inline'",
        "worker-src 'self' blob:",
        "font-src 'self' data:",
        "img-src 'self' data:",
        "object-src 'none'",
        "base-uri 'self'",
        "form-action 'self'",
        "frame-ancestors 'none'");

    public static Task AddAsync(HttpContext context, RequestDelegate next)
    {
        // Set as the response starts, because an error page clears the headers set before it.
        context.Response.OnStarting(Add, context.Response);
        return next(context);
    }

    private static Task Add(object response)
    {
        var headers = ((HttpResponse)response).Headers;
        headers.ContentSecurityPolicy = ContentSecurityPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.XFrameOptions = "DENY";

        // The address of a page can be a secret link.
        headers["Referrer-Policy"] = "no-referrer";
        return Task.CompletedTask;
    }
}
