using Ens.Machine.Mv2021;

namespace Ens.Cli;

/// <summary>The listing of <c>mvc</c>. A field that is too long for its columns pushes the rest of the line right.</summary>
internal static class MvListing
{
    private const int CellColumns = 19;
    private const int LabelColumns = 11;
    private const int FieldColumns = 12;

    public static void Write(TextWriter output, string source)
    {
        SourceLine[] lines = [.. SourceLines.Of(source).Select(line => new SourceLine(line))];
        _ = new Assembler(lines, new(SourceLimits.Default));
        foreach (var line in lines.SkipLast(lines[^1].Text == "" ? 1 : 0))
        {
            output.WriteLine(Format(line).TrimEnd());
        }
    }

    /// <summary>An address and the four bytes of its cell, highest first.</summary>
    public static string Cell(int address, uint word) =>
        $"[{address:D4}]: {word >> 24:X2} {(byte)(word >> 16):X2} {(byte)(word >> 8):X2} {(byte)word:X2}";

    private static string Format(SourceLine line)
    {
        if (line is { Address: null, Label: null })
        {
            return line.Text;
        }

        var cell = line.Address is { } address ? Cell(address, line.Word) : "";
        var name = line.Label?.ToString() ?? $"{line.Address + 1}";
        return $"{cell,-CellColumns} {name,LabelColumns}: {(line.IsMalformed ? line.Text[line.BodyStart..].Trim() : Fields(line))}";
    }

    private static string Fields(SourceLine line)
    {
        var mnemonic = line.Mnemonic?.ToString() ?? "";
        var first = line.Operands.Count > 0 ? $" {line.Operands[0].Written}" : "";
        var others = string.Concat(line.Operands.Skip(1).Select(operand => $", {operand.Written}"));
        var gap = others.Length > FieldColumns ? " " : "";
        return $"{mnemonic}{first.PadLeft(FieldColumns - mnemonic.Length)}{others,-FieldColumns}{gap}{line.Comment}";
    }
}
