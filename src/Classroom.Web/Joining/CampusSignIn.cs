using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Web;

/// <summary>
/// The campus provider, as the join page knows it. A host that has one registers this service, serves <see cref="Route"/> by sending
/// the browser to the provider, and calls <see cref="Finish"/> or <see cref="Fail"/> when the browser comes back.
/// </summary>
/// <param name="Name">What the button calls the provider.</param>
public sealed record CampusSignIn(string Name)
{
    public const string Route = "/join/{code}/campus";

    /// <summary>Gives the browser the person's seat and redirects it to the lab, or redirects it to the reason why not.</summary>
    public static async Task Finish(HttpContext http, string code, OutsidePerson person)
    {
        try
        {
            var named = string.IsNullOrWhiteSpace(person.Name) ? person with { Name = JoinText.UnnamedStudent } : person;
            var seat = await http.RequestServices.GetRequiredService<FrontDoor>().EnterFromOutside(code, named, http.Address());
            http.KeepSeat(seat.ClassId!, seat.Token);
            http.Response.Redirect(ClassLinks.Lab(seat.ClassId!));
        }
        catch (RefusedException refused)
        {
            Fail(http, code, refused.Reason.Code);
        }
    }

    public static void Fail(HttpContext http, string code, string problem = "failed") =>
        http.Response.Redirect($"{JoinLinks.Start(code)}?problem={Uri.EscapeDataString(problem)}");

    /// <summary>Anyone can write the problem in an address, so only the listed codes choose the text.</summary>
    internal static string Explain(string problem, Limits limits) => problem switch
    {
        "not-on-list" or "id-taken" or "seat-removed" or "class-locked" or "class-archived" => new Message(problem).ToString(),
        "class-full" => new Message(problem, limits.StudentsPerClassroom).ToString(),
        _ => JoinText.CampusFailed,
    };
}
