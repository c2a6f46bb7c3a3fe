namespace Ens.Machine;

/// <summary>How a program did on an exercise. It is plain data, so it can be stored and sent as JSON.</summary>
/// <param name="Diagnostics">What the assembler said of the source.</param>
/// <param name="Cases">One result for each of the exercise's cases, in order.</param>
public sealed record ExerciseResult(IReadOnlyList<Diagnostic> Diagnostics, IReadOnlyList<CaseResult> Cases)
{
    /// <summary>How many cases passed.</summary>
    public int Passed => Cases.Count(@case => @case.Passed);

    /// <summary>The result with nothing of a hidden case but whether it passed; not even its name.</summary>
    public ExerciseResult ForStudents() =>
        this with { Cases = [.. Cases.Select(@case => @case.Hidden ? new CaseResult("", true, @case.Passed) : @case)] };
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

    /// <summary>What went wrong besides a wrong value: a fault, the step limit, a missing label.</summary>
    public Message? Problem { get; init; }

    /// <summary>The source line where the run ended, when it should not have ended so.</summary>
    public int? Line { get; init; }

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
