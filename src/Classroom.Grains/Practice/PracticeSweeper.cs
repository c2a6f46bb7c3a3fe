using Microsoft.Extensions.Hosting;

namespace Classroom.Grains;

/// <summary>Calls the practice grain now and then, so that unused sessions are erased even when nobody starts a new one.</summary>
internal sealed class PracticeSweeper(GrainServices services) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromMinutes(10), services.Time);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            await services.CallEach([PracticeGrain.Key], _ => services.Grains.Practice().Sweep());
        }
    }
}
