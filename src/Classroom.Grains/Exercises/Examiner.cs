using Ens.Machine;

namespace Classroom.Grains;

/// <summary>
/// Reads exercises and runs checks for the whole node, away from any grain and within its <see cref="RunBudget"/>.
/// Checks queue here and only a few at a time in the budget, where runs would otherwise wait behind all of them.
/// The one that has had the fewest slices goes first, so a program that ends overtakes those that do not.
/// </summary>
internal sealed class Examiner(RunBudget budget, WholeJobs wholeJobs, Limits limits)
{
    // A check that nobody is waiting for queues as if it had had this many slices.
    private const int Handicap = 50;

    // A first slice gives up this soon on a case that goes on, so that a burst of endless loops is quickly sorted out.
    private const int FirstPatience = 20_000;

    private readonly PriorityQueue<TaskCompletionSource, (long Slices, long Arrival)> _waiting = new();
    private readonly Lock _gate = new();
    private int _freeTurns = Environment.ProcessorCount + 1;
    private long _arrivals;

    /// <summary>Reading an exercise assembles its solution.</summary>
    public Task<ExerciseReading> Read(string text)
    {
        DemandFits(text);
        return wholeJobs.Run(() => ExerciseFile.Read(text));
    }

    public Task<IReadOnlyList<ExerciseProblem>> Validate(Exercise exercise)
    {
        DemandFits(ExerciseFile.Write(exercise));
        return wholeJobs.Run(exercise.Validate);
    }

    /// <summary>Runs a check to its end.</summary>
    /// <param name="isAwaited">True when a person is waiting for it.</param>
    public Task<ExerciseCheck> Run(Func<ExerciseCheck> prepare, bool isAwaited, CancellationToken cancel) => Task.Run(
        async () =>
        {
            var check = new Lazy<ExerciseCheck>(prepare);
            long slices = isAwaited ? 0 : Handicap;
            while (await RunSlice(() => slices == 0 ? check.Value.Advance(FirstPatience) : check.Value.Advance(), slices, cancel))
            {
                slices++;
            }

            return check.Value;
        },
        cancel);

    private async Task<bool> RunSlice(Func<bool> slice, long slicesSoFar, CancellationToken cancel)
    {
        await TakeTurn(slicesSoFar, cancel);
        try
        {
            cancel.ThrowIfCancellationRequested();
            return await budget.Run(slice, urgent: slicesSoFar == 0);
        }
        finally
        {
            PassTurn();
        }
    }

    private async Task TakeTurn(long slicesSoFar, CancellationToken cancel)
    {
        var turn = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (_gate)
        {
            if (_freeTurns > 0)
            {
                _freeTurns--;
                return;
            }

            _waiting.Enqueue(turn, (slicesSoFar, _arrivals++));
        }

        await using var giveUp = cancel.Register(() => turn.TrySetCanceled(cancel));
        await turn.Task;
    }

    private void PassTurn()
    {
        lock (_gate)
        {
            while (_waiting.TryDequeue(out var next, out _))
            {
                if (next.TrySetResult())
                {
                    return;
                }
            }

            _freeTurns++;
        }
    }

    private void DemandFits(string text) =>
        RefusedException.ThrowIf(text.Length > limits.ExerciseCharacters, "exercise-too-large", limits.ExerciseCharacters);
}
