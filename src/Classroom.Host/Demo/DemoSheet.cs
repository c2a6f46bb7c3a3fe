using System.Globalization;
using Classroom.Grains;
using Ens.Machine;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Host.Demo;

/// <summary>The demo's sheet, made of the exercises that come with the default machine, and each student's work on it.</summary>
internal sealed class DemoSheet(IReadOnlyList<(string Id, Exercise Exercise)> exercises)
{
    private static readonly TimeSpan _dueIn = TimeSpan.FromDays(7);

    public static async Task<DemoSheet> Add(Classrooms classrooms, Actor instructor, string classId, DateTimeOffset now)
    {
        List<(string Id, Exercise Exercise)> exercises = [];
        var language = CultureInfo.CurrentUICulture.TwoLetterISOLanguageName;
        foreach (var exercise in Examples.ExercisesInLanguage(MachineCatalogue.Default, language))
        {
            exercises.Add((await Send(new ClassCommand.SaveExercise(ExerciseFile.Write(exercise))), exercise));
        }

        var wholeHour = now.AddTicks(-(now.UtcTicks % TimeSpan.TicksPerHour));
        await Send(new ClassCommand.SaveSheet(DemoText.SheetTitle, [.. exercises.Select(saved => saved.Id)], DueAt: wholeHour + _dueIn));
        return new(exercises);

        async Task<string> Send(ClassCommand command)
        {
            var result = await classrooms.Send(instructor, classId, command);
            return result.Refusal is { } refusal ? throw new RefusedException(refusal) : result.Value!;
        }
    }

    /// <summary>The student solves some exercises, checks the next one unchanged, and then opens the program of their part.</summary>
    public IEnumerable<SessionCommand> OpeningMoves(int student, DemoPart part)
    {
        // A student whose part is the sum is still on the first exercise, which asks for one.
        var isOnFirst = part.Program.Name.Contains("sum", StringComparison.Ordinal);
        var solved = isOnFirst ? 0 : 1 + (student % exercises.Count);
        foreach (var (index, (id, exercise)) in exercises.Take(solved + 1).Index())
        {
            yield return new OpenExerciseProgram(id);
            if (index < solved)
            {
                yield return new SetSource(exercise.Solution!);
            }

            yield return new Check();
        }

        yield return new OpenSource(part.Program.Name, part.Program.Source);
        if (isOnFirst)
        {
            yield return new UseForExercise(exercises[0].Id);
        }
    }
}
