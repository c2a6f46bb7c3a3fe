namespace Ens.Machine;

/// <summary>What makes an exercise usable. The limits keep a check, and its result, small.</summary>
internal static class ExerciseRules
{
    public const int LongestText = 64 * 1024;
    public const int MostCases = 100;
    public const long MostSteps = 100_000_000;

    private const int LongestName = 200;
    private const int MostValues = 4096;
    private const int MostRules = 100;

    public static IEnumerable<ExerciseProblem> Problems(Exercise exercise, bool withSolution)
    {
        var machine = MachineCatalogue.Find(exercise.Machine)?.WithSettings(exercise.Settings);
        var machines = string.Join(", ", MachineCatalogue.All.Select(known => known.Id));
        var solution = withSolution && exercise.Solution is { } source ? machine?.Assemble(source) : null;
        IEnumerable<ExerciseProblem?> problems =
        [
            Error(Fields.Title, CheckName(exercise.Title, "exercise.no-title")),
            Error(Fields.Machine, machine is null ? new("exercise.no-such-machine", exercise.Machine, machines) : null),
            .. exercise.Settings.Select(
                (setting, item) => Error(Fields.Setting, CheckSetting(machine, setting.Key, setting.Value), item)),
            Error(Fields.Points, PointsValue.Check(exercise.Points) ?? CheckCasesHavePoints(exercise)),
            .. RuleProblems(Fields.Forbid, exercise.Forbidden, exercise, machine),
            .. RuleProblems(Fields.Require, exercise.Required, exercise, machine),
            Error(Fields.Statement, CheckLength(exercise.Statement, LongestText)),
            Error(Fields.Starter, SourceLimits.Default.Check(exercise.Starter)),
            .. (solution?.Diagnostics ?? []).Where(d => d.Severity == Severity.Error)
                .Select(d => Error(Fields.Solution, d.Message, d.Line - 1)),
            Error(
                Fields.Case,
                exercise is { Cases.Count: > MostCases } or { Cases: [], Points: null } ? new("exercise.case-count", MostCases) : null),
            .. exercise.Cases.Take(MostCases).SelectMany((@case, index) =>
                CaseProblems(@case, exercise.Cases.Take(index), machine is null ? null : new(machine, solution?.Program))
                    .Select(problem => problem is null ? null : problem with { Case = index })),
        ];
        return problems.OfType<ExerciseProblem>();
    }

    private static IEnumerable<ExerciseProblem?> CaseProblems(ExerciseCase @case, IEnumerable<ExerciseCase> earlier, Places? places) =>
    [
        Error(Fields.Case, CheckName(@case.Name, "exercise.no-case-name")
            ?? (earlier.Any(other => other.Name == @case.Name) ? new("exercise.duplicate-case", @case.Name) : null)),
        Error(Fields.Points, PointsValue.Check(@case.Points)),
        Error(Fields.Input, CheckLength(@case.Input, LongestText)),
        Error(Fields.Output, CheckLength(@case.Output ?? "", LongestText)),
        Error(Fields.Steps, @case.StepLimit is < 1 or > MostSteps ? new("out-of-range", @case.StepLimit, 1, MostSteps) : null),
        Error(
            Fields.Ends,
            Fields.Endings.ContainsValue(@case.Ending) ? null : Fields.NotAChoice(@case.Ending.ToString(), Fields.Endings.Keys)),
        .. PlaceProblems(Fields.Set, @case.Initial, places),
        .. PlaceProblems(Fields.Expect, @case.Expected, places),
        @case is { Output: null, Expected: [] }
            ? new(Severity.Warning, new("exercise.expects-nothing", @case.Name), Fields.Case)
            : null,
    ];

    private static Message? CheckCasesHavePoints(Exercise exercise) =>
        exercise is { Points: > 0, Cases.Count: > 0 } && exercise.Cases.All(@case => @case.Points == 0)
            ? new("exercise.cases-without-points")
            : null;

    private static IEnumerable<ExerciseProblem?> RuleProblems(
        string field, IReadOnlyList<string> words, Exercise exercise, MachineDefinition? machine)
    {
        if (machine is null || words is [])
        {
            return [];
        }

        if (words.Count > MostRules || exercise.Cases is [])
        {
            return [Error(field, exercise.Cases is [] ? new("exercise.rules-without-cases") : new("exercise.too-many-rules", MostRules))];
        }

        var forbidden = exercise.Forbidden.Take(MostRules).Select(machine.FindMnemonic).ToHashSet();
        return words.Select((word, item) => Error(field, Check(word), item));

        Message? Check(string word) => machine.FindMnemonic(word) switch
        {
            null => new("exercise.no-such-instruction", word, machine.Name),
            var known when field == Fields.Require && forbidden.Contains(known) => new("exercise.required-and-forbidden", word),
            _ => null,
        };
    }

    private static IEnumerable<ExerciseProblem?> PlaceProblems(string field, IReadOnlyList<PlaceValues> list, Places? places) =>
        list.Sum(place => (long)Math.Max(place.Values.Count, 1)) > MostValues
            ? [Error(field, new("exercise.too-many-values", MostValues))]
            : list.Select((place, item) => Error(field, CheckPlace(place, places), item));

    private static Message? CheckPlace(PlaceValues place, Places? places)
    {
        try
        {
            places?.Check(place);
            return null;
        }
        catch (BadInputException bad)
        {
            return bad.Reason;
        }
    }

    private static Message? CheckSetting(MachineDefinition? machine, string name, string value) =>
        machine is null ? null
        : machine.Settings.FirstOrDefault(setting => setting.Name == name) is { } known ? known.Check(value)
        : new("exercise.no-such-setting", name, machine.Name);

    private static Message? CheckName(string name, string codeIfBlank) =>
        string.IsNullOrWhiteSpace(name) ? new(codeIfBlank) : CheckLength(name, LongestName);

    private static Message? CheckLength(string text, int longest) => text.Length > longest ? new("exercise.too-long", longest) : null;

    private static ExerciseProblem? Error(string field, Message? message, int item = 0) =>
        message is null ? null : new(Severity.Error, message, field, Item: item);
}
