namespace Ens.Machine;

internal static class Sorted
{
    /// <summary>How many items satisfy <paramref name="test"/>, by binary search: those that do must come first.</summary>
    public static int CountWhile<T>(ReadOnlySpan<T> items, Func<T, bool> test)
    {
        var (low, high) = (0, items.Length);
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = test(items[middle]) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
