namespace Classroom.Grains;

/// <summary>Makes a session's <see cref="SharedExercise"/>. It is empty unless a share link shows the exercise.</summary>
internal sealed class ExerciseSharing(Session session, TimeProvider time)
{
    private (ExerciseSheet? Exercise, ChecksView? Checks) _madeFrom;
    private SharedExercise _view = SharedExercise.None;

    /// <summary>It keeps its instance until what it is made from changes, because every command captures it.</summary>
    public SharedExercise View()
    {
        if (!session.Links.ShowExercise() || session.Presenter.CurrentStatement is not { } exercise || IsKeptByExam(exercise.Id))
        {
            return SharedExercise.None;
        }

        var checks = session.Submissions.View;
        if (_madeFrom != (exercise, checks))
        {
            _madeFrom = (exercise, checks);
            _view = SharedExercise.Of(exercise, checks);
        }

        return _view;
    }

    // Other students may sit the exam later than this one, so its exercises stay out of links until its marks are released.
    private bool IsKeptByExam(string exerciseId) => session.Access.RunningExams.Count > 0
        || session.Sheets.Holding(exerciseId)
            .Any(sheet => sheet is { IsExam: true, IsReleased: false } && sheet.StateAt(time.GetUtcNow()) != SheetState.NotOpen);
}
