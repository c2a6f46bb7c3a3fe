namespace Classroom.Grains;

/// <summary>
/// Runs work that cannot be sliced, such as assembling a large source, off the caller's scheduler. Jobs run one at a time,
/// each followed by a pause as long as itself. They do not use <see cref="RunBudget"/>, where a long job would delay every run.
/// </summary>
internal sealed class WholeJobs(TimeProvider time)
{
    private readonly Lock _gate = new();
    private Task _last = Task.CompletedTask;

    public async Task<T> Run<T>(Func<T> job)
    {
        var done = new TaskCompletionSource<Task<T>>(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (_gate)
        {
            _last = RunAfter(_last, job, done);
        }

        return await await done.Task;
    }

    private async Task RunAfter<T>(Task earlier, Func<T> job, TaskCompletionSource<Task<T>> done)
    {
        await earlier.ConfigureAwait(false);
        var started = time.GetTimestamp();
        var work = Task.Run(job);
        done.SetResult(work);
        await ((Task)work).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await Task.Delay(time.GetElapsedTime(started), time).ConfigureAwait(false);
    }
}
