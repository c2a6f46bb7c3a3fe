namespace Ens.Machine.EnsFamily;

/// <summary>ENS2025, a 16-bit subset of IEEE 694, or ENS2001, the predecessor whose programs courses still have.</summary>
internal sealed class EnsMachine(bool is2001) : MachineDefinition
{
    public override string Id => is2001 ? "ens2001" : "ens2025";

    public override string Name => is2001 ? "ENS2001" : "ENS2025";

    public override string SourceExtension => ".ens";

    public override string CourseLanguage => "es";

    public override MemoryShape Memory => field ??= new(Word.Addresses, 16);

    public override IReadOnlyList<RegisterInfo> Registers =>
        field ??= [.. Register.Names.Select((name, number) => new RegisterInfo(name, 16, RoleOf(number)))];

    public override IReadOnlyList<string> Flags => field ??= ["Z", "C", "V", "P", "S", "H"];

    public override IReadOnlyList<InstructionInfo> Instructions => field ??= [.. Dialect.Forms.Select(Describe)];

    public override SyntaxInfo Syntax => field ??= new(
        CommentMarkers: [";"],
        Directives: [.. Dialect.Directives.Select(DescribeDirective)],
        RegisterNames: [.. Register.Names.Select(name => $".{name}")],
        NumberPattern: "0x[0-9a-f]+|-?[0-9]+",
        StringPattern: is2001 ? "\"[^\"]*\"" : """
            "(?:[^"\\]|\\.)*"
            """,
        LabelsIgnoreCase: false);

    public override IReadOnlyList<SettingInfo> Settings => field ??= is2001
        ? [EnsSettings.Stack, EnsSettings.StrictStack, EnsSettings.WrintBase]
        : [EnsSettings.Stack, EnsSettings.StrictStack];

    public override long DefaultStepLimit => is2001 ? base.DefaultStepLimit : 10_000;

    public override ImageFormat Image => field ??= new ImgFormat();

    internal override string? DialectOf => is2001 ? "ens2025" : null;

    internal override Conventions Conventions => EnsHints.Conventions;

    internal override IEnumerable<string> Vocabulary => Dialect.Keywords;

    internal override FrameShape FrameShape => field ??= new(
        ReturnCells: 1,
        Indexed(Register.Ix, Mode.IndexedIx),
        Indexed(Register.Iy, Mode.IndexedIy),
        is2001 ? FrameBase.Added(Register.Sp, "SP") : Indexed(Register.Sp, Mode.IndexedSp));

    private Dialect Dialect => is2001 ? Dialect.Ens2001 : Dialect.Ens2025;

    public override DecodedInstruction Disassemble(ProgramImage program, Func<int, uint> read, int address, bool hexadecimal) =>
        new Disassembler(Dialect, hexadecimal).Read(read, address);

    public override IReadOnlyList<BitField> SplitInstruction(Func<int, uint> read, int address) =>
        InstructionFields.Of(Dialect, read, address);

    internal override bool CanDecode(ProgramImage image) => ReachableCode.IsValid(Dialect, image);

    internal override Cpu CreateCpu(ProgramImage program, CpuOptions options) => new EnsCpu(Dialect, program, options);

    private protected override ProgramImage Assemble(IEnumerable<LineScanner> lines, AssemblyContext context) =>
        new Assembler(Dialect, context).Assemble(lines);

    private static FrameBase Indexed(int register, Mode mode) => new(register, offset => Operand.Spell(mode, Word.Decimal(offset)));

    private static RegisterRole RoleOf(int register) => register switch
    {
        Register.Pc => RegisterRole.ProgramCounter,
        Register.Sp => RegisterRole.StackPointer,
        Register.Sr => RegisterRole.Status,
        Register.Ix or Register.Iy => RegisterRole.Address,
        _ => RegisterRole.General,
    };

    private static InstructionInfo DescribeDirective(string name)
    {
        var pattern = name switch { "END" => name, "DATA" => "DATA n, \"abc\", ...", "EQU" => "x: EQU n", _ => $"{name} n" };
        return new(name, [pattern], Encoding: "", Flags: "", new($"ens.help.{name}"));
    }

    private InstructionInfo Describe(InstructionForm form, int opcode)
    {
        var modes = form.OperandCount switch
        {
            0 => "",
            1 => $"op1: {Dialect.ListModes(form.First)}",
            _ when form.First == form.Second => $"op1, op2: {Dialect.ListModes(form.First)}",
            _ => $"op1: {Dialect.ListModes(form.First)}; op2: {Dialect.ListModes(form.Second)}",
        };
        return new(form.Mnemonic, [form.Pattern], Word.Decimal(opcode), form.Flags, new($"ens.help.{form.Mnemonic}", modes));
    }
}
