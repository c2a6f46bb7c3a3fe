using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Grains;

internal static class GrainLookup
{
    public static ISessionGrain Session(this IGrainFactory grains, string sessionId) => grains.GetGrain<ISessionGrain>(sessionId);

    public static IClassroomGrain Classroom(this IGrainFactory grains, string classId) => grains.GetGrain<IClassroomGrain>(classId);

    public static IClassCodeGrain ClassCode(this IGrainFactory grains, string code) => grains.GetGrain<IClassCodeGrain>(code);

    public static IStaffGrain Staff(this IGrainFactory grains, string accountId) => grains.GetGrain<IStaffGrain>(accountId);

    public static IPracticeGrain Practice(this IGrainFactory grains) => grains.GetGrain<IPracticeGrain>(PracticeGrain.Key);

    /// <summary>Lets a public service depend on internal ones, which its constructor could not name.</summary>
    public static T Get<T>(this IServiceProvider provider)
        where T : notnull => provider.GetRequiredService<T>();
}
