using Ens.Machine;

namespace Classroom.Grains;

/// <summary>What staff read in order to mark. Each method may throw <see cref="RefusedException"/>.</summary>
public sealed class MarkDesk(IServiceProvider provider)
{
    private readonly GrainServices _services = provider.Get<GrainServices>();
    private readonly Classrooms _classrooms = provider.Get<Classrooms>();
    private readonly ExerciseDesk _exercises = provider.Get<ExerciseDesk>();

    /// <summary>The marks of every student who has not been removed, in the order of the class list.</summary>
    public async Task<MarkedStudent[]> List(Actor actor, string classId)
    {
        var students = await _classrooms.ReadList(actor, classId);
        return await Task.WhenAll(students.Select(async student => new MarkedStudent(student, await TryRead(actor, student.SessionId))));
    }

    public Task<StudentMarks> Read(Actor actor, string sessionId) =>
        _services.Ask(sessionId, () => _services.Grains.Session(sessionId).ReadMarks(actor));

    /// <summary>Null when the session cannot be read, so that one student does not hold up the rest of a list.</summary>
    public async Task<StudentMarks?> TryRead(Actor actor, string sessionId)
    {
        StudentMarks? marks = null;
        await _services.CallEach([sessionId], async id => marks = await _services.Grains.Session(id).ReadMarks(actor));
        return marks;
    }

    /// <summary>What a submission gives on every case. It is run again, because the results of hidden cases are not stored.</summary>
    public async Task<ExerciseResult> Check(Actor actor, string sessionId, string exerciseId, int number, CancellationToken cancel)
    {
        var classId = SessionId.ClassOf(sessionId) ?? throw new RefusedException(RefusedException.NotFound);
        var exercise = await _exercises.Read(actor, classId, exerciseId);
        var source = await _exercises.ReadSubmission(actor, sessionId, exerciseId, number);
        try
        {
            var limits = _services.Limits.ForSource();
            return (await new ExerciseChecker(_services).Run(() => new(exercise, source.Text, limits), isAwaited: true, cancel)).Result;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            _services.Log.MachineFailed(sessionId, error);
            throw new RefusedException(new Message("check-failed"));
        }
    }
}

/// <param name="Marks">Null when the student's session could not be read.</param>
public sealed record MarkedStudent(RosterEntry Student, StudentMarks? Marks = null);
