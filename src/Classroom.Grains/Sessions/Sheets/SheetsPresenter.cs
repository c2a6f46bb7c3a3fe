namespace Classroom.Grains;

/// <summary>Makes a session's <see cref="SheetsView"/>, and reads the statement of the current exercise for it.</summary>
/// <param name="changed">Called when a statement has been read.</param>
internal sealed class SheetsPresenter(
    SessionSheets sheets, SessionSubmissions submissions, SessionMarks marks, Library library, Action changed, TimeProvider time)
{
    private Inputs? _madeFrom;
    private SheetsView _view = SheetsView.None;
    private ExerciseSheet? _statement;
    private bool _isReading;

    /// <summary>It keeps its instance until what it is made from changes, because every command captures it.</summary>
    public SheetsView View
    {
        get
        {
            if (sheets.Assigned.Count == 0)
            {
                return SheetsView.None;
            }

            var now = time.GetUtcNow();
            var timesPassed = sheets.Assigned.Sum(sheet => (int)sheet.StateAt(now));
            var inputs = new Inputs(sheets.Assigned, timesPassed, submissions.Stored, library.Assignments, sheets.OwnExercise, _statement);
            if (inputs != _madeFrom)
            {
                _madeFrom = inputs;
                _view = Make(now);
            }

            return _view;
        }
    }

    /// <summary>Null until the present version of the current exercise has been read.</summary>
    public ExerciseSheet? CurrentStatement =>
        sheets.Current is { } current && (current.Id, current.Version) == (_statement?.Id, _statement?.Version) ? _statement : null;

    public SheetsSummary? Summary() => View is { All.Count: > 0 } view
        ? new(view.All.Select(sheet => Progress(sheet, view.CurrentId)).ToValueList(), view.CurrentId, submissions.CountChecked())
        : null;

    /// <summary>Takes an exercise that a command has just read, so that its statement comes in the same frame as its program.</summary>
    public void Show(VersionedExercise fetched) => _statement = ExerciseSheet.Of(fetched.Entry, fetched.Exercise);

    /// <summary>Reads the current exercise if it is another one, or has been edited. The session's timer repeats a failed read.</summary>
    /// <param name="isShared">True when a link shows it. Otherwise a class with no sheets gives its statement only on the board.</param>
    public async Task ReadStatement(bool isShared)
    {
        var isNeeded = isShared || sheets.Assigned.Count > 0;
        if (_isReading || !isNeeded || sheets.Current is not { } current || current.Version == _statement?.Version)
        {
            return;
        }

        _isReading = true;
        try
        {
            await Task.Yield();
            var fetched = await submissions.Fetch(current.Id);
            if (fetched.Entry.Id == sheets.Current?.Id)
            {
                Show(fetched);
                changed();
            }
        }
        finally
        {
            _isReading = false;
        }
    }

    private static SheetProgress Progress(SheetView sheet, string? currentId)
    {
        var number = sheet.Items.Select(item => item.ExerciseId).ToList().IndexOf(currentId ?? "") + 1;
        return new(sheet.Id, sheet.Items.Select(item => item.Stage).ToValueList(), number > 0 ? number : null);
    }

    private SheetsView Make(DateTimeOffset now)
    {
        var shown = submissions.Shown().ToLookup(submission => submission.ExerciseId);
        var opened = sheets.Shown().Select(Present).ToValueList();
        return opened.Count == 0 ? SheetsView.None : new(opened)
        {
            CurrentId = sheets.Current?.Id,
            Exercise = _statement?.Id == sheets.Current?.Id ? _statement : null,
            IsExerciseProgram = sheets.OwnExercise is not null,
        };

        SheetView Present(Sheet sheet)
        {
            var items = sheet.ExerciseIds.Select(id => Item(sheet, sheets.Entry(id)!, [.. shown[id]]));
            return new(sheet.Id, sheet.Title, sheet.StateAt(now), items.ToValueList())
            {
                DueAt = sheet.DueAt,
                AcceptsLate = sheet.AcceptsLate,
                IsExam = sheet.IsExam,
                Mark = marks.Released(sheet.Id),
            };
        }
    }

    private SheetItem Item(Sheet sheet, ExerciseEntry exercise, Submission[] submitted)
    {
        var program = library.ProgramFor(exercise.Id);
        var best = Submission.Best(submitted)?.Score;
        var onTime = Submission.Best(sheet.OnTime(submitted, exercise.Id))?.Score;
        var stage = best switch
        {
            null => program is null && submitted is [] ? ExerciseStage.NotStarted : ExerciseStage.Started,
            { IsPerfect: true } => ExerciseStage.Done,
            { Passed: 0 } => ExerciseStage.Failing,
            _ => ExerciseStage.Partial,
        };
        return new(exercise.Id, exercise.Title, exercise.Machine, stage)
        {
            Program = program?.Name,
            Best = onTime,
            BestLate = onTime is null || best?.Earned() > onTime.Earned() ? best : null,
        };
    }

    /// <param name="Sheets">A new instance whenever the session's rules are replaced.</param>
    /// <param name="TimesPassed">Grows at each opening and each due time.</param>
    private readonly record struct Inputs(
        IReadOnlyList<Sheet> Sheets,
        int TimesPassed,
        StoredSubmissions Submissions,
        IReadOnlyList<ExerciseProgram> Programs,
        ExerciseEntry? OwnExercise,
        ExerciseSheet? Statement);
}
