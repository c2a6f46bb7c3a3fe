using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>Goes through the students of one sheet. A student's marks are read again when shown, and after each check.</summary>
public sealed partial class MarkingBench(MarkDesk desk, IJSRuntime js)
{
    private readonly Dictionary<string, StudentMarks?> _marks = [];
    private readonly Dictionary<string, object> _readAt = [];
    private readonly Dictionary<(string SessionId, string ExerciseId), MarkingDraft> _drafts = [];
    private Task _reading = Task.CompletedTask;
    private string? _sessionId;
    private string? _exerciseId;
    private string? _machineId;
    private string _group = "";
    private bool _focusesMark;
    private string? _revealedId;

    [Parameter, EditorRequired]
    public string SheetId { get; set; } = "";

    /// <summary>The student to start with.</summary>
    [Parameter]
    public string? SessionId { get; set; }

    /// <summary>The exercise to start with.</summary>
    [Parameter]
    public string? ExerciseId { get; set; }

    private Sheet? Sheet => Board.Sheets.FirstOrDefault(sheet => sheet.Id == SheetId);

    private List<ExerciseEntry> Exercises =>
        [.. (Sheet?.ExerciseIds ?? []).SelectMany(id => Board.Exercises.Where(entry => entry.Id == id))];

    private ExerciseEntry? Exercise => Exercises.Find(entry => entry.Id == _exerciseId) ?? Exercises.FirstOrDefault();

    private List<Tile> Students =>
    [
        .. Tiles.Where(tile => !tile.IsRemoved && Board.Group(_group)?.SessionIds.Contains(tile.SessionId) != false)
            .OrderBy(tile => tile.ListPosition ?? int.MaxValue),
    ];

    private Tile? Student => Students.Find(tile => tile.SessionId == _sessionId) ?? Students.FirstOrDefault();

    protected override void OnInitialized()
    {
        base.OnInitialized();
        _sessionId = SessionId;
        _exerciseId = ExerciseId;
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        var shownId = _machineId is null ? Student?.SessionId : null;
        if (shownId != _revealedId)
        {
            _revealedId = shownId;
            await js.Call("marking/marking.js", "revealStudent");
        }
    }

    protected override void OnWallChanged()
    {
        if (_reading.IsCompleted)
        {
            Observe(_reading = ReadChanged());
        }

        string[] gone = [.. _readAt.Keys.Where(sessionId => !Wall.View.Tiles.ContainsKey(sessionId))];
        if (Wall.View.Tiles.IsEmpty || gone.Length > 0)
        {
            Array.ForEach(gone, sessionId => _readAt.Remove(sessionId));
            StateHasChanged();
        }
    }

    // The stages also change when a corrected exercise is checked again, which the count of checks does not show.
    private static object News(Tile tile)
    {
        var stages = string.Concat(tile.Summary.Sheets?.All.SelectMany(sheet => sheet.Stages) ?? []);
        return (tile.Name, tile.Group, tile.IsRemoved, tile.Summary.Sheets?.Checked, stages);
    }

    private SheetMark? MarksOf(Tile tile) => _marks.GetValueOrDefault(tile.SessionId)?.Of(SheetId);

    private bool HasDraft(Tile tile) =>
        _drafts.Any(draft => draft.Key.SessionId == tile.SessionId && draft.Value.IsUnsaved);

    private MarkedWork? WorkOf(Sheet sheet, Tile student, ExerciseEntry exercise)
    {
        if (MarksOf(student)?.Of(exercise.Id) is not { } mark)
        {
            return null;
        }

        var key = (student.SessionId, exercise.Id);
        _drafts.TryAdd(key, new());
        var submissions = _marks[student.SessionId]!.Submissions.Where(submission => submission.ExerciseId == exercise.Id);
        return new(student.SessionId, sheet.For(student.SessionId, student.Group), exercise, mark, [.. submissions], _drafts[key]);
    }

    private async Task ReadChanged()
    {
        while (Tiles.Where(tile => !News(tile).Equals(_readAt.GetValueOrDefault(tile.SessionId))).ToList() is [_, ..] changed)
        {
            changed.ForEach(tile => _readAt[tile.SessionId] = News(tile));
            await Task.WhenAll(changed.Select(tile => Read(tile.SessionId)));
            StateHasChanged();
        }
    }

    private async Task Read(string sessionId) => _marks[sessionId] = await desk.TryRead(Class.Actor, sessionId);

    private void ChooseGroup(ChangeEventArgs change) => _group = change.Value as string ?? "";

    private Task MoveOnFrom(string sessionId) => sessionId == Student?.SessionId ? MoveStudent(1, focusesMark: true) : Task.CompletedTask;

    private Task MoveStudent(int by, bool focusesMark = false) =>
        Students.ElementAtOrDefault(Students.IndexOf(Student!) + by) is { } next
            ? Show(next.SessionId, Exercise?.Id, focusesMark)
            : Task.CompletedTask;

    private Task MoveExercise(int by) =>
        Student is { } student && Exercises.ElementAtOrDefault(Exercises.IndexOf(Exercise!) + by) is { } next
            ? Show(student.SessionId, next.Id)
            : Task.CompletedTask;

    // Another member of staff may have marked this student since the list was read.
    private Task Show(string sessionId, string? exerciseId, bool focusesMark = false)
    {
        _sessionId = sessionId;
        _exerciseId = exerciseId;
        _focusesMark = focusesMark;
        return Task.WhenAll(Read(sessionId), js.ShowAddress(MarkLinks.Page(Class.Id, SheetId, sessionId, exerciseId)));
    }
}
