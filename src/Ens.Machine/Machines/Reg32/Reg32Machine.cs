namespace Ens.Machine.Reg32;

/// <summary>A compiler course's target: ten 32-bit registers and 16 MiB of data, with the code and two stacks kept apart.</summary>
internal sealed class Reg32Machine : MachineDefinition
{
    public override string Id => "reg32";

    public override string Name => "Reg32";

    public override string SourceExtension => ".asm";

    public override string CourseLanguage => "es";

    public override MemoryShape Memory => field ??= new(ByteMemory.Size, 8, HoldsCode: false);

    public override IReadOnlyList<RegisterInfo> Registers => field ??=
    [
        .. Enumerable.Range(0, Instruction.Registers).Select(number => new RegisterInfo($"R{number}", 32)),
        new("IP", 32, RegisterRole.ProgramCounter),
    ];

    public override IReadOnlyList<string> Flags => [];

    public override IReadOnlyList<InstructionInfo> Instructions => field ??=
    [
        .. InstructionTable.ByMnemonic.Select(row => new InstructionInfo(
            row.Key, [.. row.Value.Select(form => form.Pattern)], Encoding: "", Flags: "", new($"reg32.help.{row.Key}"))),
    ];

    public override SyntaxInfo Syntax => field ??= new(
        CommentMarkers: ["#"],
        Directives: [],
        RegisterNames: [.. Enumerable.Range(0, Instruction.Registers).Select(number => $"r{number}")],
        NumberPattern: "[+-]?[0-9]+",
        StringPattern: null,
        LabelsIgnoreCase: true);

    internal override Conventions Conventions => Reg32Hints.Conventions;

    internal override IEnumerable<string> Vocabulary => InstructionTable.ByMnemonic.Keys;

    internal override int CellsInWord => sizeof(int);

    // The language has no hexadecimal numbers.
    public override DecodedInstruction Disassemble(ProgramImage program, Func<int, uint> read, int address, bool hexadecimal) =>
        Disassembler.Read(program, address);

    internal override IEnumerable<Variable> NumberedVariables(ProgramImage program) => Enumerable.Range(0, Instruction.CountIn(program))
        .Select(number => Instruction.At(program, number))
        .Select(instruction => (Address: instruction.Value, Cells: instruction.Operation switch
        {
            Operation.GetByteAt or Operation.PutByteAt => 1,
            Operation.GetWordAt or Operation.PutWordAt => CellsInWord,
            _ => 0,
        }))
        .Where(access => access is { Cells: > 0, Address: >= 0 } && access.Address <= ByteMemory.Size - access.Cells)
        .Select(access => new Variable(
            FormattableString.Invariant($"{(access.Cells == 1 ? "BYTE" : "WORD")} [{access.Address}]"), access.Address, Memory)
        {
            ElementCells = access.Cells,
        });

    internal override Cpu CreateCpu(ProgramImage program, CpuOptions options) => new Reg32Cpu(program, options);

    private protected override ProgramImage Assemble(IEnumerable<LineScanner> lines, AssemblyContext context) =>
        new Assembler(context).Assemble(lines);
}
