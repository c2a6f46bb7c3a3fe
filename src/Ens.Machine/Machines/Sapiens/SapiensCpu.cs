using System.Runtime.CompilerServices;

namespace Ens.Machine.Sapiens;

/// <summary>The registers, and the instructions that the fast loop leaves. Ports and TRAP services are in other parts.</summary>
internal sealed partial class SapiensCpu : Cpu
{
    // Lets a person set N and Z together, which no result can.
    private const int ForcedNegative = 0x100;

    private readonly PagedMemory<byte> _memory = new(SapiensMachine.MemorySize);
    private readonly Edition _edition;
    private readonly Operation[] _cases;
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

    public SapiensCpu(Edition edition, ProgramImage program, CpuOptions options)
        : base(options)
    {
        _edition = edition;
        _cases = edition.IsWeb ? WebCases : DesktopCases;
        _screen = new(_memory);
        _transcript = new(Output);
        _memory.Load(program);
        _pc = (ushort)program.Entry;
        Memories = [_memory];
    }

    public override int Pc => _pc;

    public override string? NextMnemonic => InstructionTable.Mnemonics[_memory[_pc]];

    public override IReadOnlyList<PagedMemory> Memories { get; }

    public override int StackDepth => Math.Max((int)(short)(_stackBottom - _sp), 0);

    private bool Negative => IsNegative(_result);

    private bool Zero => IsZero(_result);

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

    public override int[] ReadDevice(DeviceKind device) =>
        device == DeviceKind.PixelScreen ? [_screen.Base is null ? 0 : 1, _screen.Base ?? 0] : _panel.Read(device);

    public override void UseDevice(DeviceKind device, DeviceAction action, int value) => _panel.Use(device, action, value);

    public override void Finish()
    {
        _transcript.FlushConsole();
        _transcript.EndBannerLine();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override StopReason Execute(int budget, AddressSet breakpoints)
    {
        for (var end = Steps + budget; Steps < end;)
        {
            var ran = RunFast((int)(end - Steps), breakpoints, _cases);
            var reason = ran > 0 ? null : ExecuteOne();
            Steps += reason is StopReason.NeedsInput or StopReason.Fault ? 0 : Math.Max(ran, 1);
            if (reason is not null || breakpoints.Contains(_pc))
            {
                return reason ?? StopReason.Breakpoint;
            }
        }

        return StopReason.Budget;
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
        SaveGraphics(writer);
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

        LoadGraphics(reader);
        _panel.Load(reader);
        _transcript.Load(reader);
    }

    /// <summary>Runs an instruction that <see cref="RunFast"/> would not. Null when the run can go straight on.</summary>
    private StopReason? ExecuteOne()
    {
        var (operation, mode) = _edition.Decodings[_memory[_pc]];
        var (address, next) = (OperandAddress(mode), _pc + InstructionForm.Length(mode));
        StopReason? reason = null;
        switch (operation)
        {
            case Operation.Sta: _memory[address] = _ac; break;
            case Operation.Sts: WriteWord(address, _sp); break;
            case Operation.Lds: LoadStackPointer(address); break;
            case Operation.Push: _memory[--_sp] = _ac; break;
            case Operation.Jsr: next = Call(address, next); break;
            case Operation.Shl or Operation.Shr or Operation.Sra: ShiftBy(operation, _memory[address]); break;
            case Operation.In: reason = In(_memory[address]); break;
            case Operation.Out: reason = Out(_memory[address]); break;
            case Operation.Trap: reason = Trap((Service)_ac, address); break;
            case Operation.Hlt: return EndProgram();
            default: return Reject(_pc);
        }

        _pc = reason == StopReason.NeedsInput ? _pc : (ushort)next;
        return reason;
    }

    /// <summary>An immediate operand is simply the one whose address is inside the instruction.</summary>
    private int OperandAddress(Mode mode) => mode switch
    {
        Mode.Direct => ReadWord(_pc + 1),
        Mode.Indirect => ReadWord(ReadWord(_pc + 1)),
        _ => (ushort)(_pc + 1),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadWord(int address) => _memory[(ushort)address] | (_memory[(ushort)(address + 1)] << 8);

    private void WriteWord(int address, int value)
    {
        _memory[(ushort)address] = (byte)value;
        _memory[(ushort)(address + 1)] = (byte)(value >> 8);
    }

    /// <summary>The web edition's shift. A count of 0 changes no flag, and a count above 8 acts as 8.</summary>
    private void ShiftBy(Operation shift, int count)
    {
        for (var left = Math.Min(count, 8); left > 0; left--)
        {
            var sign = shift == Operation.Sra ? _ac & 0x80 : 0;
            _result = _ac = (byte)Carry(shift == Operation.Shl ? _ac << 1 : (_ac >> 1) | sign | (_ac << 8));
        }
    }

    private void LoadStackPointer(int address)
    {
        _sp = (ushort)ReadWord(address);

        // Inside a routine, LDS uses SP as a pointer or restores it. Only outside one does it start a new stack.
        _stackBottom = Calls.Depth == 0 ? _sp : _stackBottom;
    }

    private int Call(int routine, int returnAddress)
    {
        WriteWord(_sp -= 2, returnAddress);
        Calls.Enter(_pc, routine, _sp);
        return routine;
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
        return InstructionTable.Find(_memory[pc]) is { } row
            ? Fail(FaultKind.InvalidMode, pc, new("sapiens.invalid-mode", first, row.Mnemonic))
            : Fail(FaultKind.InvalidInstruction, pc, new("sapiens.invalid-instruction", first));
    }
}
