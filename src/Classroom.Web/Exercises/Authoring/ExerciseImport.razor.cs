using Microsoft.AspNetCore.Components.Forms;

namespace Classroom.Web;

/// <summary>Adds an exercise from its file, or lists the file's mistakes by line.</summary>
public sealed partial class ExerciseImport(ExerciseDesk desk, Limits limits)
{
    private int _imports;
    private string _fileName = "";
    private IReadOnlyList<Diagnostic> _diagnostics = [];
    private Message? _refusal;
    private bool _isImported;
    private (ExerciseEntry Entry, string Text)? _replacing;

    private async Task Import(InputFileChangeEventArgs chosen)
    {
        if (chosen.FileCount == 1)
        {
            (_fileName, _diagnostics, _refusal, _isImported) = (chosen.File.Name, [], null, false);
            _refusal = await Attempt.Refusal(async () => await Save(await Read(chosen.File)));
            _imports++;
        }
    }

    private async Task<string> Read(IBrowserFile file)
    {
        // A character takes at most four bytes.
        var most = new SourceLimits { Bytes = 4 * limits.ExerciseCharacters, Lines = int.MaxValue };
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

        if (Board.Exercises.FirstOrDefault(entry => entry.Title.Equals(exercise.Title, StringComparison.OrdinalIgnoreCase)) is { } namesake)
        {
            _replacing = (namesake, text);
            return;
        }

        var result = await Class.SendQuietly(new ClassCommand.SaveExercise(text));
        _isImported = result.Refusal is null ? true : throw new RefusedException(result.Refusal);
    }
}
