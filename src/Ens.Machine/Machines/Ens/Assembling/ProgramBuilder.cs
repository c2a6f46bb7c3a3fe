using System.Runtime.InteropServices;

namespace Ens.Machine.EnsFamily;

/// <summary>The words emitted so far and their addresses. A hole is an operand that is written once its label is known.</summary>
internal sealed class ProgramBuilder(Dialect dialect, AssemblyContext context)
{
    private readonly List<ushort> _words = [];
    private readonly List<Block> _blocks = [];
    private readonly List<Hole> _holes = [];
    private readonly List<Statement> _statements = [];
    private Extent _extent = Extent.Nothing;

    /// <summary>Where the next statement goes; 65536 once memory is full.</summary>
    public int Address { get; set; }

    public void AddInstruction(int opcode, WrittenOperand first, WrittenOperand second, SourceText place)
    {
        var words = new Instruction(opcode, first.Operand, second.Operand).Encode(dialect, stackalloc ushort[Instruction.LongestSize]);
        var room = Word.Addresses - Address;
        if (words.Length > room && dialect.Is2001)
        {
            context.Warn(place, new("ens.instruction-cut"));
        }
        else if (!Fits(words.Length, place))
        {
            return;
        }

        AddHole(first, index: 1, shift: 8, words.Length);

        // ENS2001 puts a label's offset in the high byte of a third word, though the machine reads the low one.
        var misplaced = dialect.Is2001 && words.Length == 3 && second is { Label: not null, Operand.IsIndexed: true };
        if (misplaced)
        {
            context.Warn(second.Place, new("ens.offset-lost"));
        }

        AddHole(second, index: words.Length - 1, shift: misplaced ? 8 : 0, words.Length);
        Add(words[..Math.Min(words.Length, room)], place, isCode: true);
    }

    public void AddData(ReadOnlySpan<ushort> words, SourceText place)
    {
        if (Fits(words.Length, place))
        {
            Add(words, place, isCode: false);
        }
    }

    public void Reserve(int size, SourceText place)
    {
        if (size < 0 && !dialect.Is2001)
        {
            context.Reject(place, new("ens.negative-reserve"));
            return;
        }

        size = (ushort)size;
        if (!Fits(size, place))
        {
            return;
        }

        if (dialect.Is2001 && Address + size > Word.Most)
        {
            context.Reject(place, new("ens.reserve-last-cell"));
            return;
        }

        var last = Address + size - 1;
        if (dialect.Is2001 && last >= 0)
        {
            // ENS2001 marks the space by clearing its last cell, which for no space at all is the word before.
            Store(last, [0]);
            if (size == 0)
            {
                context.Warn(place, new("ens.reserve-zero"));
            }
        }
        else if (size > 0)
        {
            _extent = _extent.Including(Address, last);
        }

        Advance(size, place, isCode: false);
    }

    public ProgramImage Finish(LabelTable labels)
    {
        // A later ORG block replaces an earlier one whole, except in ENS2001, which fills in labels last, over whatever is there.
        var memory = new PagedMemory<ushort>(Word.Addresses);
        if (dialect.Is2001)
        {
            CopyBlocks(memory);
        }

        foreach (var hole in _holes)
        {
            if (Resolve(hole, labels) is not { } value || hole.Address > Word.Most)
            {
                continue;
            }

            if (dialect.Is2001)
            {
                var isWide = dialect.IsWide(hole.Written.Operand.Mode);
                memory[hole.Address] = (ushort)(isWide ? value : memory[hole.Address] + ((byte)value << hole.Shift));
            }
            else
            {
                _words[hole.WordIndex] = (ushort)value;
            }
        }

        if (!dialect.Is2001)
        {
            CopyBlocks(memory);
        }

        return new()
        {
            Segments = Segments(memory),
            Statements = _statements,
            Symbols = labels.Symbols,
            StartValues = _extent.ToStartValues(),
        };
    }

    private int? Resolve(Hole hole, LabelTable labels)
    {
        var (operand, place) = (hole.Written.Operand, hole.Written.Place);
        var value = labels.Resolve(hole.Label, place) - (operand.Mode == Mode.Relative ? hole.Next : 0);
        var (least, most) = (operand.Mode == Mode.Relative, dialect.IsWide(operand.Mode)) switch
        {
            (true, true) => (short.MinValue, short.MaxValue),
            (true, false) => (sbyte.MinValue, sbyte.MaxValue),
            (false, true) => (0, Word.Most),
            (false, false) => (0, byte.MaxValue),
        };
        if (value < least || value > most)
        {
            var code = operand.Mode == Mode.Relative ? "ens.too-far" : "ens.label-offset-range";
            context.Reject(place, new(code, SourceText.Shorten(hole.Label), value, least, most));
        }

        return value;
    }

    private bool Fits(int size, SourceText place)
    {
        var fits = Address + size <= Word.Addresses;
        if (!fits)
        {
            context.Reject(place, new("past-end-of-memory", Word.Most));
        }

        return fits;
    }

    private void AddHole(WrittenOperand written, int index, int shift, int size)
    {
        if (written.Label is { } label)
        {
            _holes.Add(new(label, written, _words.Count + index, Address + index, shift, Address + size));
        }
    }

    private void Add(ReadOnlySpan<ushort> words, SourceText place, bool isCode)
    {
        if (!words.IsEmpty)
        {
            Store(Address, words);
            Advance(words.Length, place, isCode);
        }
    }

    private void Store(int address, ReadOnlySpan<ushort> words)
    {
        if (_blocks is [.., var previous] && previous.End == address)
        {
            _blocks[^1] = previous with { End = address + words.Length };
        }
        else
        {
            _blocks.Add(new(address, address + words.Length, _words.Count));
        }

        _words.AddRange(words);
        _extent = _extent.Including(address, address + words.Length - 1);
    }

    private void Advance(int size, SourceText place, bool isCode)
    {
        if (size > 0)
        {
            _statements.Add(new(place.Line, Address, size, isCode));
            Address += size;
        }
    }

    private void CopyBlocks(PagedMemory<ushort> memory)
    {
        foreach (var (start, end, firstWord) in _blocks)
        {
            var words = CollectionsMarshal.AsSpan(_words).Slice(firstWord, end - start);
            for (var i = 0; i < words.Length; i++)
            {
                memory[start + i] = words[i];
            }
        }
    }

    /// <summary>The written addresses in order, with blocks that touch or overlap joined.</summary>
    private List<Segment> Segments(PagedMemory<ushort> memory)
    {
        _blocks.Sort((a, b) => a.Start - b.Start);
        List<Segment> segments = [];
        List<uint> cells = [];
        var address = -1;
        foreach (var block in _blocks)
        {
            if (block.Start > address)
            {
                segments.Add(new(address = block.Start, cells = []));
            }

            for (; address < block.End; address++)
            {
                cells.Add(memory[address]);
            }
        }

        return segments;
    }

    private sealed record Block(int Start, int End, int FirstWord);

    private sealed record Hole(string Label, WrittenOperand Written, int WordIndex, int Address, int Shift, int Next);
}
