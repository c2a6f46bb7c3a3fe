using System.Runtime.CompilerServices;
using static Ens.Machine.Mv2021.Register;

namespace Ens.Machine.Mv2021;

/// <summary>The executor. DS, IP and CC are operands like any other, so all the registers live in one array.</summary>
internal sealed partial class Mv2021Cpu : Cpu
{
    private const int Cells = Mv2021Machine.MemorySize;

    // The bits of the last stored byte. Release 1.0 wrote only the first.
    private const int PromptedBit = 1, WarnedBit = 2;

    private readonly PagedMemory<uint> _memory = new(Cells);
    private readonly InstructionCache _code = new();
    private RegisterFile _registers;

    public Mv2021Cpu(ProgramImage program, CpuOptions options)
        : base(options)
    {
        _memory.Load(program);
        _registers[Ds] = program.Segments is [var code, ..] ? code.Cells.Count : 0;
        Memories = [_memory];
    }

    public override int Pc => _registers[Ip];

    public override string? NextMnemonic =>
        IsInCode && InstructionTable.OperationOf(_memory[Pc]) is not Operation.Invalid and var operation
            ? InstructionTable.RowOf(operation).Mnemonic
            : null;

    public override IReadOnlyList<PagedMemory> Memories { get; }

    /// <summary>Whether the last run ended on SYS 15. That is a pause, unless it was also the program's last instruction.</summary>
    public bool MetBreakpoint { get; private set; }

    private bool IsInCode => (uint)Pc < Cells && Pc < _registers[Ds];

    public int RegisterByCode(int code) => _registers[code];

    public override uint GetRegister(int index) => (uint)_registers[Codes[index]];

    public override void SetRegister(int index, uint value)
    {
        if (Codes[index] == Ip && (int)value != Pc)
        {
            ForgetRead();
        }

        _registers[Codes[index]] = (int)value;
    }

    public override bool GetFlag(int index) => (_registers[Cc] & FlagBit(index)) != 0;

    public override void SetFlag(int index, bool value) =>
        _registers[Cc] = value ? _registers[Cc] | FlagBit(index) : _registers[Cc] & ~FlagBit(index);

    public override void MemoryChanged() => _code.ForgetFrom(0);

    protected override StopReason Execute(int budget, AddressSet breakpoints)
    {
        MetBreakpoint = false;
        var last = Steps + budget;
        _code.ForgetFrom(_registers[Ds]);
        StopReason? stop = null;
        while (true)
        {
            // Lowering DS discards decoded instructions. A program can do that repeatedly, so it is charged as work.
            var isWorkSpent = Spend(_code.ForgetFrom(_registers[Ds]));
            if (!IsInCode)
            {
                return Halt();
            }

            if (stop is not null || Steps == last || isWorkSpent)
            {
                return stop ?? StopReason.Budget;
            }

            Prepare();
            var completed = RunFast(_code.Entries, (int)(last - Steps), breakpoints);
            Steps += completed;
            stop = completed == 0 ? Service() : null;
            stop ??= breakpoints.Contains(Pc) ? StopReason.Breakpoint : null;
        }
    }

    protected override void SaveState(BinaryWriter writer)
    {
        foreach (var value in _registers[..Count])
        {
            writer.Write(value);
        }

        writer.Write(_cellsRead);
        writer.Write((byte)((_prompted ? PromptedBit : 0) | (_warnedOfCount ? WarnedBit : 0)));
    }

    protected override void LoadState(BinaryReader reader)
    {
        foreach (ref var value in _registers[..Count])
        {
            value = reader.ReadInt32();
        }

        _cellsRead = reader.ReadInt32();
        var bits = reader.ReadByte();
        _prompted = (bits & PromptedBit) != 0;
        _warnedOfCount = (bits & WarnedBit) != 0;
    }

    private static int FlagBit(int index) => index == 0 ? Negative : Zero;

    /// <summary>Does for the next instruction what the fast loop cannot: decodes it, and unshares the page that it writes to.</summary>
    private void Prepare()
    {
        var next = _code.Prepare(Pc, _memory);
        if ((next.Needs & Needs.WriteCellA) != 0 && _registers[Ds] + next.ConstantA is >= 0 and < Cells and var address)
        {
            _memory[address] = _memory[address];
        }
    }

    /// <summary>Runs an instruction that <see cref="RunFast"/> leaves alone: a fault, SWAP, SYS, RND or STOP.</summary>
    private StopReason? Service()
    {
        var next = Instruction.Decode(_memory[Pc], out var fault);
        var (a, b, ds) = (Peek(next.A), Peek(next.B), _registers[Ds]);
        var stop = next.Operation switch
        {
            Operation.Invalid => Fail(fault, Pc),
            _ when a is null || b is null => OutsideMemory(a is null ? next.A.Value : next.B.Value),
            Operation.Div => Fail(FaultKind.DivisionByZero, Pc),
            Operation.Sys => SystemCall(a.Value),
            Operation.Rnd => Draw(a.Value),
            Operation.Stop => Halt(),
            _ => null,
        };
        if (stop is StopReason.Fault or StopReason.NeedsInput)
        {
            return stop;
        }

        _registers[Ip]++;
        Steps++;
        if (next.Operation == Operation.Swap)
        {
            Store(next.A, ds, b!.Value);
            Store(next.B, ds, a!.Value);
        }

        return stop;
    }

    private void Store(Operand place, int ds, int value)
    {
        if (place.Type == OperandType.Register)
        {
            _registers[place.Value] = value;
        }
        else
        {
            _memory[ds + place.Value] = (uint)value;
        }
    }

    /// <summary>An operand of the next instruction, as it will read it; null for a cell past the end of memory.</summary>
    private int? Peek(Operand operand) => operand switch
    {
        (OperandType.Immediate, var value) => value,
        (OperandType.Register, var code) => code == Ip ? Pc + 1 : _registers[code],
        (_, var offset) => (uint)(_registers[Ds] + offset) < Cells ? (int)_memory[_registers[Ds] + offset] : null,
    };

    private StopReason? Draw(int limit)
    {
        _registers[Ac] = limit < 0 ? -(int)Random.Next((uint)-limit) : (int)Random.Next((uint)limit);
        return null;
    }

    private StopReason OutsideMemory(long offset) =>
        Fail(FaultKind.MemoryLimit, Pc, new("mv2021.outside-memory", offset, Cells - 1 - _registers[Ds]));

    /// <summary>It has 256 entries, so that indexing it with a byte needs no bounds check.</summary>
    [InlineArray(256)]
    private struct RegisterFile
    {
        private int _first;
    }
}
