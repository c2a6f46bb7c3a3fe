namespace Ens.Machine;

/// <summary>One teaching machine: what it looks like, and how to assemble, load and disassemble its programs.</summary>
public abstract class MachineDefinition
{
    private protected MachineDefinition()
    {
    }

    /// <summary>The stable name used on the command line, in addresses and in stored data.</summary>
    public abstract string Id { get; }

    /// <summary>The name its course gives it.</summary>
    public abstract string Name { get; }

    /// <summary>The usual extension of its source files, with the dot.</summary>
    public abstract string SourceExtension { get; }

    /// <summary>The two-letter code of its course's language. Its manual, examples and exercises are in this and in English.</summary>
    public virtual string CourseLanguage => "en";

    /// <summary>The size of its memory.</summary>
    public abstract MemoryShape Memory { get; }

    /// <summary>Its registers. Register values everywhere come in this order.</summary>
    public abstract IReadOnlyList<RegisterInfo> Registers { get; }

    /// <summary>The names of its flags. Flag values everywhere come in this order.</summary>
    public abstract IReadOnlyList<string> Flags { get; }

    /// <summary>Its instruction table.</summary>
    public abstract IReadOnlyList<InstructionInfo> Instructions { get; }

    /// <summary>What an editor needs to colour and complete its source.</summary>
    public abstract SyntaxInfo Syntax { get; }

    /// <summary>Its settings, which appear both as command-line options and in the page.</summary>
    public virtual IReadOnlyList<SettingInfo> Settings => [];

    /// <summary>Its devices besides the console. Device states everywhere come in this order.</summary>
    public virtual IReadOnlyList<DeviceKind> Devices => [];

    /// <summary>Whether its programs read and write a text console.</summary>
    public virtual bool HasConsole => true;

    /// <summary>How many instructions one run may execute unless told otherwise.</summary>
    public virtual long DefaultStepLimit => 10_000_000;

    /// <summary>Its image file, or null when it has none.</summary>
    public virtual ImageFormat? Image => null;

    /// <summary>One line about the machine.</summary>
    public Message Summary => new($"{Id}.summary");

    /// <summary>The machine of which this is an older dialect. Detection prefers that one when a program suits both.</summary>
    internal virtual string? DialectOf => null;

    /// <summary>The id that a machine and its dialects share.</summary>
    internal string Family => DialectOf ?? Id;

    /// <summary>Its mnemonics and directives. Detection reads these because building <see cref="Instructions"/> is slower.</summary>
    internal abstract IEnumerable<string> Vocabulary { get; }

    /// <summary>What the hints for beginners need to know about its source.</summary>
    internal abstract Conventions Conventions { get; }

    /// <summary>How its routines use the stack.</summary>
    internal virtual FrameShape FrameShape => FrameShape.None;

    /// <summary>How many cells a number of <see cref="DataKind.Words"/> takes.</summary>
    internal virtual int CellsInWord => 1;

    /// <summary>An extension of source files that no other machine uses, if there is one.</summary>
    internal virtual string? OwnExtension => null;

    /// <summary>The image files that it opens, which may be more than the one it writes.</summary>
    public virtual IEnumerable<ImageFormat> ReadableImages => Image is { } image ? [image] : [];

    /// <summary>Assembles a program. Bad source gives diagnostics, never an exception.</summary>
    public AssemblyResult Assemble(string source, SourceLimits? limits = null)
    {
        var context = new AssemblyContext(limits ?? SourceLimits.Default);
        var result = AssembleWithoutHints(source, context);
        return result.Program is null ? result with { Diagnostics = WithHints(source, result, context) } : result;
    }

    /// <summary>
    /// This machine as <paramref name="settings"/> make it. A setting can change how source is assembled, so assemble and
    /// disassemble with the result. It has the same id, and equal settings give the same instance.
    /// </summary>
    public virtual MachineDefinition WithSettings(IReadOnlyDictionary<string, string> settings) => this;

