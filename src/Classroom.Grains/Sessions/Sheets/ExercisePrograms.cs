namespace Classroom.Grains;

/// <summary>Keeps one program for each exercise: opens it, starts it again, and says which text a check submits.</summary>
internal sealed class ExercisePrograms(SessionSheets sheets, Workspace workspace)
{
    private Library Library => workspace.Library;

    public void Open(FileControls files, VersionedExercise fetched)
    {
        var exercise = sheets.Demand(fetched.Entry.Id);
        var left = workspace.Name;

        // A program with no exercise was being shown beside the class's open exercise, so choosing that one must lead back to it.
        var isLooseWork = Library.ExerciseOf(left) is null && !string.IsNullOrWhiteSpace(workspace.Source.Text);
        var leftExercise = isLooseWork ? sheets.OpenExercise : null;
        if (Library.ProgramFor(exercise.Id) is { } program)
        {
            files.Switch(program.Name);
        }
        else
        {
            files.OpenStarterAsNew(new(exercise.Title, fetched.Exercise.Starter), MachineSetup.Find(exercise.Machine));
            Library.Assign(new(exercise.Id, workspace.Name, workspace.Source.Revision));
        }

        if (leftExercise is not null && Library.ProgramFor(leftExercise.Id) is null && !sheets.Holding(leftExercise.Id).Any())
        {
            Library.Assign(new(leftExercise.Id, left));
        }
    }

    /// <summary>An exercise's own program goes back to the starter code. Any other program is left, and the code opens beside it.</summary>
    public void OpenStarter(FileControls files, VersionedExercise fetched)
    {
        var exercise = sheets.Demand(fetched.Entry.Id);
        if (sheets.OwnExercise?.Id == exercise.Id)
        {
            files.Restart(fetched.Exercise.Starter);
            Library.Assign(new(exercise.Id, workspace.Name, workspace.Source.Revision));
        }
        else
        {
            files.OpenAsOwnProgram(new(exercise.Title, fetched.Exercise.Starter));
        }
    }

    public void UseOpenProgram(VersionedExercise fetched)
    {
        var exercise = sheets.Demand(fetched.Entry.Id);
        if (sheets.OwnExercise is { } own && own.Id != exercise.Id && sheets.Holding(own.Id).Any())
        {
            throw new RefusedException("program-has-exercise", own.Title);
        }

        var starter = SourceText.Of(workspace.Clean(fetched.Exercise.Starter));
        Library.Keep(workspace.Name, workspace.Source.Text, mayRefuse: false, writtenAt: workspace.WrittenAt);
        Library.Assign(new(exercise.Id, workspace.Name, starter.Revision));
    }

    /// <summary>The open program, unless it belongs to another exercise and this one has a program too.</summary>
    public SourceFile ToSubmit(string? exerciseId) =>
        exerciseId is not null && sheets.OwnExercise is { } own && own.Id != exerciseId && Library.ProgramFor(exerciseId) is { } program
            ? Library.Newest(program.Name)
            : new(workspace.Name, workspace.Source.Text);
}
