using System.Runtime.CompilerServices;

namespace Ens.Machine.EnsFamily;

/// <summary>
/// The processor's state. It has two interpreters: <see cref="Step"/> runs any instruction, and <see cref="RunFast"/> runs
/// the ordinary ones that have been decoded before.
/// </summary>
internal sealed partial class EnsCpu : Cpu
{
    private const int HaltBit = 1 << 5;

    private readonly Dialect _dialect;
    private readonly PagedMemory<ushort> _memory = new(Word.Addresses);

    // SR's entry is unused: its flags come from the last outcome.
    private RegisterFile _registers;
    private AluOutcome _outcome = AluOutcome.FromBits(0);
    private bool _haltFlag;
    private InstructionCache _cache;

    public EnsCpu(Dialect dialect, ProgramImage program, CpuOptions options)
        : base(options)
    {
        _dialect = dialect;
        Memories = [_memory];
        _memory.Load(program);
        _cache.Clear();

        var growsUp = options.Choice(EnsSettings.Stack) == "up";
        _growth = growsUp ? 1 : -1;
        _pushOffset = growsUp && !dialect.Is2001 ? 1 : 0;
        _registers[Register.Sp] = _stackBottom = Extent.Of(program).StackStart(growsUp);
        _isStrict = options.Choice(EnsSettings.StrictStack) == "on";
        _guarded = _code = _isStrict || !dialect.Is2001 ? CodeOf(program) : AddressSet.Empty;
        _writesHexadecimal = dialect.Is2001 && options.Choice(EnsSettings.WrintBase) == "hex";
    }

    public override int Pc => _registers[Register.Pc];

    public override string? NextMnemonic =>
        _memory[Pc] >> 6 is var opcode && opcode < _dialect.Forms.Length ? _dialect.Forms[opcode].Mnemonic : null;

    public override IReadOnlyList<PagedMemory> Memories { get; }

    private int Status
    {
        get => _outcome.Bits | (_haltFlag ? HaltBit : 0);
        set => (_outcome, _haltFlag) = (AluOutcome.FromBits(value), (value & HaltBit) != 0);
    }

    public override uint GetRegister(int index) => (uint)(index == Register.Sr ? Status : _registers[index]);

    public override void SetRegister(int index, uint value)
    {
        if (index == Register.Sr)
        {
            Status = (int)value;
        }
        else
        {
            _registers[index] = (ushort)value;
        }
    }

    public override bool GetFlag(int index) => ((Status >> index) & 1) != 0;

    public override void SetFlag(int index, bool value) => Status = value ? Status | (1 << index) : Status & ~(1 << index);

    public override void MemoryChanged() => _cache.Clear();

    protected override StopReason Execute(int budget, AddressSet breakpoints)
    {
        var end = Steps + budget;
        while (Steps < end)
        {
            // A short program that never repeats an instruction thus starts without compiling the fast loop.
            if (_cache.Slot(Pc).CanRunFastAt(Pc) && RunFast((int)(end - Steps), breakpoints))
            {
                return StopReason.Breakpoint;
            }

            if (Steps < end && (Step() ?? (breakpoints.Contains(Pc) ? StopReason.Breakpoint : null)) is { } stop)
            {
                return stop;
            }
        }

        return StopReason.Budget;
    }

    protected override void SaveState(BinaryWriter writer)
    {
        for (var register = 0; register < Register.Count; register++)
        {
            writer.Write((ushort)GetRegister(register));
        }

        writer.Write((ushort)_stackBottom);
        writer.Write(_warnedOfStack);
    }

    protected override void LoadState(BinaryReader reader)
    {
        for (var register = 0; register < Register.Count; register++)
        {
            SetRegister(register, reader.ReadUInt16());
        }

        _stackBottom = reader.ReadUInt16();
        _warnedOfStack = reader.ReadBoolean();
        _guarded = _warnedOfStack ? AddressSet.Empty : _code;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store(int address, int value)
    {
        _memory[address] = (ushort)value;
        _cache.Forget(address);
    }

    /// <summary>It has 256 entries, so that indexing it with a byte needs no bounds check.</summary>
    [InlineArray(256)]
    private struct RegisterFile
    {
        private int _first;
    }
}
