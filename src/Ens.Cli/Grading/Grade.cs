namespace Ens.Cli;

/// <summary>One row of the results.</summary>
/// <param name="File">The file, as it was named. For a student with no program, where their files are.</param>
/// <param name="Result">Null when there was no program to check.</param>
/// <param name="Note">The first thing that is wrong; empty when every case passed.</param>
internal sealed record Grade(string File, ExerciseResult? Result, string Note)
{
    /// <summary>Null unless the rows are students.</summary>
    public Student? Student { get; init; }

    /// <summary>The name that the student gave the file that was taken; empty when none was.</summary>
    public string OwnName { get; init; } = "";

    /// <summary>The student's files that could as well have been taken.</summary>
    public IReadOnlyList<Entry> Others { get; init; } = [];

    public int Passed => Result?.Passed ?? 0;

    public static Grade Of(string path, ProgramFile file, Exercise exercise)
    {
        var result = (file.Source is { } source ? new ExerciseCheck(exercise, source) : new(exercise, file.Image!)).RunToEnd();
        return new(path, result, NoteOn(result, file));
    }

    public bool HasPassed(int caseIndex) => Result?.Cases[caseIndex].Passed == true;

    /// <summary>Null for a program that is marked by hand, which a 0 would misrepresent.</summary>
    public decimal? PointsEarned() => Result is { Cases: [] } ? null : Result?.PointsEarned ?? 0;

    private static string NoteOn(ExerciseResult result, ProgramFile file)
    {
        if (result.Diagnostics.FirstOrDefault(d => d.Severity == Severity.Error) is { } error)
        {
            var hint = MachineDetector.LooksLikeAnother(file.Machine, file.Source!);
            return $"{GradeText.AtLine.With(error.Line, error.Message)} {hint}".TrimEnd();
        }

        if (result.BrokenRules() is { Count: > 0 } rules)
        {
            return string.Join(
                ' ', rules.Select(rule => rule.Line is { } line ? GradeText.AtLine.With(line, rule.Message) : rule.Message.ToString()));
        }

        return result.Cases.FirstOrDefault(@case => !@case.Passed) is { } failed ? $"{failed.Name}: {failed.Reason()}" : "";
    }
}
