using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Grains;

internal static class GrainLookup
{
    /// <summary>Lets a public service depend on internal ones, which its constructor could not name.</summary>
    public static T Get<T>(this IServiceProvider provider)
        where T : notnull => provider.GetRequiredService<T>();

    /// <summary>
    /// A grain by the names in its <c>GrainType</c> and <c>GrainInterfaceType</c> attributes. <c>GetGrain&lt;T&gt;</c> reads those
    /// by reflection on every call, which costs as much as a step.
    /// </summary>
    public static T Named<T>(this IGrainFactory grains, string grainType, string interfaceType, string key)
        where T : IAddressable => (T)grains.GetGrain(GrainId.Create(grainType, key), GrainInterfaceType.Create(interfaceType));
}
