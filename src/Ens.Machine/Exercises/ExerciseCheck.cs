namespace Ens.Machine;

/// <summary>Runs a program on every case of an exercise, each on a fresh machine, about a millisecond at a time.</summary>
public sealed class ExerciseCheck
{
    private const int WorkPerSlice = 200_000;

    // Setting up a case, writing much output and watching rules take time in few steps, so each call counts as at least this many.
    private const int LeastWork = 20_000;

    private readonly Exercise _exercise;
    private readonly MachineDefinition _machine;
    private readonly Lazy<AssemblyResult> _assembly;
    private readonly List<CaseResult> _results = [];
    private readonly InstructionRules? _rules;
    private List<ExerciseCase>? _filledCases;
    private CaseRun? _current;

    // The result of the current case, while the cause of its failure is searched for.
    private (CaseResult Result, CauseSearch Search)? _failed;

    /// <summary>Prepares to check <paramref name="source"/>, which the first slice assembles.</summary>
    /// <exception cref="BadInputException">The exercise is not valid.</exception>
    public ExerciseCheck(Exercise exercise, string source, SourceLimits? limits = null)
        : this(exercise, machine => machine.Assemble(source, limits))
    {
    }

    /// <summary>Prepares to check a program of the exercise's machine that is already assembled.</summary>
    /// <exception cref="BadInputException">The exercise is not valid.</exception>
    public ExerciseCheck(Exercise exercise, ProgramImage program)
        : this(exercise, _ => new(program, []))
    {
    }

    private ExerciseCheck(Exercise exercise, Func<MachineDefinition, AssemblyResult> assemble)
    {
        if (ExerciseRules.Problems(exercise, withSolution: false).FirstOrDefault(p => p.Severity == Severity.Error) is { } problem)
        {
            throw new BadInputException(problem.Message);
        }

        (_exercise, _machine) = (exercise, MachineCatalogue.Find(exercise.Machine)!.WithSettings(exercise.Settings));
        _rules = exercise is { Forbidden: [], Required: [] } ? null : new(exercise, _machine);
        _assembly = new(() => assemble(_machine), LazyThreadSafetyMode.None);
    }

    /// <summary>The result, once <see cref="Advance()"/> has returned false.</summary>
    public ExerciseResult Result => IsFinished ? Summarise() : throw new InvalidOperationException("The check has not finished.");

    private bool IsFinished => _results.Count == _exercise.Cases.Count;

    /// <summary>Prepares to check the model solution, after which <see cref="FillExpected"/> can be called.</summary>
    /// <exception cref="BadInputException">The exercise is not valid, or has no solution.</exception>
    public static ExerciseCheck OfSolution(Exercise exercise) =>
        new(exercise, exercise.Solution ?? throw new BadInputException(new("exercise.no-solution"))) { _filledCases = [] };

    /// <summary>Does one slice of the work; true while there is more to do.</summary>
    public bool Advance() => Advance(WorkPerSlice);

    /// <summary>Does a slice that ends early when a case has run <paramref name="patience"/> instructions in one go.</summary>
    public bool Advance(int patience)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(patience);

        // An exercise with no cases is finished already, but its source is still assembled here and not by Result.
        _ = _assembly.Value;
        for (long work = 0; work < WorkPerSlice && !IsFinished;)
        {
            var steps = AdvanceCase(_exercise.Cases[_results.Count], patience);
            work += steps >= patience ? WorkPerSlice : Math.Max(steps, LeastWork);
        }

        return !IsFinished;
    }

    /// <summary>Does all the work that is left, however long it takes.</summary>
    public ExerciseResult RunToEnd()
    {
        while (Advance())
        {
        }

        return Result;
    }

    /// <summary>
    /// The exercise, now expecting what the solution gave in the places that each case lists, and its output where the case
    /// expects output or nothing. A case whose result has a <see cref="CaseResult.Problem"/> is left as it was.
    /// </summary>
    public Exercise FillExpected() => IsFinished && _filledCases is not null
        ? _exercise with { Cases = _filledCases }
        : throw new InvalidOperationException("Only a finished check of the solution can fill in expected values.");

    private ExerciseResult Summarise()
    {
        var program = _assembly.Value.Program;

        // A program that never started is told why, and not that it lacks an instruction.
        var missing = _results.Exists(result => result.Status is not (null or RunStatus.AssemblyError)) ? _rules?.Missing() ?? [] : [];
        var cases = missing is [var first, ..]
            ? _results.ConvertAll(result => result.Passed ? result with { Passed = false, Problem = BrokenRule.Required(first) } : result)
            : _results;
        return new(_assembly.Value.Diagnostics, cases)
        {
            PointsEarned = _exercise.PointsEarned(cases.Select(result => result.Passed)),
            PointsPossible = _exercise.PointsPossible(),
            MissingInstructions = missing,
            Size = _machine.Memory.HoldsCode
                ? program?.Segments.Sum(segment => segment.Cells.Count)
                : program?.Statements.Count(statement => statement.IsCode),
        };
    }

    /// <summary>Runs the case for a while, and returns how many instructions that was.</summary>
    private long AdvanceCase(ExerciseCase @case, int most)
    {
        if (_assembly.Value.Program is not { } program)
        {
            Finish(
                @case,
                new(@case.Name, @case.Hidden, false) { Status = RunStatus.AssemblyError, Problem = new("exercise.not-assembled") });
            return 0;
        }

        if (_failed is var (failed, search))
        {
            if (!search.Advance(most))
            {
                Finish(@case, failed with { Cause = search.Cause });
            }

            return most;
        }

        long steps = 0;
        try
        {
            var run = (_current ??= new(_exercise, @case, _machine, program, _rules?.WatchCase())).Run;
            var before = run.Cpu.Steps;
            var status = run.RunSlice(most);
            steps = run.Cpu.Steps - before;
            if (status is { } ending && _current.FindCause(ending, _machine) is { } newSearch)
            {
                _failed = (_current.Judge(ending), newSearch);
            }
            else if (status is not null)
            {
                Finish(@case, _current.Judge(status.Value));
            }
        }
        catch (BadInputException bad)
        {
            Finish(@case, new(@case.Name, @case.Hidden, false) { Problem = bad.Reason });
        }

        return steps;
    }

    private void Finish(ExerciseCase @case, CaseResult result)
    {
        _filledCases?.Add(result.Problem is null ? _current!.AsExpected() : @case);
        _results.Add(result);
        _current = null;
        _failed = null;
    }
}
