using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http;

namespace Classroom.Web;

/// <summary>What the pages of all the ways in share: the class that the code names, the last refusal, and going on to the lab.</summary>
internal sealed class DoorVisit(FrontDoor frontDoor, HttpContext http, NavigationManager navigation)
{
    /// <summary>Null until a code has named a class.</summary>
    public Doorplate? Door { get; private set; }

    public Message? Refusal { get; set; }

    public string Title => Door?.Name ?? JoinText.JoinAClass;

    public Task Knock(string code) => Try(async () => Door = await frontDoor.Knock(code, http.Address()));

    public async Task Try(Func<Task> work) => Refusal = await Attempt.Refusal(work) ?? Refusal;

    public Task Enter(Func<Task<SeatGrant>> getSeat) => Door is null ? Task.CompletedTask : Try(async () =>
    {
        var seat = await getSeat();
        http.KeepSeat(Door.ClassId, seat.Token);
        http.HandOverRecoveryCode(Door.ClassId, seat.RecoveryCode);
        GoToLab();
    });

    public void GoToLab() => navigation.NavigateTo(ClassLinks.Lab(Door!.ClassId));
}
