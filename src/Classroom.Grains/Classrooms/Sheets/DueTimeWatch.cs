namespace Classroom.Grains;

/// <summary>
/// Activates the sessions of students whose due time has passed, so that their work is checked before staff ask for it.
/// What is collected does not depend on this: a session also collects whenever it is activated, changed or read.
/// </summary>
internal sealed class DueTimeWatch(ClassState state, GrainServices services)
{
    // Sessions are activated this many at a time, which leaves the database and the processors free for the wall.
    private const int SessionsAtOnce = 16;

    private bool _isCollecting;
    private bool _isStopped;

    /// <summary>True while a due time has not been dealt with. The classroom then stays active.</summary>
    public bool IsWaiting => DueTimesLeft().Any();

    /// <summary>For a classroom that is being deactivated. Its next activation asks the same sessions again.</summary>
    public void Stop() => _isStopped = true;

    public async Task CollectWhatIsDue()
    {
        var now = services.Now;
        if (_isCollecting || !DueTimesLeft().Any(due => due <= now))
        {
            return;
        }

        _isCollecting = true;
        try
        {
            foreach (var batch in StudentsDueBy(state.Class, now).Chunk(SessionsAtOnce).TakeWhile(_ => !_isStopped))
            {
                await services.CallEach(batch, id => services.Grains.Session(id).Collect());
            }

            // The class may have been deleted meanwhile.
            if (!_isStopped && state.Class.Setup is not null)
            {
                await state.Commit(state.Class with { CollectedUntil = now });
            }
        }
        finally
        {
            _isCollecting = false;
        }
    }

    private static IEnumerable<string> StudentsDueBy(StoredClassroom classroom, DateTimeOffset now) =>
        from seat in classroom.Seats
        where seat.Value.MayHaveWork()
        where classroom.Exercises.Sheets.Any(sheet =>
            sheet.For(seat.Key, seat.Value.Group).DueAt is { } due && due > classroom.CollectedUntil && due <= now)
        select seat.Key;

    private IEnumerable<DateTimeOffset> DueTimesLeft() =>
        state.Class.Exercises.Sheets.SelectMany(sheet => sheet.DueTimes()).Where(due => due > state.Class.CollectedUntil);
}
