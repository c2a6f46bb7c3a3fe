using Ens.Machine;

namespace Classroom.Grains;

/// <summary>Reads exercises and runs checks on the thread pool, so that no grain is blocked, and within the node's budget.</summary>
internal sealed class ExerciseChecker(GrainServices services)
{
    // A check that nobody is waiting for queues as if it had already had this many slices.
    private const int BackgroundRank = 50;

    // The first slice runs a case for this many steps at most, so that many endless loops do not delay the programs that end.
    private const int FirstSliceSteps = 20_000;

    /// <summary>Reading an exercise assembles its solution, which cannot be done in slices.</summary>
    public Task<ExerciseReading> Read(string text)
    {
        DemandFits(text);
        return services.WholeJobs.Run(() => ExerciseFile.Read(text));
    }

    public Task<IReadOnlyList<ExerciseProblem>> Validate(Exercise exercise)
    {
        DemandFits(ExerciseFile.Write(exercise));
        return services.WholeJobs.Run(exercise.Validate);
    }

    /// <summary>Runs a check to its end. The check that has had the fewest slices goes first, so short ones overtake long ones.</summary>
    /// <param name="isAwaited">True when a person is waiting for it.</param>
    public Task<ExerciseCheck> Run(Func<ExerciseCheck> prepare, bool isAwaited, CancellationToken cancel) => Task.Run(
        async () =>
        {
            var check = new Lazy<ExerciseCheck>(prepare);
            long rank = isAwaited ? 0 : BackgroundRank;
            while (await services.Budget.Run(Slice, WorkKind.Check, rank, cancel))
            {
                rank++;
            }

            return check.Value;

            bool Slice() => rank == 0 ? check.Value.Advance(FirstSliceSteps) : check.Value.Advance();
        },
        cancel);

    private void DemandFits(string text)
    {
        var most = services.Limits.ExerciseCharacters;
        RefusedException.ThrowIf(text.Length > most, "exercise-too-large", most);
    }
}
