using System.Globalization;
using System.Text.Json;

namespace Classroom.Web;

/// <summary>
/// An exercise as the texts of its form, valid or not. A field has its name in the exercise file, and a case's starts
/// with a key that stays the same when other cases come and go.
/// </summary>
internal sealed class ExerciseDraft
{
    private const string Yes = "yes";

    private readonly Dictionary<string, string> _fields = [];
    private readonly List<int> _cases = [];
    private readonly List<(string Field, Severity Severity, string Text)> _notes = [];
    private int _lastKey;

    public ExerciseDraft(Exercise exercise)
    {
        (this["title"], this["machine"], this["seed"]) = (exercise.Title, exercise.Machine, Text(exercise.Seed));
        (this["statement"], this["starter"], this["solution"]) = (exercise.Statement, exercise.Starter, exercise.Solution ?? "");
        this["points"] = PointsValue.Write(exercise.Points) ?? "";
        this["forbid"] = string.Join(", ", exercise.Forbidden);
        this["require"] = string.Join(", ", exercise.Required);
        foreach (var (name, value) in exercise.Settings)
        {
            this[SettingField(name)] = value;
        }

        foreach (var @case in exercise.Cases)
        {
            Add(@case);
        }
    }

    public IReadOnlyList<int> Cases => _cases;

    public MachineDefinition Machine => MachineCatalogue.Find(this["machine"]) ?? MachineCatalogue.Default;

    public int Errors => _notes.Count(note => note.Severity == Severity.Error);

    /// <summary>True once anything differs from what the form opened with.</summary>
    public bool IsChanged { get; private set; }

    public bool UsesPointsOrRules =>
        _cases.Count == 0 || _cases.Select(key => Field(key, "points")).Concat(["points", "forbid", "require"]).Any(f => this[f] != "");

    public string this[string field]
    {
        get => _fields.GetValueOrDefault(field, "");
        private set => _fields[field] = value;
    }

    /// <summary>The draft that a form opens with. An exercise that is not marked by hand starts with one case.</summary>
    /// <param name="typed">The texts of the same form before a reload, which replace the exercise's.</param>
    public static ExerciseDraft Of(Exercise exercise, IReadOnlyDictionary<string, string>? typed)
    {
        var draft = new ExerciseDraft(exercise);
        if (exercise is { Cases: [], Points: null })
        {
            draft.AddCase();
            draft.IsChanged = false;
        }

        if (typed is not null)
        {
            draft.TakeCases([.. typed.Keys.Select(CaseKeyOf).OfType<int>().Distinct().Order()]);
            draft.Take(typed);
        }

        return draft;
    }

    public static string Field(int caseKey, string name) => string.Create(CultureInfo.InvariantCulture, $"{caseKey}.{name}");

    public static string NameOf(RunStatus ending) => JsonNamingPolicy.KebabCaseLower.ConvertName(ending.ToString());

    public string SettingField(string name) => $"{Machine.Id}.{name}";

    public IEnumerable<(Severity Severity, string Text)> NotesOn(string field) =>
        _notes.Where(note => note.Field == field).Select(note => (note.Severity, note.Text));

