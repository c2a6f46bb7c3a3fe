namespace Classroom.Host.Storage;

/// <summary>A write of one grain's state or, with no JSON, its deletion.</summary>
internal sealed record RowChange(string Name, string Key, RowTag Tag, int Format, string? Json);
