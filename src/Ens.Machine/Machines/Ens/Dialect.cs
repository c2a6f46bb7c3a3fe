namespace Ens.Machine.EnsFamily;

/// <summary>The instruction set as ENS2025 or ENS2001 has it: opcodes, allowed modes and the layout of operands.</summary>
internal sealed class Dialect
{
    private Dialect(bool is2001)
    {
        Is2001 = is2001;
        Forms = is2001 ? Array.FindAll(InstructionTable.Forms, form => !form.OnlyIn2025) : InstructionTable.Forms;
        for (var opcode = 0; opcode < Forms.Length; opcode++)
        {
            Opcodes.Add(Forms[opcode].Mnemonic, opcode);
        }
    }

    public static Dialect Ens2025 => field ??= new(is2001: false);

    public static Dialect Ens2001 => field ??= new(is2001: true);

    public static string[] Directives { get; } = ["ORG", "EQU", "END", "RES", "DATA"];

    public bool Is2001 { get; }

    /// <summary>The instructions by opcode.</summary>
    public InstructionForm[] Forms { get; }

    public Dictionary<string, int> Opcodes { get; } = new(StringComparer.OrdinalIgnoreCase);

    public IEnumerable<string> Keywords => Opcodes.Keys.Concat(Directives);

    public bool Allows(OperandUse use, Mode mode) => mode switch
    {
        Mode.None => use == OperandUse.Absent,
        Mode.Immediate => use == OperandUse.Source,
        Mode.Register => use is OperandUse.Source or OperandUse.Destination,
        Mode.Memory or Mode.Indirect => use != OperandUse.Absent,
        Mode.Relative => use == OperandUse.Target,
        Mode.IndexedSp when Is2001 => false,
        _ => use is not (OperandUse.Absent or OperandUse.Target),
    };

    /// <summary>The modes that an operand allows, as they are written.</summary>
    public string ListModes(OperandUse use) => string.Join(", ", Enum.GetValues<Mode>()
        .Where(mode => Allows(use, mode))
        .Select(mode => Operand.Spell(mode, mode is Mode.Register or Mode.Indirect ? "R" : "n")));

    /// <summary>A wide operand takes a word. A narrow one takes a byte: the high one if it is the first, else the low one.</summary>
    public bool IsWide(Mode mode) => mode is Mode.Immediate or Mode.Memory || (!Is2001 && mode >= Mode.IndexedIx);

    /// <summary>How many words an instruction takes. Its second operand is always in the last.</summary>
    public int SizeOf(Mode first, Mode second) =>
        first == Mode.None ? 1 : second != Mode.None && (IsWide(first) || IsWide(second)) ? 3 : 2;

    /// <summary>Whether a keyword's or register's capitals are acceptable: ENS2001 wants all of them or none.</summary>
    public bool AcceptsCase(ReadOnlySpan<char> word) =>
        !Is2001 || !(word.ContainsAnyInRange('a', 'z') && word.ContainsAnyInRange('A', 'Z'));
}
