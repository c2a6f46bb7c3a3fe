using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Ens.Machine.Sapiens;

/// <summary>The registers and the instruction loop. Ports and TRAP services are in the other parts.</summary>
internal sealed partial class SapiensCpu : Cpu
{
    // Lets a person set N and Z together, which no result can.
    private const int ForcedNegative = 0x100;

    private readonly PagedMemory<byte> _memory = new(SapiensMachine.MemorySize);
    private readonly Panel _panel = new();
    private readonly Transcript _transcript;
    private byte _ac;
    private ushort _pc;
    private ushort _sp;
    private int _carry;

    // N and Z are worked out from the last result only when something asks for them.
    private int _result = 1;

    // Where the stack view starts. The machine itself has no such notion.
    private ushort _stackBottom;

    public SapiensCpu(ProgramImage program, CpuOptions options)
        : base(options)
    {
        _transcript = new(Output);
        _memory.Load(program);
        _pc = (ushort)program.Entry;
        Memories = [_memory];
    }

    public override int Pc => _pc;

    public override IReadOnlyList<PagedMemory> Memories { get; }

    public override int StackDepth => Math.Max((int)(short)(_stackBottom - _sp), 0);

    private bool Negative => _result >= 0x80;

    private bool Zero => (byte)_result == 0;

    public override uint GetRegister(int index) => index switch { 0 => _ac, 1 => _pc, _ => _sp };

    public override void SetRegister(int index, uint value) =>
        (_ac, _pc, _sp) = (index == 0 ? (byte)value : _ac, index == 1 ? (ushort)value : _pc, index == 2 ? (ushort)value : _sp);

    public override bool GetFlag(int index) => index switch { 0 => Negative, 1 => Zero, _ => _carry != 0 };

    public override void SetFlag(int index, bool value)
    {
        bool Flag(int which) => which == index ? value : GetFlag(which);
        (_result, _carry) = ((Flag(0) ? ForcedNegative : 0) | (Flag(1) ? 0 : 1), Flag(2) ? 1 : 0);
    }

    public override StackEntry PeekStack(int fromTop) => new((ushort)(_sp + fromTop), _memory[(ushort)(_sp + fromTop)]);

    public override int[] ReadDevice(DeviceKind device) => _panel.Read(device);

    public override void UseDevice(DeviceKind device, DeviceAction action, int value) => _panel.Use(device, action, value);

