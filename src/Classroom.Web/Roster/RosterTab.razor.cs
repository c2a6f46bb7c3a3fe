namespace Classroom.Web;

public partial class RosterTab
{
    private static readonly SessionSummary _present = SessionSummary.Unknown with { IsPresent = true };

    private List<Tile> _seats = [];
    private string _search = "";
    private bool _showsIds;
    private bool _showsGroups;
    private bool _isImporting;
    private ImportReport? _imported;
    private (RosterAction Action, Tile Student)? _asking;

    // Tiles change at every step of every student, so the roster renders only when the fields that it shows have changed.
    protected override void OnWallChanged()
    {
        List<Tile> seats =
        [
            .. Tiles.OrderBy(tile => tile.ListPosition ?? int.MaxValue)
                .Select(tile => tile with { Hold = null, Summary = tile.Summary.IsPresent ? _present : SessionSummary.Unknown }),
        ];
        if (seats.Count == 0 || !seats.SequenceEqual(_seats))
        {
            _seats = seats;
            _showsIds = seats.Any(seat => seat.StudentId is not null);
            _showsGroups = seats.Any(seat => seat.Group is not null);
            StateHasChanged();
        }
    }

    private bool IsFound(Tile seat) => WallArrangement.Matches($"{seat.Name} {seat.StudentId} {seat.Email} {seat.Group}", _search);

    private void Ask((RosterAction Action, string SessionId) asked)
    {
        _imported = null;
        _asking = _seats.Find(seat => seat.SessionId == asked.SessionId) is { } student ? (asked.Action, student) : null;
    }

    private void Close() => _asking = null;

    private void Imported(ImportReport report)
    {
        _isImporting = false;
        _imported = report;
        Class.Show(report.Saved ? null : ClassText.NotSavedYet);
    }
}
