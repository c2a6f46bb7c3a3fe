namespace Classroom.Web;

/// <summary>The parts of a board that concern the group shown on the wall. A null group is the whole class.</summary>
internal static class ShownGroup
{
    public static ClassGroup? Group(this Board board, string? name) => board.Groups.FirstOrDefault(group => group.Name == name);

    public static Hold? HoldOn(this Board board, string? name) => board.Group(name) is { } group ? group.Hold : board.Hold;

    public static IReadOnlyList<HelpRequest> HelpIn(this Board board, string? name) =>
        board.Group(name) is { } group ? [.. board.Help.Where(request => group.SessionIds.Contains(request.SessionId))] : board.Help;

    /// <summary>True when something for <paramref name="audience"/> reaches any of the students shown.</summary>
    public static bool Reaches(string? audience, string? shown) => audience is null || shown is null || audience == shown;
}
