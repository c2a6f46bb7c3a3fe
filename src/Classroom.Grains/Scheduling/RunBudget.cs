namespace Classroom.Grains;

/// <summary>
/// Shares the node's processors among runs and checks, one slice at a time. While several compete, a pause follows each slice so that
/// together they use only <see cref="Limits.RunCpuPercent"/>. Single steps never queue here, and so find a free core.
/// </summary>
internal sealed class RunBudget
{
    // With more thread pool items than this waiting, commands are being delayed, as happens after a garbage collection.
    private const int ThreadPoolBacklog = 8;

    // Timers are coarse, so short pauses are added up until they reach this. What a pause overruns is taken off the next.
    private static readonly TimeSpan _shortestPause = TimeSpan.FromMilliseconds(4);

    private readonly TurnQueue<TaskCompletionSource> _waiting = new();
    private readonly Lock _gate = new();
    private readonly TimeProvider _time;
    private readonly double _pausePerWork;
    private TimeSpan _pauseOwed;

    // How many more slices may run at the same time.
    private int _freeSlots;

    public RunBudget(Limits limits, TimeProvider time)
    {
        var cores = Environment.ProcessorCount * limits.RunCpuPercent / 100.0;
        _freeSlots = (int)Math.Ceiling(cores);
        _pausePerWork = (_freeSlots / cores) - 1;
        _time = time;
    }

    /// <summary>Waits for a turn, then runs one slice on the caller's scheduler.</summary>
    /// <param name="slice">About a millisecond of work.</param>
    /// <param name="rank">Within a kind, the lowest rank goes first.</param>
    public async Task<T> Run<T>(Func<T> slice, WorkKind kind, long rank = 0, CancellationToken cancel = default)
    {
        var turn = TakeSlot(kind, rank);
        await using var giveUp = cancel.Register(() => turn.TrySetCanceled(cancel));

        // Always yields, even when a slot is free, so that the grain can take other calls between slices.
        await turn.Task.ConfigureAwait(ConfigureAwaitOptions.ContinueOnCapturedContext | ConfigureAwaitOptions.ForceYielding);
        var started = _time.GetTimestamp();
        try
        {
            cancel.ThrowIfCancellationRequested();
            return slice();
        }
        finally
        {
            _ = ReleaseSlot(_time.GetElapsedTime(started));
        }
    }

    private TaskCompletionSource TakeSlot(WorkKind kind, long rank)
    {
        var turn = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (_gate)
        {
            if (_freeSlots > 0)
            {
                _freeSlots--;
                turn.SetResult();
            }
            else
            {
                _waiting.Enqueue(turn, kind, rank);
            }
        }

        return turn;
    }

    private async Task ReleaseSlot(TimeSpan worked)
    {
        if (PauseDue(worked) is { } pause)
        {
            var started = _time.GetTimestamp();
            await Task.Delay(pause, _time).ConfigureAwait(false);
            lock (_gate)
            {
                _pauseOwed = TimeSpan.FromTicks(Math.Max((pause - _time.GetElapsedTime(started)).Ticks, -_shortestPause.Ticks));
            }
        }

        lock (_gate)
        {
            // A turn that was cancelled while it waited cannot take the slot.
            while (_waiting.TryDequeue(out var next))
            {
                if (next.TrySetResult())
                {
                    return;
                }
            }

            _freeSlots++;
        }
    }

    private TimeSpan? PauseDue(TimeSpan worked)
    {
        lock (_gate)
        {
            _pauseOwed = _waiting.Count == 0 ? TimeSpan.Zero : _pauseOwed + (worked * _pausePerWork);
            if (_pauseOwed < _shortestPause)
            {
                return ThreadPool.PendingWorkItemCount > ThreadPoolBacklog ? _shortestPause : null;
            }

            var pause = _pauseOwed;
            _pauseOwed = TimeSpan.Zero;
            return pause;
        }
    }
}
