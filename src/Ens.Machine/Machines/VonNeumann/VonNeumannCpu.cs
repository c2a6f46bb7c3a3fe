using System.Runtime.CompilerServices;

namespace Ens.Machine.VonNeumann;

/// <summary>The registers and the instruction loop. The bus and interrupts are in the other parts.</summary>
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

        int? BaseOf(SettingInfo setting) => options.Number(setting) ?? (program.StartValues.TryGetValue(setting.Name, out var named) ? named : null);
        _screen = new(BaseOf(DeviceSettings.Screen), _memory);
        _keyboard = new(BaseOf(DeviceSettings.Keyboard)) { InterruptsEnabled = options.Choice(DeviceSettings.KeyboardInterrupts) == "on" };
        _lights = new(BaseOf(DeviceSettings.Lights)) { Switches = (ushort)(options.Number(DeviceSettings.Switches) ?? 0) };
        _standIn = options.Live ? null : new(Input, _keyboard, _lights, options);
        _keyboardVector = options.Number(DeviceSettings.KeyboardVector) ?? 0;
        _lightsVector = options.Number(DeviceSettings.LightsVector) ?? 0;

        // Where two overlap, a device that was put there wins over one that is there by default.
        _devices = [.. new Device[] { _keyboard, _lights, _screen }.OrderBy(device => !device.WasPlaced)];
        _lowestDevice = Math.Min(_screen.Base, Math.Min(_keyboard.Base, _lights.Base));
    }

    public override int Pc => _pc;

    public override IReadOnlyList<PagedMemory> Memories { get; }

    public override int StackDepth => Math.Max((int)(short)(_stackBottom - _registers[Sp]), 0);

    /// <summary>The flags as a word: Z, C, O, S and I in bits 4 to 0.</summary>
    private int Status
    {
        get => _alu.Status | (InterruptsOn ? 1 : 0);
        set => (_alu.Status, InterruptsOn) = (value, (value & 1) != 0);
    }

    public override uint GetRegister(int index) => index < RegisterCount ? _registers[index] : _pc;

    public override void SetRegister(int index, uint value) => (index < RegisterCount ? ref _registers[index] : ref _pc) = (ushort)value;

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

        int pc = _pc, left = budget;
        while (left > 0)
        {
            int word = _memory[pc], next = pc + 1;
            if ((word & InstructionSet.ForbiddenBits[word >> 11]) != 0)
            {
                return Stop(Reject(pc), pc, budget - left);
            }

            ref var a = ref _registers[(word >> 8) & 7];
            switch ((Opcode)(word >> 11))
            {
                case Opcode.Nop: break;
                case Opcode.Move: a = B(word); break;
                case Opcode.Load when CanRead(B(word)): a = Read(B(word)); break;
                case Opcode.Store: Write(a, B(word)); break;
                case Opcode.MoveLow: a = (ushort)((a & 0xFF00) | (byte)word); break;
                case Opcode.MoveHigh: a = (ushort)((word << 8) | (byte)a); break;
                case Opcode.Push: Push(a); break;
                case Opcode.Pop when CanPop(): a = Pop(); break;
                case Opcode.Add: a = _alu.Add(B(word), C(word)); break;
                case Opcode.Sub: a = _alu.Subtract(B(word), C(word)); break;
                case Opcode.Or: a = _alu.Logic(B(word) | C(word)); break;
                case Opcode.And: a = _alu.Logic(B(word) & C(word)); break;
                case Opcode.Xor: a = _alu.Logic(B(word) ^ C(word)); break;
                case Opcode.Compare: _alu.Subtract(a, B(word)); break;
                case Opcode.Not: a = _alu.Logic(~a); break;
                case Opcode.Inc: a = _alu.Add(a, 1); break;
                case Opcode.Dec: a = _alu.Add(a, 0xFFFF); break;
                case Opcode.Neg: a = _alu.Subtract(0, a); break;
                case Opcode.Cli: InterruptsOn = false; break;
                case Opcode.Sti: InterruptsOn = true; break;
                case Opcode.Int: next = EnterHandler((byte)word, pc, next); break;
                case Opcode.Iret when CanPop() && CanRead((ushort)(_registers[Sp] + 1)): next = LeaveHandler(); break;
                case Opcode.Jump: next = Jump(pc, next + (sbyte)word); break;
                case Opcode.JumpRegister: next = Jump(pc, a); break;
                case Opcode.Call: Push(next); next = Enter(pc, next + (sbyte)word); break;
                case Opcode.CallRegister: Push(next); next = Enter(pc, a); break;
                case Opcode.Ret when CanPop(): Calls.Leave(); next = Pop(); break;
                case Opcode.Branch: next = _alu.Holds((word >> 8) & 7) ? Jump(pc, next + (sbyte)word) : next; break;

                // Only a read that found no key to type gets here.
                default: return Stop(WaitFor(InputKind.Character), pc, budget - left);
            }

            pc = (ushort)next;
            left--;
            if (_attention != Attention.None || pc == _end)
            {
                _pc = (ushort)pc;
                if (AfterInstruction() is { } reason)
                {
                    return Stop(reason, _pc, budget - left);
                }

                pc = _pc;
            }

            if (breakpoints.Contains(pc))
            {
                return Stop(StopReason.Breakpoint, pc, budget - left);
            }
        }

        return Stop(StopReason.Budget, pc, budget);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ushort B(int word) => _registers[(word >> 5) & 7];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ushort C(int word) => _registers[(word >> 2) & 7];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Push(int value) => Write(--_registers[Sp], (ushort)value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CanPop() => CanRead(_registers[Sp]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ushort Pop() => Read(_registers[Sp]++);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Jump(int from, int to)
    {
        if (to == from)
        {
            _attention |= Attention.IdleJump;
        }

        return to;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Enter(int from, int to)
    {
        Calls.Enter(from, (ushort)to);
        return to;
    }

    private StopReason Reject(int pc) =>
        Fail(FaultKind.InvalidInstruction, pc, new("vonneumann.invalid-instruction", SuffixedNumber.Word(_memory[pc])));

    private StopReason Stop(StopReason reason, int pc, int steps)
    {
        _pc = (ushort)pc;
        Steps += steps;
        return reason;
    }
}
