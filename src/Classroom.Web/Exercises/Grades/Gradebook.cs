using System.Globalization;

namespace Classroom.Web;

/// <summary>Each student's best submissions, as the rows of a spreadsheet. Someone who submitted nothing has blanks, not zeros.</summary>
internal static class Gradebook
{
    public static IEnumerable<string[]> OfClass(IReadOnlyList<ExerciseEntry> exercises, IReadOnlyList<StudentSubmissions> students)
    {
        var details = DetailColumns(students);
        yield return
        [
            ClassText.StudentName,
            .. exercises.Select(exercise => GradesText.OutOf.With(exercise.Title, exercise.Cases)),
            GradesText.OutOf.With(GradesText.Total, exercises.Sum(exercise => exercise.Cases)),
            GradesText.Note,
            .. details.Select(column => column.Header),
        ];
        foreach (var student in students)
        {
            int?[] passed = [.. exercises.Select(exercise => Submission.Best(student.To(exercise.Id))?.Score?.Passed)];
            var total = passed.Any(cases => cases is not null) ? passed.Sum() : null;
            yield return
            [
                student.Name,
                .. passed.Select(Cell),
                Cell(total),
                NoteOn(student, student.Submissions ?? []),
                .. details.Select(column => column.Of(student) ?? ""),
            ];
        }
    }

    public static IEnumerable<string[]> OfExercise(string exerciseId, Exercise exercise, IReadOnlyList<StudentSubmissions> students)
    {
        var details = DetailColumns(students);
        yield return
        [
            ClassText.StudentName,
            GradesText.Passed,
            GradesText.Total,
            .. exercise.Cases.Select(@case => @case.Name),
            ExerciseText.Submissions,
            GradesText.BestAtUtc,
            GradesText.Note,
            .. details.Select(column => column.Header),
        ];
        foreach (var student in students)
        {
            var submissions = student.To(exerciseId);
            var best = Submission.Best(submissions);
            yield return
            [
                student.Name,
                Cell(best?.Score?.Passed),
                Cell(exercise.Cases.Count),
                .. exercise.Cases.Select((_, index) => best?.Score is not { } score ? "" : score.HasPassed(index) ? "1" : "0"),
                Cell(submissions.LastOrDefault()?.Number),
                best?.At.UtcDateTime.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture) ?? "",
                NoteOn(student, submissions),
                .. details.Select(column => column.Of(student) ?? ""),
            ];
        }
    }

    /// <summary>A student's submissions to one exercise, oldest first.</summary>
    public static Submission[] To(this StudentSubmissions student, string exerciseId) =>
        [.. (student.Submissions ?? []).Where(submission => submission.ExerciseId == exerciseId)];

    /// <summary>A note that says why the row's score may still change.</summary>
    public static string NoteOn(StudentSubmissions student, IEnumerable<Submission> submissions) =>
        student.Submissions is null ? GradesText.Unread
        : submissions.Any(submission => submission.Score is null) ? GradesText.StillChecking
        : student.IsRemoved ? GradesText.Removed
        : "";

    /// <summary>Each comes last, and only when some student has one, so the other columns are the same in every class.</summary>
    private static DetailColumn[] DetailColumns(IReadOnlyList<StudentSubmissions> students)
    {
        DetailColumn[] all = [new(ClassText.StudentId, student => student.StudentId), new(ClassText.Group, student => student.Group)];
        return [.. all.Where(column => students.Any(student => column.Of(student) is not null))];
    }

    private static string Cell(int? number) => number?.ToString(CultureInfo.InvariantCulture) ?? "";

    private sealed record DetailColumn(string Header, Func<StudentSubmissions, string?> Of);
}
