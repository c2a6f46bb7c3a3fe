using System.Collections.ObjectModel;

namespace Ens.Machine;

/// <summary>A task for students, with the cases that check it. It is plain data, so it can be stored and sent as JSON.</summary>
public sealed record Exercise
{
    /// <summary>Its name in lists.</summary>
    public string Title { get; init; } = "";

    /// <summary>What to do, in Markdown.</summary>
    public string Statement { get; init; } = "";

    /// <summary>The id of its machine.</summary>
    public string Machine { get; init; } = "";

    /// <summary>The machine's settings by name; a missing one takes its default.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>Decides the random numbers of every case.</summary>
    public int Seed { get; init; }

    /// <summary>The source that students start from.</summary>
    public string Starter { get; init; } = "";

    /// <summary>The model solution, or null.</summary>
    public string? Solution { get; init; }

    /// <summary>What it is worth, or null for the sum of its cases. An exercise with no cases must state it.</summary>
    public decimal? Points { get; init; }

    /// <summary>Mnemonics of instructions that fail the case that runs them.</summary>
    public IReadOnlyList<string> Forbidden { get; init; } = [];

    /// <summary>Mnemonics of instructions that must each run in at least one case, or every case fails.</summary>
    public IReadOnlyList<string> Required { get; init; } = [];

    /// <summary>The cases, visible and hidden. An exercise with none is marked by hand.</summary>
    public IReadOnlyList<ExerciseCase> Cases { get; init; } = [];

    /// <summary>Whether it or one of its cases states its points. If not, points are the same as cases passed.</summary>
    public bool StatesPoints() => Points is not null || Cases.Any(@case => @case.Points is not null);

    /// <summary>What it is worth: <see cref="Points"/>, or else the sum of its cases.</summary>
    public decimal PointsPossible() => Points ?? Cases.Sum(@case => @case.PointsPossible());

    /// <summary>The points of the cases that passed, scaled to <see cref="PointsPossible"/> and rounded to two decimals.</summary>
    /// <param name="passed">Whether each case passed, in the order of <see cref="Cases"/>.</param>
    public decimal PointsEarned(IEnumerable<bool> passed)
    {
        var earned = Cases.Zip(passed).Where(pair => pair.Second).Sum(pair => pair.First.PointsPossible());
        return earned == 0 ? 0 : PointsValue.Round(earned * PointsPossible() / Cases.Sum(@case => @case.PointsPossible()));
    }

    /// <summary>
    /// What is wrong with it. It can be used unless one of them is an error. The solution is assembled but not run.
    /// </summary>
    public IReadOnlyList<ExerciseProblem> Validate() => [.. ExerciseRules.Problems(this, withSolution: true)];

    /// <summary>The exercise without its solution and its hidden cases. If it states points, it is still worth as many.</summary>
    public Exercise ForStudents() => this with
    {
        Solution = null,
        Points = StatesPoints() ? PointsPossible() : null,
        Cases = [.. Cases.Where(@case => !@case.Hidden)],
    };

    /// <summary>
    /// <paramref name="options"/> changed so that a <see cref="Debugger"/> runs <paramref name="case"/> as a check does.
    /// </summary>
    public DebuggerOptions Debugging(ExerciseCase @case, DebuggerOptions options) =>
        options with { Settings = Settings, Seed = Seed, Case = @case };
}

/// <summary>One run of a student's program, and what must be true after it.</summary>
public sealed record ExerciseCase
{
    /// <summary>Its name, different from the others'.</summary>
    public string Name { get; init; } = "";

    /// <summary>True when students learn only whether they passed it.</summary>
    public bool Hidden { get; init; }

    /// <summary>What it is worth, or null for 1.</summary>
    public decimal? Points { get; init; }

    /// <summary>The lines typed for the program.</summary>
    public string Input { get; init; } = "";

    /// <summary>Registers, flags and memory set before the first instruction, in order.</summary>
    public IReadOnlyList<PlaceValues> Initial { get; init; } = [];

    /// <summary>What the program must write, or null when that does not matter.</summary>
    public string? Output { get; init; }

    /// <summary>False to ignore white space at the end of each line and of the whole output.</summary>
    public bool ExactWhiteSpace { get; init; }

    /// <summary>What registers, flags and memory must hold at the end.</summary>
    public IReadOnlyList<PlaceValues> Expected { get; init; } = [];

    /// <summary>How the run must end. A program that reads a keyboard in an endless loop ends waiting for input.</summary>
    public RunStatus Ending { get; init; } = RunStatus.Halted;

    /// <summary>How many instructions may run, or null for the machine's default.</summary>
    public long? StepLimit { get; init; }

    /// <summary>What it is worth: <see cref="Points"/>, or else 1.</summary>
    public decimal PointsPossible() => Points ?? 1;

    /// <summary>The input as a person would have typed it, each line ended.</summary>
    internal string TypedInput() =>
        Input.Replace("\r\n", "\n", StringComparison.Ordinal) is var text && text is "" or [.., '\n'] ? text : text + "\n";
}

/// <summary>Something wrong with an exercise.</summary>
/// <param name="Severity">Whether it stops the exercise from being used.</param>
/// <param name="Message">What is wrong.</param>
/// <param name="Field">Where, by the field's name in an exercise file, such as <c>title</c> or <c>expect</c>.</param>
/// <param name="Case">The index of the case, when the field is one of a case's.</param>
/// <param name="Item">The index of the value, of the setting, of the mnemonic or of the solution's line.</param>
public sealed record ExerciseProblem(Severity Severity, Message Message, string Field, int? Case = null, int Item = 0);