    public override void Finish()
    {
        _transcript.FlushConsole();
        _transcript.EndBannerLine();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override StopReason Execute(int budget, AddressSet breakpoints)
    {
        var memory = _memory;
        int pc = _pc, left = budget;
        while (left > 0)
        {
            var bytes = Fetch(memory, pc);
            var decoding = InstructionSet.Decodings[(byte)bytes];

            // An immediate operand is simply the one whose address is inside the instruction.
            int address = (ushort)(bytes >> 8), next = pc + 3;
            if (decoding.Mode == Mode.Indirect)
            {
                address = ReadWord(address);
            }
            else if (decoding.Mode != Mode.Direct)
            {
                address = (ushort)(pc + 1);
                next = decoding.Mode == Mode.ImmediateByte ? pc + 2 : decoding.Mode == Mode.None ? pc + 1 : next;
            }

            switch (decoding.Operation)
            {
                case Operation.Nop: break;
                case Operation.Sta: memory[address] = _ac; break;
                case Operation.Sts: WriteWord(address, _sp); break;
                case Operation.Lda: SetResult(memory[address]); break;
                case Operation.Lds: LoadStackPointer(address); break;
                case Operation.Add: SetResultAndCarry(_ac + memory[address]); break;
                case Operation.Adc: SetResultAndCarry(_ac + memory[address] + _carry); break;
                case Operation.Sub: SetResultAndCarry(_ac - memory[address]); break;
                case Operation.Sbc: SetResultAndCarry(_ac - memory[address] - _carry); break;
                case Operation.Or: SetResult(_ac | memory[address]); break;
                case Operation.Xor: SetResult(_ac ^ memory[address]); break;
                case Operation.And: SetResult(_ac & memory[address]); break;
                case Operation.Not: SetResult(~_ac); break;
                case Operation.Shl: SetResultAndCarry(_ac << 1); break;
                case Operation.Shr: SetResultAndCarry((_ac >> 1) | (_ac << 8)); break;
                case Operation.Sra: SetResultAndCarry((_ac >> 1) | (_ac & 0x80) | (_ac << 8)); break;
                case Operation.Jmp: next = address; break;
                case Operation.Jn: next = Negative ? address : next; break;
                case Operation.Jp: next = Negative || Zero ? next : address; break;
                case Operation.Jz: next = Zero ? address : next; break;
                case Operation.Jnz: next = Zero ? next : address; break;
                case Operation.Jc: next = _carry != 0 ? address : next; break;
                case Operation.Jnc: next = _carry != 0 ? next : address; break;
                case Operation.Push: memory[--_sp] = _ac; break;
                case Operation.Pop: SetResult(memory[_sp++]); break;
                case Operation.Jsr: next = Call(pc, address); break;
                case Operation.Ret: next = Return(); break;
                case Operation.Hlt: return Stop(EndProgram(), pc, budget - left + 1);
                case Operation.Invalid: return Stop(Reject(pc), pc, budget - left);
                default:
                    _pc = (ushort)pc;
                    if (InputOutput(decoding.Operation, address) is { } reason)
                    {
                        return reason == StopReason.NeedsInput ? Stop(reason, pc, budget - left) : Stop(reason, next, budget - left + 1);
                    }

                    break;
            }

            pc = (ushort)next;
            left--;
            if (breakpoints.Contains(pc))
            {
                return Stop(StopReason.Breakpoint, pc, budget - left);
            }
        }

        return Stop(StopReason.Budget, pc, budget);
    }

    protected override void SaveState(BinaryWriter writer)
    {
        writer.Write(_ac);
        writer.Write(_pc);
        writer.Write(_sp);
        writer.Write(_stackBottom);
        writer.Write(Negative);
        writer.Write(Zero);
        writer.Write(_carry != 0);
        writer.Write(_warnedOfGraphics);
        _panel.Save(writer);
        _transcript.Save(writer);
    }

    protected override void LoadState(BinaryReader reader)
    {
        (_ac, _pc, _sp, _stackBottom) = (reader.ReadByte(), reader.ReadUInt16(), reader.ReadUInt16(), reader.ReadUInt16());
        for (var flag = 0; flag < 3; flag++)
        {
            SetFlag(flag, reader.ReadBoolean());
        }

        _warnedOfGraphics = reader.ReadBoolean();
        _panel.Load(reader);
        _transcript.Load(reader);
    }

    /// <summary>The bytes at <paramref name="pc"/>, lowest first: in one read, unless they cross a page.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Fetch(PagedMemory<byte> memory, int pc) =>
        BinaryPrimitives.TryReadInt32LittleEndian(memory.RestOfPage(pc), out var bytes)
            ? bytes
            : memory[pc] | (ReadWord(pc + 1) << 8);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadWord(int address) => _memory[(ushort)address] | (_memory[(ushort)(address + 1)] << 8);

    private void WriteWord(int address, int value)
    {
        _memory[(ushort)address] = (byte)value;
        _memory[(ushort)(address + 1)] = (byte)(value >> 8);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetResult(int value) => _result = _ac = (byte)value;

    /// <summary>Bit 8 is the carry of a sum, the borrow of a difference, or the bit that a shift pushed out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetResultAndCarry(int value)
    {
        _carry = (value >> 8) & 1;
        SetResult(value);
    }

    private void LoadStackPointer(int address)
    {
        _sp = (ushort)ReadWord(address);

        // A routine that loads SP is borrowing it as a pointer or giving it back, not starting a new stack.
        _stackBottom = Calls.Depth == 0 ? _sp : _stackBottom;
    }

    private int Call(int from, int to)
    {
        WriteWord(_sp -= 2, from + 3);
        Calls.Enter(from, to);
        return to;
    }

    private int Return()
    {
        Calls.Leave();
        _sp += 2;
        return ReadWord(_sp - 2);
    }

    private StopReason EndProgram()
    {
        _transcript.FlushConsole();
        return Halt();
    }

    private StopReason Reject(int pc)
    {
        _transcript.FlushConsole();
        var first = SuffixedNumber.Byte(_memory[pc]);
        return InstructionSet.Find(_memory[pc]) is { } row
            ? Fail(FaultKind.InvalidMode, pc, new("sapiens.invalid-mode", first, row.Mnemonic))
            : Fail(FaultKind.InvalidInstruction, pc, new("sapiens.invalid-instruction", first));
    }

    private StopReason Stop(StopReason reason, int pc, int steps)
    {
        _pc = (ushort)pc;
        Steps += steps;
        return reason;
    }
}
