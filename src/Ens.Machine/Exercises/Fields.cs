namespace Ens.Machine;

/// <summary>The words of an exercise file.</summary>
internal static class Fields
{
    public const string Format = "format";
    public const string Title = "title";
    public const string Machine = "machine";
    public const string Setting = "setting";
    public const string Seed = "seed";
    public const string Points = "points";
    public const string Forbid = "forbid";
    public const string Require = "require";
    public const string Statement = "statement";
    public const string Starter = "starter";
    public const string Solution = "solution";

    public const string Case = "case";
    public const string Hidden = "hidden";
    public const string Steps = "steps";
    public const string Input = "input";
    public const string Set = "set";
    public const string Output = "output";
    public const string Exact = "exact";
    public const string Expect = "expect";
    public const string Ends = "ends";

    public static string[] OfExercise { get; } =
        [Format, Title, Machine, Setting, Seed, Points, Forbid, Require, Statement, Starter, Solution];

    public static string[] OfCase { get; } = [Case, Hidden, Points, Steps, Input, Set, Output, Exact, Expect, Ends];

    public static Dictionary<string, bool> Answers { get; } =
        new(StringComparer.OrdinalIgnoreCase) { ["yes"] = true, ["no"] = false };

    public static Dictionary<string, RunStatus> Endings { get; } = new(StringComparer.OrdinalIgnoreCase)
    {
        ["halted"] = RunStatus.Halted,
        ["needs-input"] = RunStatus.NeedsInput,
        ["step-limit"] = RunStatus.StepLimit,
        ["fault"] = RunStatus.Fault,
    };

    public static Message NotAChoice(string word, IEnumerable<string> choices) =>
        new("exercise.not-a-choice", word, string.Join(", ", choices));
}
