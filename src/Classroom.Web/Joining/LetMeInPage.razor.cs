using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http;

namespace Classroom.Web;

/// <summary>Asks staff to open a seat on this browser, shows the number that they must type, and waits.</summary>
public sealed partial class LetMeInPage(FrontDoor frontDoor, NavigationManager navigation)
{
    private DoorVisit _visit = null!;
    private EntryStatus? _request;

    [Parameter]
    public string Code { get; set; } = "";

    [SupplyParameterFromQuery(Name = "name")]
    private string? EarlierName { get; set; }

    [SupplyParameterFromForm(FormName = "ask")]
    private string? Name { get; set; }

    [CascadingParameter]
    private HttpContext Http { get; set; } = null!;

    private bool IsWaiting => _request is not null && _visit.Refusal is null;

    protected override async Task OnInitializedAsync()
    {
        _visit = new(frontDoor, Http, navigation);
        await _visit.Knock(Code);
        if (_visit.Door is not null && Http.EntryTicket() is { Length: > 0 } ticket)
        {
            await _visit.Try(async () => _request = await frontDoor.ReadRequest(Code, ticket, Http.Address()));
        }
    }

    // A browser has one request at a time, so a form that is sent twice shows the same number.
    private Task Ask() => _visit.Door is null || _request is not null ? Task.CompletedTask : _visit.Try(async () =>
    {
        Http.KeepEntryTicket(await frontDoor.AskToEnter(Code, Name ?? "", Http.Address()));
        navigation.NavigateTo(JoinLinks.LetMeIn(Code));
    });

    private Task Withdraw() => _visit.Door is null ? Task.CompletedTask : _visit.Try(async () =>
    {
        await frontDoor.WithdrawRequest(Code, Http.EntryTicket(), Http.Address());
        Http.ForgetEntryTicket();
        navigation.NavigateTo(JoinLinks.Start(Code));
    });

    private Task Collect() => _visit.Enter(() => frontDoor.Collect(Code, Http.EntryTicket(), Http.Address()));
}
