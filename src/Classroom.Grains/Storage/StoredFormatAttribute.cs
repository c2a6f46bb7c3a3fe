namespace Classroom.Grains;

/// <summary>
/// Marks a record whose JSON is kept on disk. Its property names are the format. A new property needs a default.
/// Any other change needs a higher number, and a method of the record with <see cref="UpgradeFromAttribute"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class StoredFormatAttribute(int version) : Attribute
{
    public int Version => version;
}

/// <summary>Marks the <c>static void</c> method of a stored record that changes its <c>JsonObject</c> to the next format.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class UpgradeFromAttribute(int version) : Attribute
{
    public int Version => version;
}
