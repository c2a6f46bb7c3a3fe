using System.Globalization;
using Ens.Shared;

namespace Ens.Cli;

/// <summary>The grades as a table, for a terminal or a spreadsheet. Students and points add columns only when they are used.</summary>
internal static class GradeTables
{
    // A longer cell pushes only its own row out of line.
    private const int WidestColumn = 200;

    public static void WriteText(TextWriter target, Exercise exercise, Grade[] grades)
    {
        var total = exercise.Cases.Count;
        var byStudent = grades[0].Student is not null;
        var namesakes = grades.CountBy(grade => grade.Student?.Name ?? "").ToDictionary();
        var rows = Table(
            grades,
            [
                new(GradeText.Student, grade => NameOf(grade.Student!), byStudent),
                new(GradeText.File, grade => byStudent ? grade.OwnName : grade.File),
                new(GradeText.Passed, grade => "{0}/{1}".With(grade.Passed, total), total > 0),
                new(GradeText.Points, Points, exercise.StatesPoints()),
                new(GradeText.Cases, Marks, total > 0),
                new(GradeText.Note, NoteOf),
            ]).ConvertAll(row => Array.ConvertAll(row, Printable));
        int[] widths = [.. rows[0].Select((_, column) => Math.Min(rows.Max(row => row[column].Length), WidestColumn))];
        foreach (var row in rows)
        {
            target.WriteLine(string.Join("  ", row.Zip(widths, (cell, width) => cell.PadRight(width))).TrimEnd());
        }

        target.WriteLine();
        target.WriteLine(Summary(exercise, grades));

        string NameOf(Student student) =>
            namesakes[student.Name] > 1 ? $"{student.Name} ({student.MoodleId ?? student.Path})" : student.Name;

        string Points(Grade grade) => $"{PointsValue.Write(grade.PointsEarned()) ?? "?"}/{PointsValue.Write(exercise.PointsPossible())}";

        string Marks(Grade grade) => string.Concat(exercise.Cases.Select((_, index) => grade.HasPassed(index) ? '+' : '-'));
    }

    public static void WriteCsv(TextWriter target, Exercise exercise, Grade[] grades, char separator)
    {
        Column[] columns =
        [
            new(GradeText.Student, grade => grade.Student!.Name, grades[0].Student is not null),
            new(GradeText.File, grade => grade.File),
            new(GradeText.Passed, grade => "{0}".With(grade.Passed)),
            new(GradeText.Total, _ => "{0}".With(exercise.Cases.Count)),
            .. exercise.Cases.Select((@case, index) => new Column(@case.Name, grade => grade.HasPassed(index) ? "1" : "0")),
            new(GradeText.Note, NoteOf),
            new(GradeText.Points, grade => Number(grade.PointsEarned()), exercise.StatesPoints()),
            new(GradeText.PointsPossible, _ => Number(exercise.PointsPossible()), exercise.StatesPoints()),
        ];
        Spreadsheet.Write(target, Table(grades, columns), separator);

        // The separator says which Excel the file is for, and that decides the decimal mark too.
        string Number(decimal? points) => PointsValue.Write(points)?.Replace(".", DecimalMark(), StringComparison.Ordinal) ?? "";

        string DecimalMark() => separator switch { ';' => ",", ',' => ".", _ => NumberFormatInfo.CurrentInfo.NumberDecimalSeparator };
    }

    private static string Summary(Exercise exercise, Grade[] grades) => exercise.Cases is []
        ? GradeText.SummaryByHand
        : GradeText.Summary.With(grades.Count(grade => grade.Passed == exercise.Cases.Count), grades.Length);

    private static List<string[]> Table(Grade[] grades, Column[] columns)
    {
        var shown = Array.FindAll(columns, column => column.IsShown);
        return [[.. shown.Select(column => column.Heading)], .. grades.Select(grade => Array.ConvertAll(shown, c => c.Cell(grade)))];
    }

    private static string NoteOf(Grade grade) => grade.Others is []
        ? grade.Note
        : $"{grade.Note} {GradeText.Others.With(string.Join(", ", grade.Others.Select(MoodleName.OwnNameOf)))}".TrimStart();

    // A student's file name, or a word quoted from their source, may hold escape sequences that a terminal would obey.
    private static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? '?' : c));

    private sealed record Column(string Heading, Func<Grade, string> Cell, bool IsShown = true);
}
