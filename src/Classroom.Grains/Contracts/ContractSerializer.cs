using Ens.Machine;
using Microsoft.Extensions.DependencyInjection;
using Orleans.Serialization;
using Orleans.Serialization.Cloning;

namespace Classroom.Grains;

/// <summary>
/// Everything that crosses a grain call is an immutable record. Between nodes it travels as the same JSON that the
/// hub and storage use, so there is no second format to keep compatible; within a node it is not copied at all.
/// </summary>
internal sealed class ContractSerializer : IGeneralizedCopier
{
    public static bool IsContract(Type type) =>
        (type.Namespace == typeof(Actor).Namespace || type.Namespace == typeof(Message).Namespace)
        && !type.IsEnum
        && !type.IsArray
        && !type.IsAssignableTo(typeof(Exception))
        && !type.IsAssignableTo(typeof(IAddressable));

    public bool IsSupportedType(Type type) => IsContract(type);

    public object? DeepCopy(object? input, CopyContext context) => input;
}

internal static class ContractSerializerSetup
{
    public static IServiceCollection AddContractSerializer(this IServiceCollection services) => services
        .AddSingleton<IGeneralizedCopier, ContractSerializer>()
        .AddSerializer(serializer => serializer.AddJsonSerializer(
            isSerializable: ContractSerializer.IsContract,
            isCopyable: _ => false,
            options => options.Configure(codec => codec.SerializerOptions = ContractJson.Options)));
}
