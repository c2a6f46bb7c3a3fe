using Ens.Shared;

namespace Ens.Cli;

/// <summary>The grades as a table, for a terminal or a spreadsheet.</summary>
internal static class GradeTables
{
    public static void WriteText(TextWriter target, Exercise exercise, Grade[] grades)
    {
        var total = exercise.Cases.Count;
        string[][] rows =
        [
            [GradeText.File, GradeText.Passed, GradeText.Cases, GradeText.Note],
            .. grades.Select(grade => new[]
            {
                Printable(grade.File),
                "{0}/{1}".With(grade.Passed, total),
                string.Concat(exercise.Cases.Select((_, index) => grade.HasPassed(index) ? '+' : '-')),
                Printable(grade.Note),
            }),
        ];
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        foreach (var row in rows)
        {
            target.WriteLine(string.Join("  ", row.Zip(widths, (cell, width) => cell.PadRight(width))).TrimEnd());
        }

        target.WriteLine();
        target.WriteLine(GradeText.Summary.With(grades.Count(grade => grade.Passed == total), grades.Length));
    }

    public static void WriteCsv(TextWriter target, Exercise exercise, Grade[] grades, char separator)
    {
        string[] heading =
            [GradeText.File, GradeText.Passed, GradeText.Total, .. exercise.Cases.Select(@case => @case.Name), GradeText.Note];
        Spreadsheet.Write(target, grades.Select(Row).Prepend(heading), separator);

        string[] Row(Grade grade) =>
        [
            grade.File,
            "{0}".With(grade.Passed),
            "{0}".With(exercise.Cases.Count),
            .. exercise.Cases.Select((_, index) => grade.HasPassed(index) ? "1" : "0"),
            grade.Note,
        ];
    }

    // A student's file name, or a word quoted from their source, must not steer the terminal.
    private static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? '?' : c));
}
