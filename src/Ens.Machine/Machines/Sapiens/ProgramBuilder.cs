using System.Runtime.InteropServices;

namespace Ens.Machine.Sapiens;

/// <summary>Lays bytes out in memory and keeps the symbols. A value that names a later label is filled in at the end.</summary>
internal sealed class ProgramBuilder(AssemblyContext context)
{
    private const int LastAddress = SapiensMachine.MemorySize - 1;

    private readonly SymbolTable _symbols = new(context, StringComparer.OrdinalIgnoreCase);
    private readonly List<(int Start, List<uint> Bytes)> _segments = [];
    private readonly List<Hole> _holes = [];
    private readonly List<Expression?> _entries = [];
    private readonly List<Statement> _statements = [];
    private readonly bool[] _filled = new bool[SapiensMachine.MemorySize];
    private bool _warnedOfOverlap;

    /// <summary>Where the next byte goes.</summary>
    public int Address { get; private set; }

    public void MoveTo(int address) => (Address, _warnedOfOverlap) = (address, false);

    public void SetEntry(Expression? entry) => _entries.Add(entry);

    public void Define(SourceText name, int value, bool isAddress)
    {
        if (char.IsAsciiDigit(name.Span[0]))
        {
            context.Reject(name, new("sapiens.label-starts-with-digit", name.Excerpt));
        }
        else
        {
            _symbols.Define(name, value, isAddress);
        }
    }

    /// <summary>Takes <paramref name="length"/> addresses for a line; false when they do not fit.</summary>
    public bool Reserve(SourceText source, int length, bool isCode = false)
    {
        var start = Address;
        Address = Math.Min(start + length, SapiensMachine.MemorySize);
        if (start + length > SapiensMachine.MemorySize)
        {
            return context.Reject(source, new("past-end-of-memory", SuffixedNumber.Word(LastAddress)));
        }

        if (length > 0)
        {
            _statements.Add(new(source.Line, start, length, isCode));
        }

        return true;
    }

    /// <summary>Places <paramref name="bytes"/>, then each of <paramref name="values"/> in <paramref name="width"/> bytes.</summary>
    public void Emit(SourceText source, bool isCode, ReadOnlySpan<byte> bytes, int width = 0, params ReadOnlySpan<Expression> values)
    {
        var (start, length) = (Address, bytes.Length + (width * values.Length));
        if (!Reserve(source, length, isCode) || length == 0)
        {
            return;
        }

        MarkFilled(source, start, length);
        if (_segments is not [.., var last] || last.Start + last.Bytes.Count != start)
        {
            _segments.Add((start, []));
        }

        var segment = _segments[^1].Bytes;
        foreach (var value in bytes)
        {
            segment.Add(value);
        }

        foreach (var value in values)
        {
            var hole = new Hole(segment, segment.Count, width, value);
            CollectionsMarshal.SetCount(segment, segment.Count + width);
            if (IsKnown(value))
            {
                Fill(hole);
            }
            else
            {
                _holes.Add(hole);
            }
        }
    }

    /// <summary>The value of an operand that is needed at once, so that its symbols must come from earlier lines.</summary>
    public int? EvaluateNow(Expression expression, int least) =>
        Evaluate(expression, allDefined: false) is { } value && context.CheckRange(expression.Source, value, least, LastAddress)
            ? (int)value
            : null;

    public ProgramImage Build()
    {
        _holes.ForEach(Fill);
        var entry = 0;
        foreach (var expression in _entries)
        {
            entry = expression is null ? 0 : Resolve(expression, width: 2);
        }

        return new()
        {
            Segments = [.. _segments.Select(segment => new Segment(segment.Start, segment.Bytes))],
            Entry = entry,
            Statements = _statements,
            Symbols = _symbols.InSourceOrder(),
        };
    }

    private bool IsKnown(Expression expression) =>
        expression.Terms.All(term => term.Argument is { } argument ? IsKnown(argument) : _symbols.Find(term.Name) is not null);

    private void Fill(Hole hole)
    {
        var value = Resolve(hole.Value, hole.Width);
        for (var i = 0; i < hole.Width; i++)
        {
            hole.Bytes[hole.Index + i] = (byte)(value >> (8 * i));
        }
    }

    private void MarkFilled(SourceText source, int start, int length)
    {
        var addresses = _filled.AsSpan(start, length);
        if (!_warnedOfOverlap && addresses.IndexOf(true) is >= 0 and var offset)
        {
            context.Warn(source, new("sapiens.overlap", SuffixedNumber.Word(start + offset)));
            _warnedOfOverlap = true;
        }

        addresses.Fill(true);
    }

    /// <summary>A literal must fit its place. A symbol is cut to fit, which is how programs take an address's low byte.</summary>
    private ushort Resolve(Expression expression, int width)
    {
        var bits = expression.Terms.Count == 0 ? 8 * width : 16;
        context.CheckRange(expression.Source, expression.Constant, -(1 << (bits - 1)), (1 << bits) - 1);
        return (ushort)(Evaluate(expression, allDefined: true) ?? 0);
    }

    private long? Evaluate(Expression expression, bool allDefined)
    {
        long? sum = expression.Constant;
        for (var i = 0; i < expression.Terms.Count && sum is not null; i++)
        {
            var (sign, name, argument) = expression.Terms[i];
            sum += sign * (argument is null ? Find(name, allDefined) : TakeByte(name, argument, allDefined));
        }

        return sum;
    }

    private long? TakeByte(SourceText function, Expression argument, bool allDefined) =>
        context.CheckRange(argument.Source, argument.Constant, short.MinValue, ushort.MaxValue)
            ? (Evaluate(argument, allDefined) >> (function.Is("HI") ? 8 : 0)) & 0xFF
            : null;

    private long? Find(SourceText name, bool allDefined)
    {
        if (_symbols.Find(name) is { } symbol)
        {
            return symbol.Value;
        }

        context.Reject(name, name.Excerpt switch
        {
            var text when SuffixedNumber.LacksLeadingZero(text) => new("sapiens.hex-needs-zero", text),
            _ when allDefined => _symbols.Undefined(name),
            var text => new("sapiens.not-yet-defined", text),
        });
        return null;
    }

    private readonly record struct Hole(List<uint> Bytes, int Index, int Width, Expression Value);
}
