using System.Collections.Frozen;
using System.Reflection;
using System.Text.Json.Serialization;
using Ens.Machine;
using Microsoft.Extensions.DependencyInjection;
using Orleans.Serialization;
using Orleans.Serialization.Cloning;
using Orleans.Serialization.Configuration;

namespace Classroom.Grains;

/// <summary>
/// Everything that crosses a grain call is an immutable record. Within a node it is not copied. Between nodes it travels as the
/// JSON that the hub and storage use, labelled with its <see cref="AliasAttribute"/> and never with its C# name or namespace.
/// </summary>
internal sealed class ContractSerializer : IGeneralizedCopier
{
    /// <summary>The name between nodes of each record that is an argument or a result. The records inside one need no name.</summary>
    public static FrozenDictionary<Type, string> Aliases { get; } = FindAliases().ToFrozenDictionary();

    public static bool IsContract(Type type) => Aliases.ContainsKey(type.IsGenericType ? type.GetGenericTypeDefinition() : type);

    public bool IsSupportedType(Type type) => IsContract(type);

    public object? DeepCopy(object? input, CopyContext context) => input;

    private static IEnumerable<KeyValuePair<Type, string>> FindAliases()
    {
        // Ens.Machine does not reference Orleans, so its types cannot have the attribute.
        yield return new(typeof(Message), "message");
        yield return new(typeof(Exercise), "exercise");
        foreach (var type in typeof(ContractSerializer).Assembly.GetTypes())
        {
            // Grain interfaces and exceptions also have aliases, and Orleans' generated code serializes them.
            var isRecord = type.IsClass && !type.IsDefined(typeof(GenerateSerializerAttribute));
            if (isRecord && type.GetCustomAttribute<AliasAttribute>(inherit: false) is { Alias: var alias })
            {
                yield return new(type, alias);
                foreach (var derived in type.GetCustomAttributes<JsonDerivedTypeAttribute>(inherit: false))
                {
                    yield return new(derived.DerivedType, $"{alias}.{derived.TypeDiscriminator}");
                }
            }
        }
    }
}

internal static class ContractSerializerSetup
{
    public static IServiceCollection AddContractSerializer(this IServiceCollection services) => services
        .AddSingleton<IGeneralizedCopier, ContractSerializer>()
        .Configure<TypeManifestOptions>(manifest =>
        {
            foreach (var (type, alias) in ContractSerializer.Aliases)
            {
                // Orleans' generated code also registers those with the attribute, and fails on a name that is already there.
                if (!type.IsDefined(typeof(AliasAttribute), inherit: false))
                {
                    manifest.WellKnownTypeAliases[alias] = type;
                }
            }
        })
        .AddSerializer(serializer => serializer.AddJsonSerializer(
            isSerializable: ContractSerializer.IsContract,
            isCopyable: _ => false,
            options => options.Configure(codec => codec.SerializerOptions = ContractJson.Options)));
}
