namespace Ens.Machine;

/// <summary>Differences between the short lists of a <see cref="MachineState"/>. Equal lists give null.</summary>
internal static class ListChanges
{
    public static Dictionary<int, T>? Between<T>(IReadOnlyList<T> earlier, IReadOnlyList<T> later)
        where T : IEquatable<T>
    {
        Dictionary<int, T>? changes = null;
        for (var i = 0; i < later.Count; i++)
        {
            if (!later[i].Equals(earlier[i]))
            {
                (changes ??= [])[i] = later[i];
            }
        }

        return changes;
    }

    public static IReadOnlyList<T> Apply<T>(IReadOnlyList<T> list, IReadOnlyDictionary<int, T>? changes) =>
        changes is null ? list : [.. list.Select((value, index) => changes.GetValueOrDefault(index, value))];

    /// <summary>Rows are matched by their distance from the bottom, so that a push or a pop costs one row at most.</summary>
    public static StackDelta? BetweenStacks<T>(
        IReadOnlyList<T> earlier, long earlierDepth, IReadOnlyList<T> later, long depth, Func<T, long[]> toRow)
        where T : IEquatable<T>
    {
        Dictionary<int, IReadOnlyList<long>>? rows = null;
        for (var i = 0; i < later.Count; i++)
        {
            var was = i + earlierDepth - depth;
            if (was < 0 || was >= earlier.Count || !later[i].Equals(earlier[(int)was]))
            {
                (rows ??= [])[i] = toRow(later[i]);
            }
        }

        return rows is null && depth == earlierDepth && later.Count == earlier.Count
            ? null
            : new(depth, rows, later.Count == UsualCount(depth) ? null : later.Count);
    }

    public static IReadOnlyList<T> ApplyToStack<T>(
        IReadOnlyList<T> list, long depth, StackDelta? delta, Func<IReadOnlyList<long>, T> fromRow)
    {
        if (delta is null)
        {
            return list;
        }

        var result = new T[delta.Count ?? UsualCount(delta.Depth)];
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = delta.Rows?.GetValueOrDefault(i) is { } row ? fromRow(row) : list[(int)(i + depth - delta.Depth)];
        }

        return result;
    }

    private static int UsualCount(long depth) => (int)Math.Clamp(depth, 0, MachineState.StackRows);
}
