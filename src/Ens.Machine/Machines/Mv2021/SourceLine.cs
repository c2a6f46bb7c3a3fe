namespace Ens.Machine.Mv2021;

/// <summary>An operand before labels have values.</summary>
/// <param name="Written">All of it, brackets included.</param>
/// <param name="Type">Its type.</param>
/// <param name="Value">Its number or register code. One wider than 32 bits keeps those and stays out of range.</param>
/// <param name="Label">The label that stands for the number, if any.</param>
internal sealed record SourceOperand(SourceText Written, OperandType Type, long Value, SourceText? Label = null);

/// <summary>One line of source, and the word it became. The <c>mvc</c> listing is made of these.</summary>
internal sealed class SourceLine(LineScanner scanner)
{
    public const uint BadWord = uint.MaxValue;

    public LineScanner Scanner => scanner;

    public string Text => scanner.Text;

    public int Number => scanner.Line;

    public SourceText? Label { get; set; }

    public SourceText? Mnemonic { get; set; }

    public List<SourceOperand> Operands { get; } = [];

    /// <summary>From its marker to the end of the line; empty when there is none.</summary>
    public string Comment { get; set; } = "";

    /// <summary>Where the label ends, or 0.</summary>
    public int BodyStart { get; set; }

    /// <summary>True when the line could not be split into its parts.</summary>
    public bool IsMalformed { get; set; }

    /// <summary>Null when the line takes no cell. A bad line takes one.</summary>
    public int? Address { get; set; }

    public uint Word { get; set; } = BadWord;
}
