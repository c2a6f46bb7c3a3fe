using System.Runtime.InteropServices;

namespace Ens.Machine;

/// <summary>
/// The end of what a console has shown. Positions count UTF-16 characters from the first ever shown.
/// It is immutable, and a longer text shares its chunks with the one it grew from.
/// </summary>
public sealed class ConsoleText
{
    private const int ChunkLength = 2048;

    // Chunks start at multiples of their length, so two texts line up. The first chunk is unused before Start.
    private readonly string[] _chunks;

    private ConsoleText(long start, long end, string[] chunks) => (Start, End, _chunks) = (start, end, chunks);

    /// <summary>A console that has shown nothing.</summary>
    public static ConsoleText Empty { get; } = new(0, 0, []);

    /// <summary>The position of the first character still kept.</summary>
    public long Start { get; }

    /// <summary>The position after the last character.</summary>
    public long End { get; }

    private long FirstChunk => Start / ChunkLength;

    /// <summary>All the text that is kept.</summary>
    public override string ToString() => Slice(Start, End);

    /// <summary>At most the last <paramref name="characters"/> characters, never starting inside a surrogate pair.</summary>
    public string Tail(int characters)
    {
        var from = Math.Clamp(End - characters, Start, End);
        return Slice(from < End && char.IsLowSurrogate(From(from)[0]) ? from + 1 : from, End);
    }

    /// <summary>
    /// Adds <paramref name="text"/>, and drops whole characters from the start until no more than <paramref name="keep"/>
    /// are left.
    /// </summary>
    internal ConsoleText Append(ReadOnlySpan<char> text, int keep)
    {
        if (text.IsEmpty)
        {
            return this;
        }

        var start = Math.Max(Start, End + text.Length - keep);
        var first = start < End ? From(start) : text[(int)(start - End)..];
        return Splice(first is [var half, ..] && char.IsLowSurrogate(half) ? start + 1 : start, End, text);
    }

    internal ConsoleText DropBefore(long position) => position > Start ? Splice(position, End, []) : this;

    /// <summary>What turns <paramref name="earlier"/> into this; null when they are the same.</summary>
    public ConsoleDelta? DeltaFrom(ConsoleText earlier)
    {
        var shared = Math.Max(Start, earlier.Start);
        var differs = FirstDifference(earlier, shared);
        if (Start == earlier.Start && differs == End && End == earlier.End)
        {
            return null;
        }

        // Half a surrogate pair would not survive JSON.
        differs -= differs > shared && char.IsHighSurrogate(From(differs - 1)[0]) ? 1 : 0;
        return differs == shared
            ? new(Start, Start, ToString())
            : new(Start, differs, Slice(differs, End), shared > Start ? Slice(Start, shared) : null);
    }

    internal ConsoleText Apply(ConsoleDelta delta) => delta.Before is { } before
        ? Empty.Splice(delta.Start, delta.Start, before + Slice(delta.Start + before.Length, delta.At) + delta.Text)
        : Splice(delta.Start, delta.At, delta.Text);

    /// <summary>Writes what has been added since <paramref name="earlier"/>, a text that this one grew from.</summary>
    internal void Save(BinaryWriter writer, ConsoleText earlier)
    {
        writer.Write(Start);
        writer.Write(End);
        for (var position = Math.Max(Start, earlier.End); position < End; position += From(position).Length)
        {
            writer.Write(MemoryMarshal.AsBytes(From(position)));
        }
    }

    /// <summary>The text that was saved as having grown from this one.</summary>
    internal ConsoleText LoadLater(BinaryReader reader)
    {
        var (start, end) = (reader.ReadInt64(), reader.ReadInt64());
        var text = Splice(start, Math.Max(start, End), []);
        Span<char> buffer = stackalloc char[ChunkLength];
        while (text.End < end)
        {
            var part = buffer[..(int)Math.Min(ChunkLength - (text.End % ChunkLength), end - text.End)];
            reader.ReadExactly(MemoryMarshal.AsBytes(part));
            text = text.Splice(start, text.End, part);
        }

        return text;
    }

    /// <summary>The memory that this text holds and <paramref name="other"/> does not.</summary>
    internal long BytesApartFrom(ConsoleText other)
    {
        long bytes = ReferenceEquals(this, other) ? 0 : _chunks.Length * IntPtr.Size;
        for (var i = 0; i < _chunks.Length; i++)
        {
            var twin = FirstChunk + i - other.FirstChunk;
            var isShared = twin >= 0 && twin < other._chunks.Length && ReferenceEquals(_chunks[i], other._chunks[twin]);
            bytes += isShared ? 0 : _chunks[i].Length * sizeof(char);
        }

        return bytes;
    }

    /// <summary>This text up to <paramref name="at"/> and then <paramref name="text"/>, kept from <paramref name="start"/>.</summary>
    private ConsoleText Splice(long start, long at, ReadOnlySpan<char> text)
    {
        var end = at + text.Length;
        var first = start / ChunkLength;
        var chunks = new string[((end + ChunkLength - 1) / ChunkLength) - first];
        for (var i = 0; i < chunks.Length; i++)
        {
            var from = (first + i) * ChunkLength;
            var length = (int)Math.Min(ChunkLength, end - from);
            var old = (int)Math.Clamp(at - from, 0, length);
            var head = old == 0 ? "" : start < at ? _chunks[first + i - FirstChunk] : new string(' ', old);
            chunks[i] = old == length
                ? head[..old]
                : string.Concat(head.AsSpan(0, old), text.Slice((int)(from + old - at), length - old));
        }

        return new(start, end, chunks);
    }

    private long FirstDifference(ConsoleText other, long position)
    {
        while (position < Math.Min(End, other.End))
        {
            var mine = From(position);
            var theirs = other.From(position);
            var same = mine == theirs ? mine.Length : mine.CommonPrefixLength(theirs);
            position += same;
            if (same < mine.Length)
            {
                break;
            }
        }

        return position;
    }

    /// <summary>From <paramref name="position"/> to the end of its chunk.</summary>
    private ReadOnlySpan<char> From(long position) =>
        _chunks[(position / ChunkLength) - FirstChunk].AsSpan((int)(position % ChunkLength));

    private string Slice(long from, long to) => string.Create((int)(to - from), (Text: this, from), static (rest, source) =>
    {
        for (var position = source.from; !rest.IsEmpty;)
        {
            var part = source.Text.From(position);
            var length = Math.Min(part.Length, rest.Length);
            part[..length].CopyTo(rest);
            rest = rest[length..];
            position += length;
        }
    });
}
