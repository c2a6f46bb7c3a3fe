namespace Ens.Machine.Mv2021;

/// <summary>Part I of the 2021 Máquina Virtual, from the Universidad Nacional de Mar del Plata.</summary>
internal sealed class Mv2021Machine : MachineDefinition
{
    public const int MemorySize = 4096;

    public override string Id => "mv2021";

    public override string Name => "Máquina Virtual 2021";

    public override string SourceExtension => ".asm";

    public override string CourseLanguage => "es";

    public override MemoryShape Memory => field ??= new(MemorySize, 32);

    public override IReadOnlyList<RegisterInfo> Registers => field ??= Array.ConvertAll(Register.Codes, Describe);

    public override IReadOnlyList<string> Flags => field ??= new[] { "N", "Z" };

    public override IReadOnlyList<InstructionInfo> Instructions =>
        field ??= Array.ConvertAll(InstructionTable.Forms, row => row.Describe());

    public override SyntaxInfo Syntax => field ??= new(
        CommentMarkers: [";", "//"],
        Directives: [],
        RegisterNames: [.. Register.Names.OfType<string>()],
        NumberPattern: @"%[+-]?[0-9a-f]+\b|@[+-]?[0-7]+\b|(?:#[+-]?|\b)[0-9]+\b",
        StringPattern: "['´‘’].?['´‘’]?",
        LabelsIgnoreCase: true);

    public override ImageFormat Image => field ??= new BinFormat();

    internal override Conventions Conventions => Mv2021Hints.Conventions;

    internal override IEnumerable<string> Vocabulary => InstructionTable.Forms.Select(row => row.Mnemonic);

    /// <summary>A word with bits in its padding runs, but no source assembles to it, so it has no text.</summary>
    public override DecodedInstruction Disassemble(ProgramImage program, Func<int, uint> read, int address, bool hexadecimal)
    {
        var word = read(address);
        var decoded = Instruction.Decode(word, out _);
        var exact = decoded.Operation != Operation.Invalid && Instruction.Encode(decoded.Row, [decoded.A, decoded.B]) == word;
        return new(exact ? $"{decoded.Row.Mnemonic} {string.Join(", ", decoded.FormatOperands(hexadecimal))}".TrimEnd() : null, 1);
    }

    public override IReadOnlyList<BitField> SplitInstruction(Func<int, uint> read, int address) => InstructionFields.Of(read, address);

    public override long? ParseNumber(string text) => Numerals.ParseLiteral(text);

    internal override ArgumentKind[] ArgumentsOf(string explanation) => explanation switch
    {
        "mv2021.explain.divide" => [.. Enumerable.Repeat(ArgumentKind.Values, count: 5)],
        "mv2021.explain.swap" or "mv2021.explain.random" => [ArgumentKind.Values, ArgumentKind.Values],
        "mv2021.explain.load-low" or "mv2021.explain.load-high" => [ArgumentKind.Values],
        _ => [],
    };

    // A source may start with a label such as MV21, so a file named as source must also have a byte that no text has.
    internal override Message? RecogniseUnsupported(ReadOnlySpan<byte> file, string extension) =>
        OtherEditions.Recognise(file) is { } edition
        && (file.ContainsAnyInRange((byte)0, (byte)('\t' - 1)) || extension.ToUpperInvariant() is not (".ASM" or ".TXT" or ".ENS"))
            ? edition
            : null;

    /// <summary>All the memory after the code is data, and DS points to its start.</summary>
    internal static Region? DataAfter(int instructions) =>
        instructions is > 0 and < MemorySize ? new(instructions, MemorySize, RegionKind.Data) : null;

    internal override IEnumerable<Variable> NumberedVariables(ProgramImage program)
    {
        var code = program.Segments is [var first, ..] ? first.Cells : [];
        return code.Select(word => Instruction.Decode(word, out _))
            .SelectMany(instruction => new[] { instruction.A, instruction.B })
            .Where(operand => operand.Type == OperandType.Direct && code.Count + operand.Value < MemorySize)
            .Select(operand => new Variable(operand.Format(fieldBits: 16, hexadecimal: false), code.Count + operand.Value, Memory));
    }

    internal override Cpu CreateCpu(ProgramImage program, CpuOptions options) => new Mv2021Cpu(program, options);

    private protected override ProgramImage Assemble(IEnumerable<LineScanner> lines, AssemblyContext context) =>
        new Assembler(lines.Select(line => new SourceLine(line)), context).ToImage();

    private static RegisterInfo Describe(int code) => new(Register.Names[code]!, 32, code switch
    {
        Register.Ds => RegisterRole.Address,
        Register.Ip => RegisterRole.ProgramCounter,
        Register.Cc => RegisterRole.Status,
        _ => RegisterRole.General,
    });
}
