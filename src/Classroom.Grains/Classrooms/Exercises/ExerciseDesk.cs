using Ens.Machine;

namespace Classroom.Grains;

/// <summary>
/// What is done with exercises besides sending commands: reading them and their submissions, and trying out a draft.
/// Each method may throw <see cref="RefusedException"/>.
/// </summary>
public sealed class ExerciseDesk(IServiceProvider provider)
{
    private readonly GrainServices _services = provider.Get<GrainServices>();
    private readonly ExerciseChecker _checker = new(provider.Get<GrainServices>());
    private readonly Classrooms _classrooms = provider.Get<Classrooms>();

    /// <summary>The whole exercise, for staff.</summary>
    public Task<Exercise> Read(Actor actor, string classId, string exerciseId) =>
        _services.Ask(classId, () => _services.Grains.Classroom(classId).ReadExercise(actor, exerciseId));

    /// <summary>Every student's submissions, in joining order, for staff.</summary>
    public async Task<StudentSubmissions[]> ListSubmissions(Actor actor, string classId)
    {
        var roster = await _classrooms.ReadRoster(actor, classId);
        return await Task.WhenAll(roster.Select(tile => ListSubmissions(actor, tile)));
    }

    /// <summary>One student's. It never throws: the submissions of a session that cannot be read are null.</summary>
    public async Task<StudentSubmissions> ListSubmissions(Actor actor, Tile tile)
    {
        var student = new StudentSubmissions(tile.SessionId, tile.Number, tile.Name, tile.IsRemoved)
        {
            StudentId = tile.StudentId,
            Group = tile.Group,
        };
        await _services.CallEach(
            [tile.SessionId],
            async id => student = student with { Submissions = await _services.Grains.Session(id).ListSubmissions(actor) });
        return student;
    }

    /// <summary>The source of a submission, for its author and staff.</summary>
    public Task<SourceFile> ReadSubmission(Actor actor, string sessionId, string exerciseId, int number) =>
        _services.Ask(sessionId, () => _services.Grains.Session(sessionId).ReadSubmission(actor, exerciseId, number));

    /// <summary>Reads an exercise file, with all its mistakes, and saves nothing.</summary>
    public async Task<ExerciseReading> Parse(Actor actor, string classId, string text)
    {
        await DemandInstructor(actor, classId);
        return await _checker.Read(text);
    }

    /// <inheritdoc cref="Exercise.Validate"/>
    public async Task<IReadOnlyList<ExerciseProblem>> Validate(Actor actor, string classId, Exercise draft)
    {
        await DemandInstructor(actor, classId);
        return await _checker.Validate(draft);
    }

    /// <summary>The finished check of a draft's model solution.</summary>
    public async Task<ExerciseCheck> RunSolution(Actor actor, string classId, Exercise draft, CancellationToken cancel)
    {
        await DemandInstructor(actor, classId);
        try
        {
            return await _checker.Run(() => ExerciseCheck.OfSolution(draft), isAwaited: true, cancel);
        }
        catch (BadInputException bad)
        {
            throw new RefusedException(bad.Reason);
        }
    }

    private async Task DemandInstructor(Actor actor, string classId)
    {
        var sight = await _classrooms.Look(actor, classId) ?? throw new RefusedException(RefusedException.NotFound);
        RefusedException.ThrowIf(sight.You.Role < Role.Instructor, RefusedException.NotAllowed);
    }
}
