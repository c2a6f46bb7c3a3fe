namespace Ens.Machine.VonNeumann;

/// <summary>The image: data words, then code words. Constants are filled in at the end, when every label is known.</summary>
internal sealed class ProgramBuilder(AssemblyContext context, Evaluator evaluator)
{
    private readonly List<uint> _words = [];
    private readonly List<Hole> _holes = [];

    public int Origin { get; set; } = VonNeumannMachine.DefaultOrigin;

    /// <summary>Where the next word goes.</summary>
    public int Address => Origin + _words.Count;

    public List<Statement> Statements { get; } = [];

    /// <summary>Adds copies of a word. The value completes it later, as an operand of that kind or as a whole word.</summary>
    public bool Add(SourceText source, int word, int count = 1, Constant? value = null, OperandKind? kind = null)
    {
        if (Address + count > VonNeumannMachine.MemorySize)
        {
            return context.Reject(source, new("past-end-of-memory", SuffixedNumber.Word(ushort.MaxValue)));
        }

        if (value is not null)
        {
            _holes.Add(new(_words.Count, count, value, kind));
        }

        for (var i = 0; i < count; i++)
        {
            _words.Add((uint)word);
        }

        return true;
    }

    /// <summary>Records that a line filled the words from <paramref name="start"/> on.</summary>
    public void EndStatement(int line, int start, bool isCode)
    {
        if (Address > start)
        {
            Statements.Add(new(line, start, Address - start, isCode));
        }
    }

    public Segment Build()
    {
        foreach (var (index, count, constant, kind) in _holes)
        {
            var bits = kind switch
            {
                OperandKind.Byte => evaluator.Evaluate(constant, sbyte.MinValue, byte.MaxValue) & 0xFF,
                OperandKind.Vector => evaluator.Evaluate(constant, 0, byte.MaxValue),
                OperandKind.Offset => evaluator.EvaluateOffset(constant, Origin + index) & 0xFF,
                _ => evaluator.Evaluate(constant) & 0xFFFF,
            };
            for (var i = index; i < index + count; i++)
            {
                _words[i] |= (uint)(bits ?? 0);
            }
        }

        return new(Origin, _words);
    }

    private readonly record struct Hole(int Index, int Count, Constant Value, OperandKind? Kind);
}
