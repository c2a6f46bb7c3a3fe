namespace Ens.Machine.VonNeumann;

/// <summary>The 16-bit "Computador Teórico" of Oviedo's Von Neumann simulator.</summary>
internal sealed class VonNeumannMachine : MachineDefinition
{
    public const int MemorySize = 0x10000;
    public const int DefaultOrigin = 0x100;
    public const int DefaultStackSize = 256;

    /// <summary>The key of R7's first value in <see cref="ProgramImage.StartValues"/>.</summary>
    public const string StackStart = "stack";

    public override string Id => "vonneumann";

    public override string Name => "Von Neumann";

    public override string SourceExtension => ".ens";

    public override string CourseLanguage => "es";

    public override MemoryShape Memory => field ??= new(MemorySize, 16);

    public override IReadOnlyList<RegisterInfo> Registers => field ??=
    [
        .. InstructionTable.RegisterNames[..^1].Select(name => new RegisterInfo(name, 16)),
        new(InstructionTable.RegisterNames[^1], 16, RegisterRole.StackPointer),
        new("PC", 16, RegisterRole.ProgramCounter),
    ];

    public override IReadOnlyList<string> Flags => field ??= ["Z", "C", "O", "S", "I"];

    public override IReadOnlyList<InstructionInfo> Instructions => field ??= [.. InstructionTable.Describe()];

    public override SyntaxInfo Syntax => field ??= new(
        CommentMarkers: [";"],
        Directives: [.. Keywords.DescribeDirectives()],
        RegisterNames: InstructionTable.RegisterNames,
        NumberPattern: "[0-9][0-9a-f]*h|[01]+b|[0-9]+",
        StringPattern: "\"[^\"]*\"|'.'",
        LabelsIgnoreCase: false);

    public override IReadOnlyList<SettingInfo> Settings => DeviceSettings.All;

    public override IReadOnlyList<DeviceKind> Devices => field ??= [DeviceKind.Screen, DeviceKind.Keyboard, DeviceKind.Lights];

    public override bool HasConsole => false;

    public override ImageFormat Image => field ??= new EjeFormat();

    public override IEnumerable<ImageFormat> ReadableImages => [Image, new MemFormat()];

    internal override Conventions Conventions => VonNeumannHints.Conventions;

    internal override IEnumerable<string> Vocabulary => Keywords.All;

    // The hardware has no frame register. A routine that wants one copies R7 to R6.
    internal override FrameShape FrameShape =>
        field ??= new(ReturnCells: 1, FrameBase.Added(register: 6, "R6"), FrameBase.Added(register: 7, "R7"));

    public override DecodedInstruction Disassemble(ProgramImage program, Func<int, uint> read, int address, bool hexadecimal) =>
        new(Disassembler.Read((ushort)read(address), address, hexadecimal), 1);

    public override IReadOnlyList<BitField> SplitInstruction(Func<int, uint> read, int address) => InstructionFields.Of(read, address);

    public override long? ParseNumber(string text) => SuffixedNumber.Parse(text);

    internal override ArgumentKind[] ArgumentsOf(string explanation) => explanation switch
    {
        "vonneumann.explain.int" => [ArgumentKind.Verbatim, ArgumentKind.CodeAddress, ArgumentKind.CodeAddress],
        "vonneumann.explain.iret" => [ArgumentKind.CodeAddress],
        "vonneumann.explain.interrupted" => [ArgumentKind.Verbatim, ArgumentKind.Verbatim, ArgumentKind.CodeAddress],
        _ => [],
    };

    internal override string? FindMnemonic(string word) =>
        InstructionTable.ByMnemonic.TryGetValue(word, out var forms) ? InstructionTable.Mnemonics[forms[0].BaseWord >> 8] : null;

    internal override Message? RecogniseUnsupported(ReadOnlySpan<byte> file, string extension) =>
        extension.Equals(".sim", StringComparison.OrdinalIgnoreCase) ? new("vonneumann.saved-state") : null;

    // A program that looks for its keyboard at another address polls plain memory for ever, or waits for an interrupt that is off.
    internal override Message? SuggestSetting(Cpu cpu, RunStatus status) =>
        cpu.Options.Number(DeviceSettings.Keyboard) is null && ((VonNeumannCpu)cpu).MayHaveMissedKeyboard(status)
            ? new("vonneumann.image-needs-keyboard")
            : null;

    internal override Cpu CreateCpu(ProgramImage program, CpuOptions options) => new VonNeumannCpu(program, options);

    private protected override ProgramImage Assemble(IEnumerable<LineScanner> lines, AssemblyContext context) =>
        new Assembler(context).Assemble(lines);
}
