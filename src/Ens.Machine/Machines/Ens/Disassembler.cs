using System.Globalization;

namespace Ens.Machine.EnsFamily;

/// <summary>Turns memory words back into source.</summary>
internal sealed class Disassembler(Dialect dialect, bool hexadecimal)
{
    public DecodedInstruction Read(Func<int, uint> read, int address)
    {
        if (address is < 0 or > Word.Most)
        {
            return new(null, 1);
        }

        Span<ushort> words = stackalloc ushort[Math.Min(Instruction.LongestSize, Word.Addresses - address)];
        for (var i = 0; i < words.Length; i++)
        {
            words[i] = (ushort)read(address + i);
        }

        if (Instruction.Decode(dialect, words, out var instruction) is not null)
        {
            return new(null, 1);
        }

        words = words[..instruction.Size(dialect)];
        var text = Spell(instruction);

        // The machine ignores the unused half of an operand word, but no instruction can be written that fills it.
        return instruction.Encode(dialect, stackalloc ushort[Instruction.LongestSize]).SequenceEqual(words)
            ? new(text, words.Length)
            : new($"DATA {string.Join(", ", words.ToArray().Select(word => Unsigned(word)))} ; {text}", words.Length);
    }

    private string Spell(Instruction instruction)
    {
        var form = dialect.Forms[instruction.Opcode];
        return form.OperandCount switch
        {
            0 => form.Mnemonic,
            1 => $"{form.Mnemonic} {Spell(instruction.First)}",
            _ => $"{form.Mnemonic} {Spell(instruction.First)}, {Spell(instruction.Second)}",
        };
    }

    private string Spell(Operand operand) => Operand.Spell(operand.Mode, operand switch
    {
        { NamesRegister: true } => Register.Names[operand.Value],
        _ when hexadecimal && !dialect.IsWide(operand.Mode) =>
            "0x" + ((byte)operand.Value).ToString("X2", CultureInfo.InvariantCulture),
        _ when hexadecimal || operand.Mode == Mode.Memory => Unsigned(operand.Value),
        _ => Word.Signed(operand.Value),
    });

    private string Unsigned(int word) => hexadecimal ? Word.Hexadecimal(word) : Word.Decimal(word);
}
