namespace Ens.Machine.Sapiens;

/// <summary>Sapiens, the 8-bit accumulator machine of the SimuS simulator.</summary>
internal sealed class SapiensMachine : MachineDefinition
{
    public const int MemorySize = 0x10000;

    public override string Id => "sapiens";

    public override string Name => "Sapiens";

    public override string SourceExtension => ".asm";

    public override MemoryShape Memory => field ??= new(MemorySize, 8);

    public override IReadOnlyList<RegisterInfo> Registers => field ??=
        [new("AC", 8), new("PC", 16, RegisterRole.ProgramCounter), new("SP", 16, RegisterRole.StackPointer)];

    public override IReadOnlyList<string> Flags => field ??= ["N", "Z", "C"];

    public override IReadOnlyList<InstructionInfo> Instructions => field ??= [.. InstructionTable.Forms.Select(row => row.Describe())];

    public override SyntaxInfo Syntax => field ??= new(
        CommentMarkers: [";"],
        Directives: [.. Assembler.Directives.Select(directive => directive.Describe())],
        RegisterNames: [],
        NumberPattern: "[0-9][0-9a-f]*h|0x[0-9a-f]+|0b[01]+|[01]+b|[0-9]+",
        StringPattern: """
            "(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'
            """,
        LabelsIgnoreCase: true);

    public override IReadOnlyList<DeviceKind> Devices => field ??=
        [DeviceKind.HexDisplay, DeviceKind.Switches, DeviceKind.Banner, DeviceKind.Keypad, DeviceKind.Tone];

    public override ImageFormat Image => field ??= new HxfFormat();

    internal override IEnumerable<string> Vocabulary => Assembler.Keywords;

    public override DecodedInstruction Disassemble(ProgramImage program, Func<int, uint> read, int address, bool hexadecimal) =>
        Disassembler.Read(read, address, hexadecimal);

    internal override Cpu CreateCpu(ProgramImage program, CpuOptions options) => new SapiensCpu(program, options);

    private protected override ProgramImage Assemble(IEnumerable<LineScanner> lines, AssemblyContext context) =>
        new Assembler(context).Assemble(lines);
}
