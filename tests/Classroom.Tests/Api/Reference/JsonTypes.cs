using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Classroom.Grains;

namespace Classroom.Tests.Api.Reference;

/// <summary>Names types as a JSON client sees them, and remembers each object and enumeration that it has named.</summary>
internal sealed class JsonTypes
{
    private readonly JsonSerializerOptions _json = new(ContractJson.Options) { TypeInfoResolver = new DefaultJsonTypeInfoResolver() };
    private readonly SortedDictionary<string, string> _described = new(StringComparer.Ordinal);

    public string Name(Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        var json = _json.GetTypeInfo(type);
        return json.Kind switch
        {
            JsonTypeInfoKind.Enumerable => $"list of {Name(json.ElementType!)}",
            JsonTypeInfoKind.Dictionary => $"map from {Name(json.KeyType!)} to {Name(json.ElementType!)}",
            JsonTypeInfoKind.Object when type.IsAbstract => "command",
            JsonTypeInfoKind.Object => Remember(type, () => Properties(type)),
            _ when type.IsEnum => Remember(type, () => $"one of {Choices(type)}"),
            _ when type == typeof(bool) => "boolean",
            _ when type == typeof(byte[]) => "base64",
            _ when type == typeof(DateTimeOffset) => "time",
            _ => type != typeof(char) && (type.IsPrimitive || type == typeof(decimal)) ? "number" : "string",
        };
    }

    /// <summary>A question mark follows a property that may be missing. In a request, so may one that has a default.</summary>
    public string Properties(Type type, bool isRequest = false) => string.Join(
        ", ",
        from property in _json.GetTypeInfo(type).Properties
        where property.Get is not null
        let isOptional = property.IsGetNullable || (isRequest && property.AssociatedParameter?.HasDefaultValue != false)
        select $"`{property.Name}`{(isOptional ? "?" : "")}: {Name(property.PropertyType)}");

    public string Table() => MarkdownTable.Of("Type, Holds", _described.Select(type => new[] { type.Key, type.Value }));

    private static string Choices(Type type) => string.Join(
        ", ", Enum.GetValues(type).Cast<object>().Select(value => JsonSerializer.Serialize(value, ContractJson.Options).Replace('"', '`')));

    private string Remember(Type type, Func<string> describe)
    {
        var name = type.IsGenericType ? $"{type.Name.Split('`')[0]} of {Name(type.GenericTypeArguments[0])}" : type.Name;
        if (_described.TryAdd(name, ""))
        {
            _described[name] = describe();
        }

        return name;
    }
}
