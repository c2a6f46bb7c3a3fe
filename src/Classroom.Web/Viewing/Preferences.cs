using System.Text.Json;
using System.Text.Json.Serialization;

namespace Classroom.Web;

/// <summary>One browser's choices for the workbench. They are kept in that browser's local storage.</summary>
internal sealed record Preferences
{
    private static readonly JsonSerializerOptions _json =
        new(JsonSerializerDefaults.Web) { Converters = { new JsonStringEnumConverter() } };

    public bool HexAddresses { get; init; }

    public ContentFormat Content { get; init; }

    public Panels Closed { get; init; }

    public bool GroupMemory { get; init; }

    public bool DuplicateMemory { get; init; }

    /// <summary>Whether the memory panel is on its Variables tab.</summary>
    public bool Variables { get; init; }

    /// <summary>Whether the stack panel is on its Frames tab.</summary>
    public bool Frames { get; init; }

    /// <summary>Whether the instructions are shown under the editor.</summary>
    public bool BothListings { get; init; }

    /// <summary>Whether machine code is shown beside the source, and the current instruction's bit fields under it.</summary>
    public bool MachineCode { get; init; }

    /// <summary>ASCII is for memory alone; with it, other numbers are written as addresses are.</summary>
    [JsonIgnore]
    public bool HexValues => Content == ContentFormat.Ascii ? HexAddresses : Content == ContentFormat.Hexadecimal;

    /// <summary>The defaults, when nothing readable was stored.</summary>
    public static Preferences FromJson(string? stored)
    {
        try
        {
            return JsonSerializer.Deserialize<Preferences>(stored ?? "{}", _json) ?? new();
        }
        catch (JsonException)
        {
            return new();
        }
    }

    public string ToJson() => JsonSerializer.Serialize(this, _json);
}

internal enum ContentFormat
{
    Decimal,
    Hexadecimal,
    Ascii,
}