    /// <summary>
    /// Copies the texts from the browser's form. A text box drops carriage returns, so that difference does not count as an edit.
    /// </summary>
    public void Take(IReadOnlyDictionary<string, string> typed)
    {
        foreach (var (field, text) in typed)
        {
            if (text != this[field].Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n'))
            {
                this[field] = text;
                IsChanged = true;
            }
        }
    }

    public void AddCase()
    {
        IsChanged = true;
        Add(new() { Name = AuthoringText.NumberedCase.With(_lastKey + 1), Output = "" });
    }

    public void RemoveCase(int key)
    {
        IsChanged |= _cases.Remove(key);
        _notes.Clear();
    }

    public void TakeExpected(Exercise filled)
    {
        IsChanged = true;
        foreach (var (key, @case) in _cases.Zip(filled.Cases))
        {
            SetExpected(key, @case);
        }
    }

    public void Note(string field, int? caseIndex, Severity severity, string text) =>
        _notes.Add((caseIndex is { } index ? Field(_cases[index], field) : field, severity, text));

    public void Note(ExerciseProblem problem, Exercise exercise) => Note(
        problem.Field == "setting" ? SettingField(exercise.Settings.Keys.ElementAt(problem.Item)) : problem.Field,
        problem.Case,
        problem.Severity,
        problem.Field == "solution" ? ExerciseText.AtLine.With(problem.Item + 1, problem.Message) : problem.Message.ToString());

    /// <summary>
    /// Parses the texts into an exercise. A text that cannot be parsed is left out and gets a note. Earlier notes are cleared.
    /// </summary>
    /// <param name="toFill">True to let an expected place stand without its value.</param>
    public Exercise Build(bool toFill)
    {
        _notes.Clear();
        return new()
        {
            Title = this["title"].Trim(),
            Machine = Machine.Id,
            Settings = Machine.Settings.Select(setting => (setting.Name, Value: this[SettingField(setting.Name)].Trim()))
                .Where(setting => setting.Value.Length > 0).ToDictionary(),
            Seed = Number("seed") ?? 0,
            Statement = this["statement"],
            Starter = this["starter"],
            Solution = string.IsNullOrWhiteSpace(this["solution"]) ? null : this["solution"],
            Points = Points("points"),
            Forbidden = Mnemonics("forbid"),
            Required = Mnemonics("require"),
            Cases = [.. _cases.Select(key => BuildCase(key, toFill))],
        };
    }

    private static string Text(long? number) => number?.ToString(CultureInfo.InvariantCulture) ?? "";

    private static int? CaseKeyOf(string field) =>
        int.TryParse(field.Split('.')[0], NumberStyles.None, CultureInfo.InvariantCulture, out var key) ? key : null;

    private void TakeCases(List<int> keys)
    {
        IsChanged |= !_cases.SequenceEqual(keys);
        _cases.Clear();
        _cases.AddRange(keys);
        _lastKey = keys.Append(_lastKey).Max();
    }

    private void Add(ExerciseCase @case)
    {
        var key = ++_lastKey;
        _cases.Add(key);
        this[Field(key, "case")] = @case.Name;
        this[Field(key, "hidden")] = @case.Hidden ? Yes : "";
        this[Field(key, "points")] = PointsValue.Write(@case.Points) ?? "";
        this[Field(key, "input")] = @case.Input;
        this[Field(key, "set")] = string.Join('\n', @case.Initial);
        this[Field(key, "exact")] = @case.ExactWhiteSpace ? Yes : "";
        this[Field(key, "steps")] = Text(@case.StepLimit);
        this[Field(key, "ends")] = @case.Ending == RunStatus.Halted ? "" : NameOf(@case.Ending);
        SetExpected(key, @case);
    }

    private void SetExpected(int key, ExerciseCase @case)
    {
        this[Field(key, "has-output")] = @case.Output is null ? "" : Yes;
        this[Field(key, "output")] = @case.Output ?? "";
        this[Field(key, "expect")] = string.Join('\n', @case.Expected);
    }

    private ExerciseCase BuildCase(int key, bool toFill) => new()
    {
        Name = this[Field(key, "case")].Trim(),
        Hidden = this[Field(key, "hidden")] == Yes,
        Points = Points(Field(key, "points")),
        Input = this[Field(key, "input")],
        Initial = Places(Field(key, "set"), mayLackValue: false),
        Output = this[Field(key, "has-output")] == Yes ? this[Field(key, "output")] : null,
        ExactWhiteSpace = this[Field(key, "exact")] == Yes,
        Expected = Places(Field(key, "expect"), toFill),
        StepLimit = Number(Field(key, "steps")),
        Ending = Enum.GetValues<RunStatus>().FirstOrDefault(ending => NameOf(ending) == this[Field(key, "ends")], RunStatus.Halted),
    };

    private int? Number(string field)
    {
        if (int.TryParse(this[field], CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        if (!string.IsNullOrWhiteSpace(this[field]))
        {
            _notes.Add((field, Severity.Error, new Message("bad-number", this[field]).ToString()));
        }

        return null;
    }

    private decimal? Points(string field)
    {
        try
        {
            return string.IsNullOrWhiteSpace(this[field]) ? null : PointsValue.Parse(this[field]);
        }
        catch (BadInputException bad)
        {
            _notes.Add((field, Severity.Error, bad.Reason.ToString()));
            return null;
        }
    }

    private string[] Mnemonics(string field) =>
        this[field].ToUpperInvariant().Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private List<PlaceValues> Places(string field, bool mayLackValue)
    {
        List<PlaceValues> places = [];
        foreach (var line in this[field].Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            try
            {
                var text = mayLackValue && line.TrimEnd('=') is var place && !place.Contains('=') ? $"{place} = 0" : line;
                places.Add(PlaceValues.Parse(text));
            }
            catch (BadInputException bad)
            {
                _notes.Add((field, Severity.Error, bad.Reason.ToString()));
            }
        }

        return places;
    }
}
