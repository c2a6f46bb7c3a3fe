namespace Classroom.Grains;

/// <summary>Turns whatever can go wrong with a grain call into a refusal that a person can read.</summary>
internal static class GrainCalls
{
    private static readonly TimeSpan _eachCallTimeout = TimeSpan.FromSeconds(10);

    public static async Task<T> Ask<T>(this GrainServices services, string key, Func<Task<T>> call)
    {
        RefusedException.ThrowIf(!Secret.IsWellFormedId(key), RefusedException.NotFound);
        try
        {
            return await call();
        }
        catch (Exception error) when (error is not RefusedException)
        {
            services.Log.Unreachable(key, error);
            throw new RefusedException(RefusedException.Unavailable);
        }
    }

    public static async Task<CommandResult> Command(this GrainServices services, string key, Func<Task<CommandResult>> call)
    {
        var started = services.Time.GetTimestamp();
        try
        {
            return await services.Ask(key, call);
        }
        catch (RefusedException refused)
        {
            return new(refused.Reason);
        }
        finally
        {
            services.Metrics.CommandDuration.Record(services.Time.GetElapsedTime(started).TotalMilliseconds);
        }
    }

    /// <summary>Calls every key at once and returns those that failed, so that one failing grain does not delay the others.</summary>
    public static async Task<string[]> CallEach(this GrainServices services, IEnumerable<string> keys, Func<string, Task> call)
    {
        var failures = await Task.WhenAll(keys.Select(async key =>
        {
            try
            {
                await call(key).WaitAsync(_eachCallTimeout, services.Time);
                return null;
            }
            catch (Exception error)
            {
                services.Log.Unreachable(key, error);
                return key;
            }
        }));
        return [.. failures.OfType<string>()];
    }
}
