namespace Classroom.Grains;

/// <summary>
/// Runs work that cannot be sliced, such as assembling a large source, off the caller's scheduler: one job at a time and half
/// of the time. It is apart from <see cref="RunBudget"/>, so that a job never holds up a run.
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
