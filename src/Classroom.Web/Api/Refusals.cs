using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Classroom.Web;

/// <summary>Turns a refusal into an HTTP problem with its code.</summary>
internal static class Refusals
{
    public static RouteGroupBuilder ExplainRefusals(this RouteGroupBuilder group) => group.AddEndpointFilter(async (context, next) =>
    {
        try
        {
            return await next(context);
        }
        catch (RefusedException refused)
        {
            return Problem(refused.Reason);
        }
    });

    /// <summary>Answers 401 to a request with no token and no sign-in.</summary>
    public static TBuilder RefuseStrangers<TBuilder>(this TBuilder endpoints)
        where TBuilder : IEndpointConventionBuilder
    {
        endpoints.WithMetadata(new NeedsToken()).Finally(endpoint =>
        {
            var handle = endpoint.RequestDelegate!;
            endpoint.RequestDelegate = http => http.Caller() == Actor.Nobody
                ? Problem(new("token-needed")).ExecuteAsync(http)
                : handle(http);
        });
        return endpoints;
    }

    public static IResult Problem(Message reason) => Problem(reason, StatusOf(reason.Code));

    public static IResult Problem(Message reason, int status) =>
        Results.Problem(reason.ToString(), statusCode: status, extensions: [new("code", reason.Code)]);

    public static int StatusOf(string code) => code switch
    {
        "token-needed" or "wrong-credentials" or "wrong-password" => StatusCodes.Status401Unauthorized,
        RefusedException.NotAllowed or "class-locked" or "class-archived" or "class-full" or "practice-off" or "other-origin" =>
            StatusCodes.Status403Forbidden,
        RefusedException.NotFound or "no-such-exercise" or "no-such-program" or "wrong-class-code" or "wrong-recovery-code" =>
            StatusCodes.Status404NotFound,
        "listed-only" or "campus-only" => StatusCodes.Status403Forbidden,
        "wrong-student-id" or "no-such-sheet" => StatusCodes.Status404NotFound,
        "too-many-passwords" => StatusCodes.Status429TooManyRequests,
        "passwords-busy" => StatusCodes.Status503ServiceUnavailable,
        "exam-running" or "exam-admits-nobody" => StatusCodes.Status403Forbidden,
        "wrong-method" => StatusCodes.Status405MethodNotAllowed,
        "request-too-large" or "list-too-large" or "list-workbook-too-large" => StatusCodes.Status413PayloadTooLarge,
        "not-json" => StatusCodes.Status415UnsupportedMediaType,
        RefusedException.TooManyGuesses or "too-many-commands" or "recovered-too-often" => StatusCodes.Status429TooManyRequests,
        RefusedException.Unavailable or "not-saved" or "practice-full" => StatusCodes.Status503ServiceUnavailable,
        _ => StatusCodes.Status400BadRequest,
    };
}

/// <summary>Marks an endpoint that needs a token, for the OpenAPI document.</summary>
internal sealed class NeedsToken;
