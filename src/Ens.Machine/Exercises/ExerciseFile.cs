using System.Globalization;
using System.Text;

namespace Ens.Machine;

/// <summary>What reading an exercise file gave.</summary>
/// <param name="Exercise">The exercise, or null when there are errors.</param>
/// <param name="Diagnostics">Errors and warnings, in line order.</param>
public sealed record ExerciseReading(Exercise? Exercise, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>An exercise as one text file that people can edit. <see cref="SourceReader"/> turns its bytes into text.</summary>
public static class ExerciseFile
{
    /// <summary>The file's extension, with the dot.</summary>
    public const string Extension = ".exercise";

    internal const string Version = "1";

    /// <summary>Reads and validates an exercise. A mistake gives a diagnostic with its line, never an exception.</summary>
    public static ExerciseReading Read(string text) => new ExerciseReader(text).Validated();

    /// <summary>The text from which <see cref="Read"/> gets the same exercise.</summary>
    public static string Write(Exercise exercise)
    {
        var file = new StringBuilder();
        Put(Fields.Format, Version);
        Put(Fields.Title, exercise.Title);
        Put(Fields.Machine, exercise.Machine);
        PutEach(Fields.Setting, exercise.Settings.Select(setting => $"{setting.Key} = {setting.Value}".TrimEnd()));
        Put(Fields.Seed, exercise.Seed == 0 ? null : exercise.Seed.ToString(CultureInfo.InvariantCulture));
        Put(Fields.Points, PointsValue.Write(exercise.Points));
        Put(Fields.Forbid, exercise.Forbidden is [] ? null : string.Join(", ", exercise.Forbidden));
        Put(Fields.Require, exercise.Required is [] ? null : string.Join(", ", exercise.Required));
        PutApart(Fields.Statement, exercise.Statement == "" ? null : exercise.Statement);
        PutApart(Fields.Starter, exercise.Starter == "" ? null : exercise.Starter);
        PutApart(Fields.Solution, exercise.Solution);
        foreach (var @case in exercise.Cases)
        {
            PutApart(Fields.Case, @case.Name);
            Put(Fields.Hidden, @case.Hidden ? "yes" : null);
            Put(Fields.Points, PointsValue.Write(@case.Points));
            Put(Fields.Steps, @case.StepLimit?.ToString(CultureInfo.InvariantCulture));
            PutEach(Fields.Set, @case.Initial.Select(place => place.ToString()));
            Put(Fields.Input, @case.Input == "" ? null : @case.Input);
            Put(Fields.Output, @case.Output);
            Put(Fields.Exact, @case.ExactWhiteSpace ? "yes" : null);
            PutEach(Fields.Expect, @case.Expected.Select(place => place.ToString()));
            PutEach(Fields.Ends, Fields.Endings.Where(end => end.Value == @case.Ending).Select(end => end.Key).Except(["halted"]));
        }

        return file.ToString();

        void Put(string name, string? value) => PutEach(name, value is null ? [] : [value]);

        void PutApart(string name, string? value)
        {
            file.Append(value is null ? "" : "\n");
            Put(name, value);
        }

        void PutEach(string name, IEnumerable<string> values)
        {
            foreach (var value in values)
            {
                FieldSyntax.Write(file, name, value);
            }
        }
    }
}
