using System.Globalization;

namespace Classroom.Web;

/// <summary>Compares two versions of an exercise, field by field.</summary>
internal static class ExerciseChanges
{
    /// <summary>Each field that differs, without the lines at its start and end that both versions share.</summary>
    public static List<(string Label, string Before, string After)> Between(Exercise before, Exercise after)
    {
        (string Label, Func<Exercise, string?> Text)[] fields =
        [
            (AuthoringText.Title, exercise => exercise.Title),
            (ClassText.Machine, exercise => MachineSetup.Find(exercise.Machine).Name),
            (AuthoringText.Statement, exercise => exercise.Statement),
            (ExerciseText.Starter, exercise => exercise.Starter),
            (AuthoringText.Solution, exercise => exercise.Solution),
            (AuthoringText.MachineSettings, exercise => string.Join('\n', exercise.Settings.Select(s => $"{s.Key} = {s.Value}").Order())),
            (AuthoringText.Seed, exercise => exercise.Seed.ToString(CultureInfo.InvariantCulture)),
            (AuthoringText.ExercisePoints, exercise => PointsValue.Write(exercise.Points)),
            (AuthoringText.Forbidden, exercise => string.Join(", ", exercise.Forbidden)),
            (AuthoringText.Required, exercise => string.Join(", ", exercise.Required)),
            (ExerciseText.Cases, exercise => string.Join('\n', exercise.Cases.Select(@case => @case.Name))),
            .. before.Cases.Concat(after.Cases).Select(@case => @case.Name).Distinct().Select(CaseCalled),
        ];
        return
        [
            .. fields.Select(field => (field.Label, Before: field.Text(before) ?? "", After: field.Text(after) ?? ""))
                .Where(field => field.Before != field.After)
                .Select(WithoutSharedLines),
        ];
    }

    private static (string, Func<Exercise, string?>) CaseCalled(string name) =>
        (name, exercise => exercise.Cases.FirstOrDefault(@case => @case.Name == name) is { } found ? AsInTheFile(found) : null);

    // In a file, an empty line comes before each case.
    private static string AsInTheFile(ExerciseCase @case) =>
        ExerciseFile.Write(new() { Cases = [@case] }).Split("\n\n", 2)[1].TrimEnd('\n');

    private static (string, string, string) WithoutSharedLines((string Label, string Before, string After) field)
    {
        var before = field.Before.Split('\n');
        var after = field.After.Split('\n');
        var head = Shared(before, after);
        var tail = Shared(Enumerable.Reverse(before[head..]), Enumerable.Reverse(after[head..]));
        return (field.Label, string.Join('\n', before[head..^tail]), string.Join('\n', after[head..^tail]));
    }

    private static int Shared(IEnumerable<string> one, IEnumerable<string> other) =>
        one.Zip(other).TakeWhile(pair => pair.First == pair.Second).Count();
}
