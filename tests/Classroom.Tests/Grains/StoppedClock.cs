using Classroom.Grains;
using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Tests.Grains;

/// <summary>Tells the time that the tests set, while its timers keep running for real.</summary>
public sealed class StoppedClock(DateTimeOffset? start = null) : TimeProvider
{
    private long _ticks = (start ?? System.GetUtcNow()).UtcTicks;

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public override long GetTimestamp() => Interlocked.Read(ref _ticks);

    public override DateTimeOffset GetUtcNow() => new(GetTimestamp(), TimeSpan.Zero);

    public void Advance(TimeSpan time) => Interlocked.Add(ref _ticks, time.Ticks);

    /// <summary>Gives this clock to the grains alone: Orleans and the web server keep the real one.</summary>
    public void GiveToGrains(IServiceCollection services) => services
        .AddSingleton(provider => ActivatorUtilities.CreateInstance<GrainServices>(provider, (TimeProvider)this))
        .AddSingleton(provider => new GuessThrottle(provider.GetRequiredService<Limits>(), this));
}
