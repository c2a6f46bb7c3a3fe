using Microsoft.AspNetCore.Components.Forms;

namespace Classroom.Web;

/// <summary>Adds an exercise from its file, or lists the file's mistakes by line.</summary>
public sealed partial class ExerciseImport(ExerciseDesk desk, Limits limits)
{
    private const int MostBytesPerCharacter = 4;

    private readonly CancellationTokenSource _closed = new();
    private int _imports;
    private string _fileName = "";
    private IReadOnlyList<Diagnostic> _diagnostics = [];
    private Message? _refusal;
    private bool _isImported;
    private string? _solutionWarning;
    private (ExerciseEntry Entry, string Text)? _replacing;

    // A cancelled task ends an event handler without an error, so closing the page just ends the import.
    public override void Dispose()
    {
        _closed.Cancel();
        base.Dispose();
    }

    private async Task Import(InputFileChangeEventArgs chosen)
    {
        if (chosen.FileCount == 1)
        {
            _fileName = chosen.File.Name;
            _diagnostics = [];
            _refusal = null;
            _solutionWarning = null;
            _isImported = false;
            _refusal = await Attempt.Refusal(async () => await Save(await Read(chosen.File)));
            _imports++;
        }
    }

    private void Replaced()
    {
        _replacing = null;
        _isImported = true;
    }

    private async Task<string> Read(IBrowserFile file)
    {
        var most = new SourceLimits { Bytes = MostBytesPerCharacter * limits.ExerciseCharacters, Lines = int.MaxValue };
        if (file.Size > most.Bytes)
        {
            throw new RefusedException("exercise-too-large", limits.ExerciseCharacters);
        }

        try
        {
            var bytes = await file.ReadUpTo(most.Bytes);
            return SourceReader.Decode(bytes, most);
        }
        catch (BadInputException bad)
        {
            throw new RefusedException(bad.Reason);
        }
    }

    private async Task Save(string text)
    {
        (var exercise, _diagnostics) = await desk.Parse(Class.Actor, Class.Id, text);
        if (exercise is null)
        {
            return;
        }

        if (exercise is { Solution: not null, Cases.Count: > 0 })
        {
            _solutionWarning = SolutionWarning.Of((await desk.RunSolution(Class.Actor, Class.Id, exercise, _closed.Token)).Result);
        }

        if (Board.Exercises.FirstOrDefault(entry => entry.Title.Equals(exercise.Title, StringComparison.OrdinalIgnoreCase)) is { } namesake)
        {
            _replacing = (namesake, text);
            return;
        }

        var result = await Class.SendQuietly(new ClassCommand.SaveExercise(text));
        _isImported = result.Refusal is null ? true : throw new RefusedException(result.Refusal);
    }
}
