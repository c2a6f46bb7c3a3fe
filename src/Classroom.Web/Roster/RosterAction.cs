namespace Classroom.Web;

/// <summary>What the menu of a roster's row offers.</summary>
public enum RosterAction
{
    EditDetails,
    RemovePassword,
    ResetSeat,
    Merge,
    Erase,
}
