using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

/// <summary>Every student's submissions to one exercise. A student's list is read again only when their tile shows a new check.</summary>
public sealed partial class SubmissionsTable(ExerciseDesk desk)
{
    private readonly Dictionary<string, StudentSubmissions> _students = [];
    private readonly Dictionary<string, (string, bool, ExerciseProgress?, int?)> _readAt = [];
    private Task _reading = Task.CompletedTask;
    private string? _openId;

    [Parameter, EditorRequired]
    public ExerciseEntry Exercise { get; set; } = null!;

    [Parameter, EditorRequired]
    public EventCallback OnClose { get; set; }

    private IEnumerable<(Tile Tile, StudentSubmissions Student)> Rows =>
        Tiles.Where(tile => _students.ContainsKey(tile.SessionId)).Select(tile => (tile, _students[tile.SessionId]));

    protected override void OnWallChanged()
    {
        if (_reading.IsCompleted)
        {
            Observe(_reading = ReadChanged());
        }

        string[] gone = [.. _students.Keys.Where(sessionId => !Wall.View.Tiles.ContainsKey(sessionId))];
        if (Wall.View.Tiles.IsEmpty || gone.Length > 0)
        {
            Array.ForEach(gone, sessionId => _students.Remove(sessionId));
            StateHasChanged();
        }
    }

    private static (string, bool, ExerciseProgress?, int?) News(Tile tile) =>
        (tile.Name, tile.IsRemoved, tile.Summary.Exercise, tile.Summary.Sheets?.Checked);

    private void ReadAllAgain()
    {
        _readAt.Clear();
        OnWallChanged();
    }

    private async Task ReadChanged()
    {
        while (Tiles.Where(tile => _readAt.GetValueOrDefault(tile.SessionId) != News(tile)).ToList() is [_, ..] changed)
        {
            changed.ForEach(tile => _readAt[tile.SessionId] = News(tile));
            foreach (var student in await Task.WhenAll(changed.Select(tile => desk.ListSubmissions(Class.Actor, tile))))
            {
                _students[student.SessionId] = student;
            }

            StateHasChanged();
        }
    }
}
