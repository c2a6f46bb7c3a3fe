using System.Globalization;
using Ens.Machine;
using static Classroom.Grains.ClassCommand;

namespace Classroom.Grains;

/// <summary>The class's exercises.</summary>
internal static class ExerciseHandlers
{
    public static ClassHandlers AddExercises(this ClassHandlers handlers) => handlers
        .On<SaveExercise>(Save)
        .OnExercises<DeleteExercise>((classroom, delete) => classroom.Exercises.Without(delete.ExerciseId))
        .OnChange<OpenExercise>((call, open) => call.Class with
        {
            Exercises = call.Class.Exercises.Opening(open.ExerciseId, call.Class.Setup!).CheckedForExams(call.Now),
        })
        .OnExercises<CloseExercise>((classroom, _) => classroom.Exercises with { OpenId = null });

    private static ClassHandlers OnExercises<T>(this ClassHandlers handlers, Func<StoredClassroom, T, StoredExercises> change)
        where T : ClassCommand => handlers.OnChange<T>((call, command) => call.Class with { Exercises = change(call.Class, command) });

    private static async Task<CommandResult> Save(ClassCall call, SaveExercise save)
    {
        var (exercise, diagnostics) = await new ExerciseChecker(call.Services).Read(save.Text);
        if (exercise is null)
        {
            var mistake = diagnostics.First(diagnostic => diagnostic.Severity == Severity.Error);
            return new(mistake.Message, mistake.Line.ToString(CultureInfo.InvariantCulture));
        }

        call.DemandAllowed();
        var classroom = call.Class;
        var replaced = save.ExerciseId is null ? null : classroom.Exercises.Entry(save.ExerciseId);
        if (replaced is not null && save.BaseVersion is not null && save.BaseVersion != replaced.Version)
        {
            return new(new("exercise-changed", replaced.Title), replaced.Version);
        }

        var id = replaced?.Id ?? Secret.NewId();
        var exercises = classroom.Exercises.With(id, exercise, call.Services.Limits).ClosedUnlessFor(classroom.Setup!.Definition());
        return await call.Commit(classroom with { Exercises = exercises }, id);
    }
}
