namespace Ens.Machine;

/// <summary>How a program did on an exercise. It is plain data, so it can be stored and sent as JSON.</summary>
/// <param name="Diagnostics">What the assembler said of the source.</param>
/// <param name="Cases">One result for each of the exercise's cases, in order.</param>
public sealed record ExerciseResult(IReadOnlyList<Diagnostic> Diagnostics, IReadOnlyList<CaseResult> Cases)
{
    // Null in a result that was stored without points, where every case is worth 1.
    private readonly decimal? _pointsEarned;
    private readonly decimal? _pointsPossible;

    /// <summary>How many cases passed.</summary>
    public int Passed => Cases.Count(@case => @case.Passed);

    /// <summary>The points that the cases gave; 0 for an exercise that is marked by hand.</summary>
    public decimal PointsEarned { get => _pointsEarned ?? Passed; init => _pointsEarned = value; }

    /// <summary>What the exercise is worth.</summary>
    public decimal PointsPossible { get => _pointsPossible ?? Cases.Count; init => _pointsPossible = value; }

    /// <summary>How many instructions ran, in all the cases together.</summary>
    public long Steps => Cases.Sum(@case => @case.Steps);

    /// <summary>
    /// How many memory cells the program loads, or how many instructions it has on a machine that keeps them outside memory.
    /// Null when it did not assemble.
    /// </summary>
    public int? Size { get; init; }

    /// <summary>The required instructions that ran in no case. If there is one, every case has failed.</summary>
    public IReadOnlyList<string> MissingInstructions { get; init; } = [];

    /// <summary>Each rule that the program broke, once. A case whose details are withheld adds none.</summary>
    public IReadOnlyList<BrokenRule> BrokenRules() =>
    [
        .. Cases.Where(@case => @case.Problem?.Code == BrokenRule.ForbiddenCode)
            .Select(@case => new BrokenRule(@case.Problem!, @case.Line))
            .Distinct(),
        .. MissingInstructions.Select(mnemonic => new BrokenRule(BrokenRule.Required(mnemonic), Line: null)),
    ];

    /// <summary>The result with nothing of a hidden case but whether it passed; not even its name.</summary>
    public ExerciseResult ForStudents() =>
        this with { Cases = [.. Cases.Select(@case => @case.Hidden ? new CaseResult("", true, @case.Passed) : @case)] };
}

/// <summary>A forbidden instruction that ran, or a required one that did not.</summary>
/// <param name="Message">Names the rule.</param>
/// <param name="Line">The source line of the forbidden instruction, when a line put it in memory.</param>
public sealed record BrokenRule(Message Message, int? Line)
{
    internal const string ForbiddenCode = "exercise.forbidden-ran";

    internal static Message Required(string mnemonic) => new("exercise.required-missing", mnemonic);
}

/// <summary>How a program did on one case.</summary>
/// <param name="Name">The case's name.</param>
/// <param name="Hidden">Whether the case is hidden.</param>
/// <param name="Passed">Whether the run ended as it should with everything as expected.</param>
public sealed record CaseResult(string Name, bool Hidden, bool Passed)
{
    /// <summary>How the run ended; null when the case could not be set up.</summary>
    public RunStatus? Status { get; init; }

    /// <summary>How many instructions ran.</summary>
    public long Steps { get; init; }

    /// <summary>What went wrong besides a wrong value: a fault, the step limit, a missing label, a broken rule.</summary>
    public Message? Problem { get; init; }

    /// <summary>The source line of the forbidden instruction, or where the run ended in a way that it should not.</summary>
    public int? Line { get; init; }

    /// <summary>Why the run faulted or reached its step limit, when it should not have and a replay proves why.</summary>
    public Cause? Cause { get; init; }

    /// <summary>The output, when the case expects some.</summary>
    public OutputResult? Output { get; init; }

    /// <summary>Each expected register, flag and run of cells.</summary>
    public IReadOnlyList<ValueResult> Values { get; init; } = [];

    /// <summary>The first reason why it failed, in one line; null when it passed or its details are withheld.</summary>
    public Message? Reason() =>
        Problem
        ?? (Output?.FirstDifferentLine is { } line ? new Message("exercise.wrong-output", line) : null)
        ?? Values.Where(value => !value.Passed).Select(value => value.Describe()).FirstOrDefault();
}

/// <summary>What a program wrote, beside what it should have.</summary>
/// <param name="Expected">What the case expects.</param>
/// <param name="Actual">What it wrote, up to a little more than was expected.</param>
/// <param name="IsCut">True when it wrote more than <paramref name="Actual"/> holds.</param>
/// <param name="FirstDifferentLine">The first line that differs, from 1; null when the output is right.</param>
public sealed record OutputResult(string Expected, string Actual, bool IsCut, int? FirstDifferentLine)
{
    /// <summary>Whether the output is right.</summary>
    public bool Passed => FirstDifferentLine is null;
}

/// <summary>What a place held at the end, beside what it should have.</summary>
/// <param name="Place">The place, as <see cref="PlaceValues.Place"/> writes it.</param>
/// <param name="Expected">What the case expects.</param>
/// <param name="Actual">What it held, signed or not as the expected values are.</param>
public sealed record ValueResult(string Place, IReadOnlyList<long> Expected, IReadOnlyList<long> Actual)
{
    /// <summary>Whether the values are right.</summary>
    public bool Passed => Expected.SequenceEqual(Actual);

    internal Message Describe()
    {
        var index = Expected.Zip(Actual).TakeWhile(pair => pair.First == pair.Second).Count();
        return Expected.Count == 1
            ? new("exercise.wrong-value", Place, Actual[index], Expected[index])
            : new("exercise.wrong-cell", Place, Actual[index], Expected[index], index + 1);
    }
}
