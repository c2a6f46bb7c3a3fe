namespace Classroom.Web;

/// <summary>The word that the roster has for the state of a seat.</summary>
internal static class RosterStatus
{
    public static string Of(Tile seat) => Of(seat.IsRemoved, seat.IsUnclaimed, seat.Summary.IsPresent);

    public static string Of(bool isRemoved, bool isUnclaimed, bool isPresent) =>
        isRemoved ? WallText.Removed
        : isUnclaimed ? RosterText.NotClaimed
        : isPresent ? WallText.Here
        : WallText.Away;
}
