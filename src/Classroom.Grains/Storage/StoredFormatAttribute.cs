namespace Classroom.Grains;

/// <summary>
/// Marks a record whose JSON is kept on disk. Its property names are the format: a new one needs a default,
/// and anything else needs a higher number and a migration.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class StoredFormatAttribute(int version) : Attribute
{
    public int Version => version;
}
