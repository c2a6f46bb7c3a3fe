namespace Ens.Machine;

/// <summary>
/// A running machine. It is deterministic and never blocks, and how a run is cut into budgets changes nothing:
/// history depends on that, because going back is restoring a checkpoint and running again.
/// </summary>
internal abstract class Cpu(CpuOptions options)
{
    private const int WorkPerRun = 8192;

    private int _work;

    public CpuOptions Options => options;

    /// <summary>Instructions completed. One that faults or waits for input has not completed.</summary>
    public long Steps { get; protected set; }

    /// <summary>The address of the next instruction.</summary>
    public abstract int Pc { get; }

    /// <summary>The mnemonic of what is now at <see cref="Pc"/>, whichever of its encodings that is; null for no instruction.</summary>
    public abstract string? NextMnemonic { get; }

    /// <summary>The memory that people see, then any that only the CPU uses. Checkpoints cover them all.</summary>
    public abstract IReadOnlyList<PagedMemory> Memories { get; }

    public PagedMemory Memory => Memories[0];

    public ConsoleInput Input { get; } = new();

    /// <summary>Text written since the caller last drained it.</summary>
    public System.Text.StringBuilder Output { get; } = new();

    /// <summary>Where in <see cref="Output"/> a live program last cleared the console, if it did. The caller resets it.</summary>
    public int? ClearedAt { get; set; }

    /// <summary>True when input is a stream of bytes, in which a CR before an LF is a byte like any other.</summary>
    public virtual bool ReadsCarriageReturns => false;

    /// <summary>Warnings raised since the caller last drained them.</summary>
    public List<Notice> Notices { get; } = [];

    public CallStack Calls { get; } = new();

    /// <summary>Set once the program has ended without a fault.</summary>
    public bool Halted { get; private set; }

    /// <summary>Set once the program has faulted.</summary>
    public Fault? Fault { get; private set; }

    /// <summary>What the program wants typed, after <see cref="StopReason.NeedsInput"/>.</summary>
    public InputKind Wanted { get; private set; }

    /// <summary>How long the program asked to sleep, after <see cref="StopReason.Idle"/>; 0 when it is polling.</summary>
    public int IdleMilliseconds { get; private set; }

    /// <summary>How many entries the program's stack holds; 0 when the machine has none.</summary>
    public virtual int StackDepth => 0;

    /// <summary>The prompt that the next instruction has yet to print before it reads input, if it prints one.</summary>
    internal virtual string ComingPrompt => "";

    /// <summary>The cells, characters or pixels that input and output handled in the last <see cref="Run"/>.</summary>
    public int InputOutputWork => _work;

    protected SeededRandom Random { get; } = new(options.Seed);

    /// <summary>
    /// Runs at most <paramref name="budget"/> instructions, which may be 0. A breakpoint is tested after each
    /// instruction, against the next one's address, so a run that starts at a breakpoint does not stop there again.
    /// </summary>
    public StopReason Run(int budget, AddressSet breakpoints)
    {
        _work = 0;
        return Halted ? StopReason.Halted : Fault is not null ? StopReason.Fault : Execute(budget, breakpoints);
    }

    /// <summary>Called once when a headless run ends, whatever the reason, for output that was held back.</summary>
    public virtual void Finish()
    {
    }

    public abstract uint GetRegister(int index);

    public abstract void SetRegister(int index, uint value);

    public abstract bool GetFlag(int index);

    public abstract void SetFlag(int index, bool value);

    /// <summary>One entry of the stack, counted from its top.</summary>
    public virtual StackEntry PeekStack(int fromTop) => throw new ArgumentOutOfRangeException(nameof(fromTop));

    /// <summary>The address of the stack's top entry when the stack pointer has this value.</summary>
    public virtual int TopAt(int stackPointer) => stackPointer;

    /// <summary>The state of one of the machine's devices, laid out as its kind says.</summary>
    public virtual int[] ReadDevice(DeviceKind device) => throw new ArgumentOutOfRangeException(nameof(device));

    /// <summary>A person's action on a device of a live machine. One that the device lacks does nothing.</summary>
    public virtual void UseDevice(DeviceKind device, DeviceAction action, int value)
    {
    }

    /// <summary>Memory was changed from outside, so whatever was derived from it, such as decoded code, is stale.</summary>
    public virtual void MemoryChanged()
    {
    }

    /// <summary>
    /// Notes the next instruction's operands, changing nothing. Called after that instruction has completed,
    /// the result says in one line what it did, such as <c>A = R1 (5) + 3 = 8</c>.
    /// </summary>
    public abstract Func<Message> ExplainNext();

    /// <summary>Writes everything but the memories. Sessions store these bytes, so the layout is a stored format.</summary>
    public void Save(BinaryWriter writer)
    {
        writer.Write(Steps);
        writer.Write(Halted);
        Ens.Machine.Fault.Save(Fault, writer);
        writer.Write((byte)Wanted);
        Input.Save(writer);
        Calls.Save(writer);
        Random.Save(writer);
        SaveState(writer);
        Calls.SavePointers(writer);
    }

    /// <summary>Reads what <see cref="Save"/> wrote. Restore the memories first.</summary>
    public void Load(BinaryReader reader)
    {
        Steps = reader.ReadInt64();
        Halted = reader.ReadBoolean();
        Fault = Ens.Machine.Fault.Load(reader);
        Wanted = (InputKind)reader.ReadByte();
        Input.Load(reader);
        Calls.Load(reader);
        Random.Load(reader);
        LoadState(reader);
        Calls.LoadPointers(reader);
        MemoryChanged();
    }

    /// <summary>The machine's loop. It adds what it ran to <see cref="Steps"/> and allocates nothing per instruction.</summary>
    protected abstract StopReason Execute(int budget, AddressSet breakpoints);

    protected abstract void SaveState(BinaryWriter writer);

    protected abstract void LoadState(BinaryReader reader);

    /// <summary>
    /// Counts the cells or characters that an I/O instruction handled. When it returns true the loop ends early with
    /// <see cref="StopReason.Budget"/>, which bounds the time and the output of one call.
    /// </summary>
    protected bool Spend(int work) => (_work += work) > WorkPerRun;

    protected StopReason Halt()
    {
        Halted = true;
        return StopReason.Halted;
    }

    protected StopReason Fail(FaultKind kind, int address, Message? detail = null)
    {
        Fault = new(kind, address, detail);
        return StopReason.Fault;
    }

    protected StopReason WaitFor(InputKind kind)
    {
        Wanted = kind;
        return StopReason.NeedsInput;
    }

    protected StopReason Idle(int milliseconds = 0)
    {
        IdleMilliseconds = milliseconds;
        return StopReason.Idle;
    }
}
