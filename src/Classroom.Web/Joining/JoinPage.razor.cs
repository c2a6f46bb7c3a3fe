using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Web;

public sealed partial class JoinPage(FrontDoor frontDoor, Classrooms classrooms, NavigationManager navigation)
{
    private DoorVisit _visit = null!;

    // The student whose seat this browser has.
    private Person? _seated;

    // The name of a seat that the typed name matches.
    private string? _match;

    [Parameter]
    public string? Code { get; set; }

    [SupplyParameterFromQuery(Name = "code")]
    private string? QueryCode { get; set; }

    /// <summary>Why a campus sign-in came back here.</summary>
    [SupplyParameterFromQuery]
    private string? Problem { get; set; }

    [SupplyParameterFromForm(FormName = "join")]
    private string? Name { get; set; }

    [SupplyParameterFromForm(FormName = "join")]
    private string? StudentId { get; set; }

    [SupplyParameterFromForm(FormName = "join")]
    private bool IsNamesake { get; set; }

    [SupplyParameterFromForm(FormName = "recover")]
    private string? RecoveryCode { get; set; }

    [CascadingParameter]
    private HttpContext Http { get; set; } = null!;

    private string TypedCode => Code ?? QueryCode ?? "";

    private Doorplate? Door => _visit.Door;

    private CampusSignIn? Campus => Http.RequestServices.GetService<CampusSignIn>();

    private bool IsAtDoor => Door is not null && _seated is null;

    private bool TakesNames => Door is { IsOpen: true, Admission: Admission.Anyone } or { IsOpen: true, TakesIds: true };

    protected override async Task OnInitializedAsync()
    {
        _visit = new(frontDoor, Http, navigation);
        if (TypedCode.Length > 0)
        {
            await _visit.Knock(TypedCode);
        }

        if (Door is { ClassId: var classId })
        {
            await _visit.Try(async () => _seated = (await classrooms.Look(Http.ReadSeat(SeatCookies.ForClass(classId)), classId))?.You);
        }
    }

    private async Task Join()
    {
        var name = Name ?? "";

        // A form that is sent again, from the browser's history or a second tab, must not replace the seat with a new one.
        // With another name it may be from another person, who is asked.
        if (_seated is not null)
        {
            if (SeatLookup.IsNameOf(name, _seated.Name))
            {
                _visit.GoToLab();
            }

            return;
        }

        await _visit.Enter(() => IsNamesake ? frontDoor.Join(TypedCode, name, Http.Address())
            : string.IsNullOrWhiteSpace(StudentId) ? frontDoor.JoinUnlessKnown(TypedCode, name, Http.Address())
            : frontDoor.Claim(TypedCode, name, StudentId, Http.Address()));
        if (_visit.Refusal is { Code: RefusedException.NameMatches, Arguments: [var match] })
        {
            _match = match;
            _visit.Refusal = null;
        }
    }

    private Task Recover() => _visit.Enter(() => frontDoor.Recover(TypedCode, RecoveryCode ?? "", Http.Address()));
}
