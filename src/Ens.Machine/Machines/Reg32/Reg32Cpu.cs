using System.Runtime.CompilerServices;

namespace Ens.Machine.Reg32;

/// <summary>The processor's state, and the instructions that end a run or use the console.</summary>
internal sealed partial class Reg32Cpu : Cpu
{
    private const int IpIndex = Instruction.Registers;

    private readonly ProgramImage _program;
    private readonly Instruction[] _code;
    private readonly ByteMemory _memory = new();
    private readonly HiddenStack _data = new();
    private readonly HiddenStack _returns = new();
    private readonly ByteConsole _console;
    private RegisterFile _registers;
    private int _ip;

    public Reg32Cpu(ProgramImage program, CpuOptions options)
        : base(options)
    {
        _program = program;
        _code = new Instruction[Instruction.CountIn(program)];
        for (var number = 0; number < _code.Length; number++)
        {
            _code[number] = Instruction.At(program, number);
        }

        _console = new(Input, Output);
        Memories = [_memory, _data.Entries, _returns.Entries];
    }

    public override int Pc => _ip;

    public override string? NextMnemonic => HasInstruction ? _code[_ip].Form.Mnemonic : null;

    public override IReadOnlyList<PagedMemory> Memories { get; }

    public override int StackDepth => _data.Depth;

    public override bool ReadsCarriageReturns => true;

    private bool HasInstruction => (uint)_ip < (uint)_code.Length;

    public override uint GetRegister(int index) => (uint)(index == IpIndex ? _ip : _registers[index]);

    public override void SetRegister(int index, uint value) => (index == IpIndex ? ref _ip : ref _registers[index]) = (int)value;

    public override bool GetFlag(int index) => throw new ArgumentOutOfRangeException(nameof(index));

    public override void SetFlag(int index, bool value) => throw new ArgumentOutOfRangeException(nameof(index));

    public override StackEntry PeekStack(int fromTop) => new(_data.Depth - 1 - fromTop, _data.Entries[_data.Depth - 1 - fromTop]);

    public override void Finish() => _console.Flush();

    protected override StopReason Execute(int budget, AddressSet breakpoints)
    {
        var end = Steps + budget;
        StopReason? stop = null;
        while (stop is null && Steps < end && HasInstruction)
        {
            if (RunFast((int)(end - Steps), breakpoints))
            {
                stop = StopReason.Breakpoint;
            }
            else if (Steps < end && HasInstruction)
            {
                stop = Step(_code[_ip]) ?? (breakpoints.Contains(_ip) ? StopReason.Breakpoint : null);
            }
        }

        if (!HasInstruction && !Halted)
        {
            stop = Fail(FaultKind.InvalidInstruction, _ip, new("reg32.ran-off-program"));
        }

        if (stop is StopReason.Halted or StopReason.Fault)
        {
            _console.Flush();
        }

        return stop ?? StopReason.Budget;
    }

    protected override void SaveState(BinaryWriter writer)
    {
        for (var index = 0; index <= IpIndex; index++)
        {
            writer.Write(GetRegister(index));
        }

        writer.Write(_data.Depth);
        writer.Write(_returns.Depth);
        _console.Save(writer);
    }

    protected override void LoadState(BinaryReader reader)
    {
        for (var index = 0; index <= IpIndex; index++)
        {
            SetRegister(index, reader.ReadUInt32());
        }

        (_data.Depth, _returns.Depth) = (reader.ReadInt32(), reader.ReadInt32());
        _console.Load(reader);
    }

    /// <summary>Deals with an instruction that the fast loop left: END, the console, or one whose guard failed.</summary>
    private StopReason? Step(Instruction instruction)
    {
        switch (instruction.Operation)
        {
            case Operation.End:
                Complete(work: 0);
                return Halt();
            case Operation.AskWord or Operation.AskByte:
                var (isWord, pending) = (instruction.Operation == Operation.AskWord, Input.Pending.Length);
                var missingDigits = isWord ? _console.ReportWordWithNoDigits() : null;
                if ((isWord ? _console.ReadNumber() : _console.ReadByte()) is not { } value)
                {
                    return WaitFor(isWord ? InputKind.Number : InputKind.Character);
                }

                if (missingDigits is not null)
                {
                    Notices.Add(new(Pc, new("reg32.input-not-a-number", missingDigits)));
                }

                R(instruction.I) = value;
                return Complete(work: 1 + pending - Input.Pending.Length);
            case Operation.ShowWord:
                var written = Output.Length;
                _console.WriteNumber(R(instruction.I));
                return Complete(work: Output.Length - written);
            case Operation.ShowByte:
                _console.WriteByte(R(instruction.I));
                return Complete(work: 1);
            case Operation.Div or Operation.Mod:
                return Fail(FaultKind.DivisionByZero, _ip);
            case Operation.Call or Operation.Push:
                return Fail(FaultKind.StackOverflow, _ip);
            case Operation.Return:
                return Fail(FaultKind.StackUnderflow, _ip, new("reg32.return-without-call"));
            case Operation.Pop:
                return Fail(FaultKind.StackUnderflow, _ip);
            default:
                return Fail(FaultKind.MemoryLimit, _ip, new("reg32.bad-address", AddressOf(instruction), ByteMemory.Size - 1));
        }
    }

    private StopReason? Complete(int work)
    {
        (_ip, Steps) = (_ip + 1, Steps + 1);
        return Spend(work) ? StopReason.Budget : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int R(byte number) => ref _registers[number & (RegisterFile.Length - 1)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddressOf(in Instruction instruction) => R(instruction.J) + instruction.Value;

    /// <summary>A power of two, so that masking an index spares the bounds check.</summary>
    [InlineArray(Length)]
    private struct RegisterFile
    {
        public const int Length = 16;

        private int _first;
    }
}
