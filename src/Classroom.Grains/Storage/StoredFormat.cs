using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Classroom.Grains;

/// <summary>The format number of one kind of stored record, and the steps that upgrade its JSON from each earlier format.</summary>
public sealed class StoredFormat
{
    private static readonly ConcurrentDictionary<Type, StoredFormat> _known = [];

    private readonly Type _record;

    // The step at index 0 upgrades from format 1.
    private readonly Action<JsonObject>[] _upgrades;

    private StoredFormat(Type record)
    {
        _record = record;
        Version = record.GetCustomAttribute<StoredFormatAttribute>()?.Version
            ?? throw new InvalidOperationException($"{record.Name} is stored, so it needs a [StoredFormat].");
        _upgrades = [.. Enumerable.Range(1, Version - 1).Select(UpgradeFrom)];
    }

    /// <summary>The format that this version writes.</summary>
    public int Version { get; }

    /// <exception cref="InvalidOperationException">The record has no format number, or lacks an upgrade step.</exception>
    public static StoredFormat Of(Type record) => _known.GetOrAdd(record, type => new(type));

    /// <summary>Reads a record of this format or an earlier one. The stored row is upgraded only when the record is next written.</summary>
    /// <exception cref="InvalidDataException">It cannot be read; the message says why.</exception>
    public object Read(int version, string json)
    {
        if (version > Version)
        {
            throw new InvalidDataException($"a newer version wrote it in format {version}, and this one reads up to {Version}");
        }

        try
        {
            var current = version == Version ? json : Upgrade(version, json);
            return JsonSerializer.Deserialize(current, _record, ContractJson.Options) ?? throw new JsonException("It is null.");
        }
        catch (Exception failure) when (
            failure is JsonException or NotSupportedException or FormatException or ArgumentException or InvalidOperationException)
        {
            throw new InvalidDataException(failure.Message);
        }
    }

    private string Upgrade(int version, string json)
    {
        var record = JsonNode.Parse(json) as JsonObject ?? throw new JsonException("It is not an object.");
        foreach (var upgrade in _upgrades[(version - 1)..])
        {
            upgrade(record);
        }

        return record.ToJsonString();
    }

    private Action<JsonObject> UpgradeFrom(int version) => _record
        .GetMethods(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
        .SingleOrDefault(method => method.GetCustomAttribute<UpgradeFromAttribute>()?.Version == version)
        ?.CreateDelegate<Action<JsonObject>>()
        ?? throw new InvalidOperationException($"{_record.Name} is in format {Version}, so it needs an [UpgradeFrom({version})].");
}
