namespace Classroom.Web;

/// <summary>One page's connection to one class: its board, and the way to send it commands.</summary>
public sealed class LiveClass(Classrooms classrooms, Actor actor, string classId, Live<Board> feed, Action noticeChanged)
{
    public Actor Actor => actor;

    public string Id => classId;

    public Board Board => feed.View;

    public Person You => feed.You;

    public bool IsStale => feed.IsStale;

    public bool IsInstructor => You.Role == Role.Instructor;

    /// <summary>What went wrong with the last command, until it is dismissed or another is sent.</summary>
    public string? Notice { get; private set; }

    /// <summary>Sends a command, and has the page show its refusal.</summary>
    public async Task<CommandResult> Send(ClassCommand command)
    {
        var result = await SendQuietly(command);
        if (result.Refusal is { } refusal)
        {
            Show(refusal.ToString());
        }

        return result;
    }

    /// <summary>For a caller that shows the refusal itself.</summary>
    public async Task<CommandResult> SendQuietly(ClassCommand command)
    {
        var result = await classrooms.Send(actor, classId, command);
        Show(result.Saved ? null : ClassText.NotSavedYet);
        return result;
    }

    public void Show(string? notice)
    {
        if (notice != Notice)
        {
            Notice = notice;
            noticeChanged();
        }
    }

    /// <summary>The student's name, or their number while names are hidden.</summary>
    public string NameOf(Tile tile) => Board.NamesAreHidden ? Numbered(tile.Number) : tile.Name;

    /// <inheritdoc cref="NameOf(Tile)"/>
    public string NameOf(Projection projection) => projection switch
    {
        { Number: { } number } when Board.NamesAreHidden => Numbered(number),
        _ => projection.Name ?? ClassText.StaffMachine,
    };

    private static string Numbered(int number) => ClassText.NumberedStudent.With(number);
}