    /// <summary>
    /// Decodes the instruction at <paramref name="address"/> into text that assembles to the same cells.
    /// </summary>
    /// <param name="program">The loaded program, for machines that keep their code outside memory.</param>
    /// <param name="read">Reads a memory cell as it is now.</param>
    /// <param name="address">Where the instruction starts.</param>
    /// <param name="hexadecimal">Whether numbers are written in the machine's hexadecimal notation.</param>
    public abstract DecodedInstruction Disassemble(ProgramImage program, Func<int, uint> read, int address, bool hexadecimal);

    /// <summary>
    /// The bit fields of the instruction at <paramref name="address"/>, in the order of its cells and from the highest bit of each.
    /// There are none when the cells hold no instruction, or when the machine defines no encoding.
    /// </summary>
    public virtual IReadOnlyList<BitField> SplitInstruction(Func<int, uint> read, int address) => [];

    /// <summary>Reads a number as this machine's source writes one, such as <c>0F701h</c>; null for any other text.</summary>
    public virtual long? ParseNumber(string text) => Numbers.Parse(text);

    /// <summary>What the arguments of one of this machine's own explanations are. Those that are left out stay as they are.</summary>
    internal virtual ArgumentKind[] ArgumentsOf(string explanation) => [];

    /// <summary>
    /// The <see cref="Cpu.NextMnemonic"/> of the instruction called <paramref name="word"/>, or null when there is none.
    /// A machine that has two names for one instruction overrides this.
    /// </summary>
    internal virtual string? FindMnemonic(string word) =>
        Instructions.FirstOrDefault(row => row.Mnemonic.Equals(word, StringComparison.OrdinalIgnoreCase))?.Mnemonic;

    /// <summary>On a machine whose source cannot label data, the cells that the instructions name by their address.</summary>
    internal virtual IEnumerable<Variable> NumberedVariables(ProgramImage program) => [];

    /// <summary>Builds a CPU in its reset state with <paramref name="program"/> loaded, which may be empty.</summary>
    internal abstract Cpu CreateCpu(ProgramImage program, CpuOptions options);

    /// <summary>Every error in a part of a source, with no hints. Undefined labels are left out, as the rest may define them.</summary>
    internal List<Diagnostic> ErrorsIn(string part) =>
    [
        .. AssembleWithoutHints(part, new(new() { Diagnostics = int.MaxValue, Lines = int.MaxValue })).Diagnostics
            .Where(diagnostic => diagnostic.Severity == Severity.Error && !diagnostic.IsUndefinedLabel),
    ];

    /// <summary>What a file is, when it comes from a tool related to this machine and cannot be run here; otherwise null.</summary>
    internal virtual Message? RecogniseUnsupported(ReadOnlySpan<byte> file, string extension) => null;

    /// <summary>False when an image in a format that several machines share has code that this one cannot decode.</summary>
    internal virtual bool CanDecode(ProgramImage image) => true;

    /// <summary>A setting that may be why the run of an image file ended as it did; otherwise null.</summary>
    internal virtual Message? SuggestSetting(Cpu cpu, RunStatus status) => null;

    /// <summary>Assembles <paramref name="lines"/>; the result is dropped if an error was reported.</summary>
    private protected abstract ProgramImage Assemble(IEnumerable<LineScanner> lines, AssemblyContext context);

    private AssemblyResult AssembleWithoutHints(string source, AssemblyContext context) =>
        context.Finish(context.CheckSize(source) ? Assemble(SourceLines.Of(source), context) : null);

    private Diagnostic[] WithHints(string source, AssemblyResult result, AssemblyContext context) =>
        new FailedAssembly(source, ErrorsIn)
        {
            Conventions = Conventions,
            CommentMarkers = Syntax.CommentMarkers,
            NumberPattern = Syntax.NumberPattern,
            Keywords = Vocabulary,
        }.WithHints(result.Diagnostics, context.BadLines);
}
