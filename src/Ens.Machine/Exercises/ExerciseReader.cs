using System.Collections.Immutable;

namespace Ens.Machine;

/// <summary>Builds an exercise from a file's fields, and remembers where each was so that a problem can name its line.</summary>
internal sealed class ExerciseReader
{
    private readonly List<Diagnostic> _diagnostics = [];
    private readonly Dictionary<(int? Case, string Name), List<Field>> _fields = [];
    private readonly Dictionary<string, string> _settings = [];
    private readonly List<ExerciseCase> _cases = [];

    public ExerciseReader(string text)
    {
        Exercise = new() { Settings = _settings, Cases = _cases };
        foreach (var field in FieldSyntax.Read(text, Complain))
        {
            try
            {
                Take(field with { Name = field.Name.ToLowerInvariant() });
            }
            catch (BadInputException bad)
            {
                Complain(field.Line, bad.Reason);
            }
        }
    }

    /// <summary>What was read, valid or not.</summary>
    public Exercise Exercise { get; private set; }

    public ExerciseReading Validated()
    {
        // After a syntax error, validation would report as missing the fields that could not be read.
        if (_diagnostics.Count == 0)
        {
            _diagnostics.AddRange(
                Exercise.Validate().Select(problem => new Diagnostic(problem.Severity, LineOf(problem), 1, 1, problem.Message)));
        }

        var shown = _diagnostics.OrderBy(d => d.Severity).Take(SourceLimits.Default.Diagnostics).OrderBy(d => d.Line);
        return new(_diagnostics.Any(d => d.Severity == Severity.Error) ? null : Exercise, [.. shown]);
    }

    private static long Number(string text, long least, long most) => PlaceValues.ParseNumber(text) switch
    {
        null => throw new BadInputException(new("bad-number", text)),
        { } number when number < least || number > most => throw new BadInputException(new("out-of-range", number, least, most)),
        { } number => number,
    };

    private static T Choice<T>(string word, Dictionary<string, T> choices) =>
        choices.TryGetValue(word, out var choice) ? choice : throw new BadInputException(Fields.NotAChoice(word, choices.Keys));

    // An immutable list grows without being copied, however many lines a file has.
    private static ImmutableList<PlaceValues> And(IReadOnlyList<PlaceValues> places, string text) =>
        places.ToImmutableList().Add(PlaceValues.Parse(text));

    private static ImmutableList<string> And(IReadOnlyList<string> mnemonics, string text) =>
        mnemonics.ToImmutableList().AddRange(Mnemonics(text));

    private static string[] Mnemonics(string text) =>
        text.ToUpperInvariant().Split([',', ' ', '\t', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static ExerciseCase With(ExerciseCase @case, Field field) => field.Name switch
    {
        Fields.Case => @case with { Name = field.Value },
        Fields.Hidden => @case with { Hidden = Choice(field.Value, Fields.Answers) },
        Fields.Points => @case with { Points = PointsValue.Parse(field.Value) },
        Fields.Steps => @case with { StepLimit = Number(field.Value, 1, ExerciseRules.MostSteps) },
        Fields.Input => @case with { Input = field.Value },
        Fields.Set => @case with { Initial = And(@case.Initial, field.Value) },
        Fields.Output => @case with { Output = field.Value },
        Fields.Exact => @case with { ExactWhiteSpace = Choice(field.Value, Fields.Answers) },
        Fields.Expect => @case with { Expected = And(@case.Expected, field.Value) },
        _ => @case with { Ending = Choice(field.Value, Fields.Endings) },
    };

    private void Take(Field field)
    {
        if (field.Name == Fields.Case)
        {
            _cases.Add(new());
        }

        // The exercise and its cases both have points: those above the first case are the exercise's.
        if (Fields.OfExercise.Contains(field.Name) && (field.Name != Fields.Points || _cases.Count == 0))
        {
            Remember(null, field);
            Exercise = With(Exercise, field);
        }
        else if (Fields.OfCase.Contains(field.Name))
        {
            var last = _cases.Count > 0 ? _cases.Count - 1 : throw new BadInputException(new("exercise.outside-case", field.Name));
            Remember(last, field);
            _cases[^1] = With(_cases[^1], field);
        }
        else
        {
            throw new BadInputException(
                new("exercise.no-such-field", field.Name, string.Join(", ", Fields.OfExercise.Union(Fields.OfCase))));
        }
    }

    private Exercise With(Exercise exercise, Field field) => field.Name switch
    {
        Fields.Format =>
            field.Value == ExerciseFile.Version ? exercise : throw new BadInputException(new("exercise.newer-format", field.Value)),
        Fields.Title => exercise with { Title = field.Value },
        Fields.Machine => exercise with { Machine = MachineCatalogue.Find(field.Value)?.Id ?? field.Value },
        Fields.Seed => exercise with { Seed = (int)Number(field.Value, int.MinValue, int.MaxValue) },
        Fields.Points => exercise with { Points = PointsValue.Parse(field.Value) },
        Fields.Forbid => exercise with { Forbidden = And(exercise.Forbidden, field.Value) },
        Fields.Require => exercise with { Required = And(exercise.Required, field.Value) },
        Fields.Statement => exercise with { Statement = field.Value },
        Fields.Starter => exercise with { Starter = field.Value },
        Fields.Solution => exercise with { Solution = field.Value },
        _ => field.Value.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var value] && _settings.TryAdd(name, value)
            ? exercise
            : throw new BadInputException(new("exercise.bad-setting")),
    };

    private void Remember(int? @case, Field field)
    {
        if (!_fields.TryGetValue((@case, field.Name), out var earlier))
        {
            _fields[(@case, field.Name)] = [field];
        }
        else
        {
            earlier.Add(field.Name is Fields.Setting or Fields.Set or Fields.Expect or Fields.Forbid or Fields.Require
                ? field
                : throw new BadInputException(new("exercise.repeated-field", field.Name, earlier[0].Line)));
        }
    }

    private int LineOf(ExerciseProblem problem) => _fields.GetValueOrDefault((problem.Case, problem.Field)) switch
    {
        null => 1,
        [var source] when problem.Field == Fields.Solution => source.ValueLine + (source.ValueLine == source.Line ? 0 : problem.Item),
        var lists when problem.Field is Fields.Forbid or Fields.Require =>
            lists.SelectMany(list => Mnemonics(list.Value).Select(_ => list.Line)).ElementAt(problem.Item),
        var fields => fields[problem.Item].Line,
    };

    private void Complain(int line, Message message) => _diagnostics.Add(new(Severity.Error, line, 1, 1, message));
}
