using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Grains;

internal static class GrainLookup
{
    public static ISessionGrain Session(this IGrainFactory grains, string sessionId) =>
        (ISessionGrain)grains.Named("session", sessionId);

    public static IClassroomGrain Classroom(this IGrainFactory grains, string classId) =>
        (IClassroomGrain)grains.Named("classroom", classId);

    public static IClassCodeGrain ClassCode(this IGrainFactory grains, string code) => grains.GetGrain<IClassCodeGrain>(code);

    public static IStaffGrain Staff(this IGrainFactory grains, string accountId) => grains.GetGrain<IStaffGrain>(accountId);

    public static IPracticeGrain Practice(this IGrainFactory grains) => grains.GetGrain<IPracticeGrain>(PracticeGrain.Key);

    /// <summary>Lets a public service depend on internal ones, which its constructor could not name.</summary>
    public static T Get<T>(this IServiceProvider provider)
        where T : notnull => provider.GetRequiredService<T>();

    // GetGrain<T> reads T's attributes by reflection on every call, which cost as much as the step it was called for.
    private static IAddressable Named(this IGrainFactory grains, string type, string key) =>
        grains.GetGrain(GrainId.Create(type, key), GrainInterfaceType.Create(type));
}
