using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

/// <summary>Staff type the number on a student's screen, see whose seat it asks for, and only then let the student in.</summary>
public sealed partial class LetInDialog(Classrooms classrooms)
{
    private const string NewSeat = "new";

    private string _number = "";
    private EntryApplicant? _applicant;
    private Tile[] _seats = [];
    private string _choice = "";
    private bool _removesPassword;
    private Message? _refusal;
    private bool _isBusy;

    [Parameter, EditorRequired]
    public EventCallback OnClose { get; set; }

    private Tile? Chosen => Array.Find(_seats, tile => tile.SessionId == _choice);

    private async Task Submit()
    {
        if (!_isBusy)
        {
            _isBusy = true;
            _refusal = _applicant is null ? await Attempt.Refusal(LookUp) : await LetIn();
            _isBusy = false;
        }
    }

    private async Task LookUp()
    {
        var number = _number;
        var applicant = await classrooms.ReadApplicant(Class.Actor, Class.Id, number);
        var roster = await classrooms.ReadRoster(Class.Actor, Class.Id);
        _seats =
        [
            .. roster.Where(tile => !tile.IsRemoved)
                .OrderByDescending(tile => applicant.Matches.Contains(tile.SessionId))
                .ThenBy(tile => tile.Name, StringComparer.CurrentCultureIgnoreCase),
        ];
        _choice = applicant.Matches is [var only] ? only : "";
        _removesPassword = false;

        // The number may have been changed meanwhile, and must never be approved under another request's name.
        _applicant = number == _number ? applicant : null;
    }

    private async Task<Message?> LetIn()
    {
        var withoutPassword = _removesPassword && Chosen is { HasPassword: true };
        var result = await Class.SendQuietly(new ClassCommand.LetIn(_number, Chosen?.SessionId, _choice == NewSeat, withoutPassword));
        if (result.Refusal is null)
        {
            await OnClose.InvokeAsync();
        }

        return result.Refusal;
    }
}
