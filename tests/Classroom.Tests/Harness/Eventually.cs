using System.Diagnostics;
using System.Runtime.CompilerServices;
using Xunit.Sdk;

namespace Classroom.Tests.Harness;

/// <summary>Waits for a condition, never for a fixed time.</summary>
public static class Eventually
{
    /// <summary>The limit of every wait. It is long because only a failing test ever reaches it.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    public static Task TrueAsync(Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string what = "") =>
        TrueAsync(() => Task.FromResult(condition()), what);

    public static Task TrueAsync(Func<Task<bool>> condition, [CallerArgumentExpression(nameof(condition))] string what = "") =>
        PassesAsync(async () => Assert.True(await condition(), $"Never became true: {what}"));

    /// <summary>Repeats assertions until they pass, and in the end fails as they did. Any other exception fails at once.</summary>
    public static async Task PassesAsync(Func<Task> assertions, TimeSpan? limit = null)
    {
        var waited = Stopwatch.StartNew();
        while (true)
        {
            try
            {
                await assertions();
                return;
            }
            catch (XunitException) when (waited.Elapsed < (limit ?? Patience))
            {
                await Task.Delay(TimeSpan.FromMilliseconds(Math.Clamp(waited.ElapsedMilliseconds / 4, 10, 250)));
            }
        }
    }
}
