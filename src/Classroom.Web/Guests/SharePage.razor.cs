using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http;

namespace Classroom.Web;

/// <summary>Where a share link leads. The link is the credential; a cookie only remembers who this browser said it was.</summary>
public sealed partial class SharePage
{
    // "visitor:session:name". The name is asked again for another session, where someone else may be at the keyboard.
    private const string Cookie = "ens-guest";

    private string _visitor = Guid.NewGuid().ToString("N");
    private Actor? _guest;
    private Role? _role;
    private Message? _refusal;

    [Parameter]
    public string Token { get; set; } = "";

    [SupplyParameterFromForm]
    private string? Name { get; set; }

    [CascadingParameter]
    private HttpContext Http { get; set; } = null!;

    private Actor Holder => Actor.FromToken(Token);

    protected override async Task OnInitializedAsync()
    {
        try
        {
            _role = Holder.Kind == ActorKind.Guest ? (await Sessions.Identify(Holder, Holder.Id))?.Role : null;
        }
        catch (RefusedException refused)
        {
            _refusal = refused.Reason;
        }

        var isPost = HttpMethods.IsPost(Http.Request.Method);
        if (Http.Request.Cookies[Cookie]?.Split(':', 3) is [var visitor, var sessionId, var name])
        {
            _visitor = visitor;
            Name = isPost ? Name : name;
            _guest = _role is not null && sessionId == Holder.Id && !isPost ? Holder.Introduced(name, visitor) : null;
        }
    }

    private void Enter()
    {
        if (_role is not null && Holder.Introduced(Name, _visitor).Name is { Length: > 0 } name)
        {
            Http.Keep(Cookie, $"{_visitor}:{Holder.Id}:{name}");
            Navigation.Refresh();
        }
    }
}
