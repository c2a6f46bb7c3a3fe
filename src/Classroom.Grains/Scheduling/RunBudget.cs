namespace Classroom.Grains;

/// <summary>
/// Shares the node's processors among long work, one slice at a time and in turn. While several compete they get only
/// their share of the time, so single steps, which never queue here, find a free core.
/// </summary>
internal sealed class RunBudget
{
    private const int Backlog = 8;

    // Rests are taken in lumps, because timers are coarse. What a rest overruns is taken off the next.
    private static readonly TimeSpan _shortestRest = TimeSpan.FromMilliseconds(4);

    private readonly Queue<TaskCompletionSource> _urgent = [];
    private readonly Queue<TaskCompletionSource> _ordinary = [];
    private readonly Lock _gate = new();
    private readonly TimeProvider _time;
    private readonly double _restPerWork;
    private TimeSpan _restOwed;
    private int _freeLanes;
    private int _turns;

    public RunBudget(Limits limits, TimeProvider time)
    {
        var cores = Environment.ProcessorCount * limits.RunCpuPercent / 100.0;
        _freeLanes = (int)Math.Ceiling(cores);
        _restPerWork = (_freeLanes / cores) - 1;
        _time = time;
    }

    /// <summary>Waits for a turn, then runs one slice on the caller's scheduler.</summary>
    /// <param name="slice">About a millisecond of work.</param>
    /// <param name="urgent">True when a person is waiting for the result rather than watching it run.</param>
    public async Task<T> Run<T>(Func<T> slice, bool urgent = false)
    {
        // Always yields, even when a lane is free, so that the grain's other calls get in between slices.
        await TakeLane(urgent).ConfigureAwait(ConfigureAwaitOptions.ContinueOnCapturedContext | ConfigureAwaitOptions.ForceYielding);
        var started = _time.GetTimestamp();
        try
        {
            return slice();
        }
        finally
        {
            _ = ReleaseLane(_time.GetElapsedTime(started));
        }
    }

    private Task TakeLane(bool urgent)
    {
        lock (_gate)
        {
            if (_freeLanes > 0)
            {
                _freeLanes--;
                return Task.CompletedTask;
            }

            var turn = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            (urgent ? _urgent : _ordinary).Enqueue(turn);
            return turn.Task;
        }
    }

    private async Task ReleaseLane(TimeSpan worked)
    {
        if (RestDue(worked) is { } rest)
        {
            var started = _time.GetTimestamp();
            await Task.Delay(rest, _time).ConfigureAwait(false);
            lock (_gate)
            {
                _restOwed = TimeSpan.FromTicks(Math.Max((rest - _time.GetElapsedTime(started)).Ticks, -_shortestRest.Ticks));
            }
        }

        lock (_gate)
        {
            // Every fourth turn is an ordinary one, so that urgent work cannot starve the rest.
            var (first, second) = _turns++ % 4 == 3 ? (_ordinary, _urgent) : (_urgent, _ordinary);
            if (first.TryDequeue(out var next) || second.TryDequeue(out next))
            {
                next.SetResult();
            }
            else
            {
                _freeLanes++;
            }
        }
    }

    private TimeSpan? RestDue(TimeSpan worked)
    {
        lock (_gate)
        {
            _restOwed = _urgent.Count + _ordinary.Count == 0 ? TimeSpan.Zero : _restOwed + (worked * _restPerWork);
            if (_restOwed < _shortestRest)
            {
                // Commands have piled up, as they do during a garbage collection, and need every thread for a moment.
                return ThreadPool.PendingWorkItemCount > Backlog ? _shortestRest : null;
            }

            (var rest, _restOwed) = (_restOwed, TimeSpan.Zero);
            return rest;
        }
    }
}
