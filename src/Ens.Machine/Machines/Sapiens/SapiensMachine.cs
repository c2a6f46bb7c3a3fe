namespace Ens.Machine.Sapiens;

/// <summary>Sapiens, the 8-bit accumulator machine of the SimuS simulator, in its desktop or its web edition.</summary>
internal sealed class SapiensMachine(bool isWeb = false) : MachineDefinition
{
    public const int MemorySize = 0x10000;

    private static readonly SapiensMachine _web = new(isWeb: true);

    public override string Id => "sapiens";

    public override string Name => "Sapiens";

    public override string SourceExtension => ".asm";

    public override string CourseLanguage => "pt";

    public override MemoryShape Memory => field ??= new(MemorySize, 8);

    public override IReadOnlyList<RegisterInfo> Registers => field ??=
        [new("AC", 8), new("PC", 16, RegisterRole.ProgramCounter), new("SP", 16, RegisterRole.StackPointer)];

    public override IReadOnlyList<string> Flags => field ??= ["N", "Z", "C"];

    public override IReadOnlyList<InstructionInfo> Instructions => field ??= [.. Edition.Forms.Select(row => row.Describe())];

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
        [DeviceKind.HexDisplay, DeviceKind.Switches, DeviceKind.Banner, DeviceKind.Keypad, DeviceKind.Tone, DeviceKind.PixelScreen];

    public override IReadOnlyList<SettingInfo> Settings => field ??= [Edition.Setting];

    public override ImageFormat Image => field ??= new HxfFormat();

    internal override Conventions Conventions => SapiensHints.Conventions;

    internal override IEnumerable<string> Vocabulary => Assembler.Keywords;

    internal override string OwnExtension => ".sap";

    internal override FrameShape FrameShape => field ??= new(ReturnCells: 2, FrameBase.Added(register: 2, "SP"));

    internal override int CellsInWord => 2;

    private Edition Edition => isWeb ? Edition.Web : Edition.Desktop;

    public override MachineDefinition WithSettings(IReadOnlyDictionary<string, string> settings) =>
        settings.GetValueOrDefault(Edition.Setting.Name) == "web" ? _web : isWeb ? MachineCatalogue.Find(Id)! : this;

    public override DecodedInstruction Disassemble(ProgramImage program, Func<int, uint> read, int address, bool hexadecimal) =>
        Disassembler.Read(Edition, read, address, hexadecimal);

    public override IReadOnlyList<BitField> SplitInstruction(Func<int, uint> read, int address) =>
        InstructionFields.Of(Edition, read, address);

    public override long? ParseNumber(string text) => OperandReader.ParseNumber(text);

    internal override ArgumentKind[] ArgumentsOf(string explanation) => explanation switch
    {
        "sapiens.explain.in" or "sapiens.explain.out" or "sapiens.explain.random" => [ArgumentKind.Values],
        "sapiens.explain.read-line" => [ArgumentKind.Verbatim, ArgumentKind.DataAddress],
        "sapiens.explain.read-string" or "sapiens.explain.place-screen" => [ArgumentKind.DataAddress],
        "sapiens.explain.write-string" => [ArgumentKind.DataAddress, ArgumentKind.Values],
        "sapiens.explain.divide" => [.. Enumerable.Repeat(ArgumentKind.Values, count: 5)],
        _ => [],
    };

    internal override Cpu CreateCpu(ProgramImage program, CpuOptions options) => new SapiensCpu(Edition, program, options);

    private protected override ProgramImage Assemble(IEnumerable<LineScanner> lines, AssemblyContext context) =>
        new Assembler(Edition, context).Assemble(lines);
}
