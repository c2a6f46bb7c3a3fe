using System.Runtime.CompilerServices;

namespace Ens.Machine.VonNeumann;

/// <summary>The registers, and the instructions that the fast loop leaves. The bus and interrupts are in other parts.</summary>
internal sealed partial class VonNeumannCpu : Cpu
{
    private const int RegisterCount = 8;
    private const int Sp = 7;

    private readonly PagedMemory<ushort> _memory = new(VonNeumannMachine.MemorySize);
    private readonly ushort _stackBottom;

    // The machine has no halt instruction: a program ends by running off its last word.
    private readonly int _end;

    private InlineArray8<ushort> _registers;
    private ushort _pc;
    private Alu _alu = new();

    public VonNeumannCpu(ProgramImage program, CpuOptions options)
        : base(options)
    {
        _memory.Load(program);
        Memories = [_memory];
        _pc = (ushort)program.Entry;
        _registers[Sp] = _stackBottom = (ushort)program.StartValues.GetValueOrDefault(VonNeumannMachine.StackStart);
        _end = program.Segments is [.., var image] ? (ushort)(image.Start + image.Cells.Count) : -1;

        int? BaseOf(SettingInfo setting) =>
            options.Number(setting) ?? (program.StartValues.TryGetValue(setting.Name, out var named) ? named : null);
        _screen = new(BaseOf(DeviceSettings.Screen), _memory);
        _keyboard = new(BaseOf(DeviceSettings.Keyboard))
        {
            InterruptsEnabled = options.Choice(DeviceSettings.KeyboardInterrupts) == "on",
        };
        _lights = new(BaseOf(DeviceSettings.Lights)) { Switches = (ushort)(options.Number(DeviceSettings.Switches) ?? 0) };
        _standIn = options.Live ? null : new(Input, _keyboard, _lights, options);
        _keyboardVector = options.Number(DeviceSettings.KeyboardVector) ?? 0;
        _lightsVector = options.Number(DeviceSettings.LightsVector) ?? 0;

        // Where two overlap, a device that was put there wins over one that is there by default.
        _devices = [.. new Device[] { _keyboard, _lights, _screen }.OrderBy(device => !device.WasPlaced)];
        _lowestDevice = Math.Min(_screen.Base, Math.Min(_keyboard.Base, _lights.Base));
    }

    public override int Pc => _pc;

    public override string? NextMnemonic => InstructionTable.Mnemonics[_memory[_pc] >> 8];

    public override IReadOnlyList<PagedMemory> Memories { get; }

    public override int StackDepth => Math.Max((int)(short)(_stackBottom - _registers[Sp]), 0);

    /// <summary>The flags as a word: Z, C, O, S and I in bits 4 to 0.</summary>
    private int Status
    {
        get => _alu.Status | (InterruptsOn ? 1 : 0);
        set => (_alu.Status, InterruptsOn) = (value, (value & 1) != 0);
    }

    public override uint GetRegister(int index) => index < RegisterCount ? _registers[index] : _pc;

    public override void SetRegister(int index, uint value) =>
        (index < RegisterCount ? ref _registers[index] : ref _pc) = (ushort)value;

    public override bool GetFlag(int index) => (Status & (16 >> index)) != 0;

    public override void SetFlag(int index, bool value) => Status = value ? Status | (16 >> index) : Status & ~(16 >> index);

    public override StackEntry PeekStack(int fromTop)
    {
        var address = (ushort)(_registers[Sp] + fromTop);
        return new(address, (uint)Peek(address));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override StopReason Execute(int budget, AddressSet breakpoints)
    {
        if (Resume(breakpoints) is { } stillStopped)
        {
            return stillStopped;
        }

        for (var end = Steps + budget; Steps < end;)
        {
            var ran = RunFast((int)Math.Min(end - Steps, StepsBeforeInterrupt), breakpoints, InstructionTable.ForbiddenBits);
            if (ran == 0 && ExecuteOne() is { } refusal)
            {
                return refusal;
            }

            ran = Math.Max(ran, 1);
            Steps += ran;
            var reason = AfterInstructions(ran);
            if (reason is not null || breakpoints.Contains(_pc))
            {
                return reason ?? StopReason.Breakpoint;
            }
        }

        return StopReason.Budget;
    }

    protected override void SaveState(BinaryWriter writer)
    {
        foreach (var register in _registers)
        {
            writer.Write(register);
        }

        writer.Write(_pc);
        writer.Write((byte)Status);
        writer.Write((byte)_attention);
        _screen.Save(writer);
        _keyboard.Save(writer);
        _lights.Save(writer);
        _standIn?.Save(writer);
    }

    protected override void LoadState(BinaryReader reader)
    {
        foreach (ref var register in _registers)
        {
            register = reader.ReadUInt16();
        }

        _pc = reader.ReadUInt16();
        Status = reader.ReadByte();
        _attention = (Attention)reader.ReadByte();
        _screen.Load(reader);
        _keyboard.Load(reader);
        _lights.Load(reader);
        _standIn?.Load(reader);
    }

    /// <summary>Runs an instruction that <see cref="RunFast"/> would not. Null when it completed.</summary>
    private StopReason? ExecuteOne()
    {
        int word = _memory[_pc], next = _pc + 1;
        if ((word & InstructionTable.ForbiddenBits[word >> 11]) != 0)
        {
            return Fail(FaultKind.InvalidInstruction, _pc, new("vonneumann.invalid-instruction", SuffixedNumber.Word(word)));
        }

        ref var a = ref A(word);
        switch ((Opcode)(word >> 11))
        {
            case Opcode.Load when CanRead(B(word)): a = Read(B(word)); break;
            case Opcode.Store: Write(a, B(word)); break;
            case Opcode.Push: Push(a); break;
            case Opcode.Pop when CanPop(): a = Pop(); break;
            case Opcode.Cli: InterruptsOn = false; break;
            case Opcode.Sti: InterruptsOn = true; break;
            case Opcode.Int: next = EnterHandler((byte)word, next); break;
            case Opcode.Iret when CanPop() && CanRead((ushort)(_registers[Sp] + 1)): next = LeaveHandler(); break;
            case Opcode.Call: Push(next); next = Enter(next + (sbyte)word); break;
            case Opcode.CallRegister: Push(next); next = Enter(a); break;
            case Opcode.Ret when CanPop(): Calls.Leave(); next = Pop(); break;

            // The fast loop leaves only the jumps that land on themselves.
            case Opcode.Jump or Opcode.JumpRegister or Opcode.Branch: next = _pc; _attention |= Attention.IdleJump; break;

            // Any other case is a read of the keyboard whose guard failed, because the input has no key.
            default: return WaitFor(InputKind.Character);
        }

        _pc = (ushort)next;
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref ushort A(int word) => ref _registers[(word >> 8) & 7];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ushort B(int word) => _registers[(word >> 5) & 7];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ushort C(int word) => _registers[(word >> 2) & 7];

    private void Push(int value) => Write(--_registers[Sp], (ushort)value);

    private bool CanPop() => CanRead(_registers[Sp]);

    private ushort Pop() => Read(_registers[Sp]++);

    private int Enter(int routine)
    {
        Calls.Enter(_pc, (ushort)routine, _registers[Sp]);
        return routine;
    }
}
