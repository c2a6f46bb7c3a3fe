namespace Classroom.Grains;

/// <summary>A source with LF line ends.</summary>
/// <param name="Revision">
/// A hash of the text. Unlike a counter it cannot be reused for another text after a crash, and an undo returns to it.
/// </param>
public sealed record SourceText(string Text, string Revision)
{
    internal static SourceText Blank { get; } = Of("");

    public static SourceText Of(string text) => new(text, Secret.Hash(text)[..16]);

    /// <summary>The one replacement that turns <paramref name="earlier"/> into this; null when they are the same.</summary>
    public SourceEdit? EditFrom(SourceText earlier)
    {
        if (Revision == earlier.Revision)
        {
            return null;
        }

        // Half of a surrogate pair would not survive JSON, so the edit takes in whole pairs.
        var start = Text.AsSpan().CommonPrefixLength(earlier.Text);
        start -= start > 0 && char.IsHighSurrogate(Text[start - 1]) ? 1 : 0;
        var tail = CommonSuffixLength(Text.AsSpan(start), earlier.Text.AsSpan(start));
        tail -= tail > 0 && char.IsLowSurrogate(Text[^tail]) ? 1 : 0;
        return new(start, earlier.Text.Length - start - tail, Text[start..^tail], Revision);
    }

    public SourceText Apply(SourceEdit edit) => new(Splice(edit.Start, edit.Length, edit.Text), edit.Revision);

    /// <summary>The length and the 32-bit FNV-1a hash of the UTF-16 units, as <c>splice.js</c> computes them for a draft.</summary>
    internal string Fingerprint()
    {
        const uint OffsetBasis = 0x811c9dc5;
        const uint Prime = 0x01000193;
        return FormattableString.Invariant($"{Text.Length}:{Text.Aggregate(OffsetBasis, (hash, unit) => (hash ^ unit) * Prime)}");
    }

    internal string Splice(int start, int length, string text) => string.Concat(Text.AsSpan(0, start), text, Text.AsSpan(start + length));

    internal static int CommonSuffixLength(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        var length = 0;
        while (length < a.Length && length < b.Length && a[^(length + 1)] == b[^(length + 1)])
        {
            length++;
        }

        return length;
    }
}

/// <summary>Replaces <paramref name="Length"/> UTF-16 units at <paramref name="Start"/>, giving <paramref name="Revision"/>.</summary>
public sealed record SourceEdit(int Start, int Length, string Text, string Revision);
