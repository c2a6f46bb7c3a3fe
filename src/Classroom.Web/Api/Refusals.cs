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

    /// <summary>Answers 401 to a request that claims to be nobody.</summary>
    public static TBuilder RefuseStrangers<TBuilder>(this TBuilder endpoints)
        where TBuilder : IEndpointConventionBuilder
    {
        endpoints.Finally(endpoint =>
        {
            var handle = endpoint.RequestDelegate!;
            endpoint.RequestDelegate = http => http.Caller() == Actor.Nobody
                ? Problem(StatusCodes.Status401Unauthorized, new("token-needed", ApiText.TokenNeeded)).ExecuteAsync(http)
                : handle(http);
        });
        return endpoints;
    }

    private static IResult Problem(Message reason) => Problem(StatusOf(reason.Code), Reason.Of(reason));

    private static IResult Problem(int status, Reason reason) =>
        Results.Problem(reason.Message, statusCode: status, extensions: [new("code", reason.Code)]);

    private static int StatusOf(string code) => code switch
    {
        RefusedException.NotFound or "no-such-exercise" or "wrong-class-code" or "wrong-recovery-code" =>
            StatusCodes.Status404NotFound,
        RefusedException.NotAllowed or "class-locked" or "class-archived" or "class-full" or "practice-off" =>
            StatusCodes.Status403Forbidden,
        RefusedException.TooManyGuesses or "too-many-commands" or "recovered-too-often" => StatusCodes.Status429TooManyRequests,
        RefusedException.Unavailable or "not-saved" or "practice-full" => StatusCodes.Status503ServiceUnavailable,
        _ => StatusCodes.Status400BadRequest,
    };
}
