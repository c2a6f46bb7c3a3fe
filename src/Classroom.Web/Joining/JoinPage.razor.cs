using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http;

namespace Classroom.Web;

public sealed partial class JoinPage(FrontDoor frontDoor, Classrooms classrooms, NavigationManager navigation)
{
    private Doorplate? _door;
    private Message? _refusal;
    private bool _isSeated;

    [Parameter]
    public string? Code { get; set; }

    [SupplyParameterFromQuery(Name = "code")]
    private string? QueryCode { get; set; }

    [SupplyParameterFromForm(FormName = "join")]
    private string? Name { get; set; }

    [SupplyParameterFromForm(FormName = "recover")]
    private string? RecoveryCode { get; set; }

    [CascadingParameter]
    private HttpContext Http { get; set; } = null!;

    private string TypedCode => Code ?? QueryCode ?? "";

    protected override async Task OnInitializedAsync()
    {
        if (TypedCode.Length == 0)
        {
            return;
        }

        try
        {
            _door = await frontDoor.Knock(TypedCode, Http.Address());
            _isSeated = await classrooms.Look(Http.ReadSeat(SeatCookies.ForClass(_door.ClassId)), _door.ClassId) is not null;
        }
        catch (RefusedException refused)
        {
            _door = null;
            _refusal = refused.Reason;
        }

        if (_isSeated && HttpMethods.IsGet(Http.Request.Method))
        {
            navigation.NavigateTo(ClassLinks.Lab(_door!.ClassId));
        }
    }

    // A form that is sent again, from the browser's history or a second tab, must not replace the existing seat with a new one.
    private Task Join() => Enter(async () => _isSeated ? null : await frontDoor.Join(TypedCode, Name ?? "", Http.Address()));

    private Task Recover() => Enter(async () => await frontDoor.Recover(TypedCode, RecoveryCode ?? "", Http.Address()));

    private async Task Enter(Func<Task<SeatGrant?>> getSeat)
    {
        if (_door is not { ClassId: var classId })
        {
            return;
        }

        try
        {
            if (await getSeat() is { } seat)
            {
                Http.Keep(SeatCookies.ForClass(classId), seat.Token);
                Http.HandOverRecoveryCode(classId, seat.RecoveryCode);
            }

            navigation.NavigateTo(ClassLinks.Lab(classId));
        }
        catch (RefusedException refused)
        {
            _refusal = refused.Reason;
        }
    }
}
