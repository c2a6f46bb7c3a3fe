using System.Collections.ObjectModel;

namespace Classroom.Grains;

/// <summary>A list that equals another with the same items. A view made again from the same data then causes no frame.</summary>
internal sealed class ValueList<T>(IEnumerable<T> items) : ReadOnlyCollection<T>([.. items])
{
    public override bool Equals(object? obj) => obj is IReadOnlyList<T> other && this.SequenceEqual(other);

    public override int GetHashCode() => Count;
}

internal static class ValueList
{
    public static IReadOnlyList<T> ToValueList<T>(this IEnumerable<T> items) => new ValueList<T>(items);
}
