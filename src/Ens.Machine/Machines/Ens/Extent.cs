namespace Ens.Machine.EnsFamily;

/// <summary>The lowest and highest addresses that a program occupies, from which the stack is placed.</summary>
internal readonly record struct Extent(int Low, int High)
{
    private const string LowKey = "low";
    private const string HighKey = "high";

    public static Extent Nothing => new(Word.Addresses, -1);

    public static Extent Of(ProgramImage program) =>
        program.StartValues.TryGetValue(LowKey, out var low) && program.StartValues.TryGetValue(HighKey, out var high)
            ? new(low, high)
            : Nothing;

    public Extent Including(int first, int last) => new(Math.Min(Low, first), Math.Max(High, last));

    public Dictionary<string, int> ToStartValues() => new() { [LowKey] = Low, [HighKey] = High };

    /// <summary>The first SP: in the larger free gap, the upper one on a tie, at the end from which the stack grows.</summary>
    public int StackStart(bool growsUp)
    {
        var above = Low <= Word.Most - High;
        return (ushort)(growsUp ? (above ? High + 1 : 0) : (above ? Word.Most : Low - 1));
    }
}
