using Ens.Machine;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;

namespace Classroom.Grains;

public static class GrainsSetup
{
    /// <summary>Adds what the grains need, and the services through which pages and the hub reach them.</summary>
    public static ISiloBuilder AddClassroomGrains(this ISiloBuilder silo)
    {
        Message.AddTexts(typeof(GrainsSetup).Assembly);

        silo.Services.AddOptions<Limits>().BindConfiguration(Limits.Section).ValidateOnStart();
        silo.Services.TryAddSingleton(TimeProvider.System);
        silo.Services
            .AddSingleton<IValidateOptions<Limits>, LimitsValidator>()
            .AddSingleton(services => services.GetRequiredService<IOptions<Limits>>().Value)
            .AddContractSerializer()
            .AddMetrics()
            .AddSingleton<ClassroomMetrics>()
            .AddSingleton<RunBudget>()
            .AddSingleton<WholeJobs>()
            .AddSingleton<SeatPasswords>()
            .AddSingleton<GrainServices>()
            .AddSingleton<NodeFeeds>()
            .AddSingleton<Sessions>()
            .AddSingleton<Classrooms>()
            .AddSingleton<StaffDesk>()
            .AddSingleton<ExerciseDesk>()
            .AddSingleton<MarkDesk>()
            .AddSingleton<GuessThrottle>()
            .AddSingleton<FrontDoor>()
            .AddHostedService<PracticeSweeper>();
        return silo;
    }
}
