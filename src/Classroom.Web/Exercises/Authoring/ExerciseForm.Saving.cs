namespace Classroom.Web;

// Saving, and the two questions that can come first: a model solution that fails, and somebody else's edit.
public sealed partial class ExerciseForm
{
    private const string ChangedCode = "exercise-changed";

    // What the form held when Save was pressed, while a dialog asks about it.
    private Exercise? _toSave;
    private string? _solutionWarning;
    private (Exercise Exercise, string? Version)? _savedByAnother;

    private bool WasDeleted => ExerciseId is not null && Board.Exercises.All(entry => entry.Id != ExerciseId);

    private async Task Save()
    {
        if ((_toSave = await Validated()) is null)
        {
            return;
        }

        if (_toSave is { Solution: not null, Cases.Count: > 0 })
        {
            if (await RunSolution(_toSave, fill: false) is not { } result)
            {
                return;
            }

            if (result.Passed < result.Cases.Count)
            {
                _solutionWarning = SolutionWarning.Of(result);
                return;
            }
        }

        await SaveOver(Version);
    }

    private async Task SaveOver(string? version)
    {
        CloseQuestions();
        var id = WasDeleted ? null : ExerciseId;
        var result = await Class.SendQuietly(new ClassCommand.SaveExercise(ExerciseFile.Write(_toSave!), id) { BaseVersion = version });
        if (result.Refusal?.Code == ChangedCode)
        {
            var saved = await desk.Read(Class.Actor, Class.Id, id!);
            if (ExerciseChanges.Between(Exercise, saved) is [])
            {
                // It was saved again with no change, so nothing would be undone.
                await SaveOver(result.Value);
                return;
            }

            _savedByAnother = (saved, result.Value);
            _status = (result.Refusal.ToString(), "bad");
            return;
        }

        _isSaved = result.Refusal is null ? true : throw new RefusedException(result.Refusal);
        await Close();
    }

    private void CloseQuestions()
    {
        _solutionWarning = null;
        _savedByAnother = null;
    }
}
