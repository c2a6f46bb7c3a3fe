using System.Runtime.CompilerServices;
using static Ens.Machine.Mv2021.Register;

namespace Ens.Machine.Mv2021;

/// <summary>The executor. DS, IP and CC are operands like any other, so all the registers live in one array.</summary>
internal sealed partial class Mv2021Cpu : Cpu
{
    private const int Cells = Mv2021Machine.Cells;
    private const int CacheSize = 1024;

    private readonly PagedMemory<uint> _memory = new(Cells);

    // An entry is used only while its word is the one in memory, so code that rewrites itself needs no special care.
    private readonly DecodedWord[] _cache = new DecodedWord[CacheSize];
    private RegisterFile _registers;

    public Mv2021Cpu(ProgramImage program, CpuOptions options)
        : base(options)
    {
        _memory.Load(program);
        _registers[Ds] = program.Segments is [var code, ..] ? code.Cells.Count : 0;
        _cache.AsSpan().Fill(new(0));
        Memories = [_memory];
    }

    public override int Pc => _registers[Ip];

    public override IReadOnlyList<PagedMemory> Memories { get; }

    /// <summary>Whether the last run ended on SYS 15. That is a pause, unless it was also the program's last instruction.</summary>
    public bool MetBreakpoint { get; private set; }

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

    protected override StopReason Execute(int budget, AddressSet breakpoints)
    {
        MetBreakpoint = false;
        var last = Steps + budget;
        while (IsInCode(Pc, _registers[Ds]))
        {
            var stop = Steps == last ? StopReason.Budget : Compute((int)(last - Steps), breakpoints) ?? Service(breakpoints);

            // Leaving the code ends the program, whatever else would have stopped the run there.
            if (stop is { } reason && IsInCode(Pc, _registers[Ds]))
            {
                return reason;
            }
        }

        return Halt();
    }

    protected override void SaveState(BinaryWriter writer)
    {
        foreach (var value in _registers)
        {
            writer.Write(value);
        }

        writer.Write(_cellsRead);
        writer.Write(_prompted);
    }

    protected override void LoadState(BinaryReader reader)
    {
        foreach (ref var value in _registers)
        {
            value = reader.ReadInt32();
        }

        (_cellsRead, _prompted) = (reader.ReadInt32(), reader.ReadBoolean());
    }

    private static int FlagBit(int index) => index == 0 ? Negative : Zero;

    private static bool IsInCode(int ip, int ds) => (uint)ip < Cells && ip < ds;

    /// <summary>Runs the next instruction when it is one that <see cref="Compute"/> leaves alone: a fault, SYS, RND or STOP.</summary>
    private StopReason? Service(AddressSet breakpoints)
    {
        var (at, ds) = (Pc, _registers[Ds]);
        var next = Instruction.Decode(_memory[at], out var fault);
        _registers[Ip] = at + 1;
        var readable = TryRead(next.A, ds, out var a) & TryRead(next.B, ds, out _);
        _registers[Ip] = at;
        var stop = next.Operation switch
        {
            Operation.Invalid => Fail(fault, at),
            _ when !readable => OutsideMemory(Math.Max(OffsetOf(next.A), OffsetOf(next.B))),
            Operation.Div => Fail(FaultKind.DivisionByZero, at),
            Operation.Sys => SystemCall(a),
            Operation.Rnd => Draw(a),
            _ => Halt(),
        };
        if (stop is StopReason.Fault or StopReason.NeedsInput)
        {
            return stop;
        }

        (_registers[Ip], Steps) = (at + 1, Steps + 1);
        return stop ?? (breakpoints.Contains(Pc) ? StopReason.Breakpoint : null);
    }

    private static int OffsetOf(Operand operand) => operand.Type == OperandType.Direct ? operand.Value : 0;

    private StopReason? Draw(int limit)
    {
        _registers[Ac] = limit < 0 ? -(int)Random.Next((uint)-limit) : (int)Random.Next((uint)limit);
        return null;
    }

    private StopReason OutsideMemory(long offset) =>
        Fail(FaultKind.MemoryLimit, Pc, new("mv2021.outside-memory", offset, Cells - 1 - _registers[Ds]));

    private readonly struct DecodedWord(uint word)
    {
        public readonly uint Word = word;
        public readonly Instruction Instruction = Instruction.Decode(word, out _);
    }

    [InlineArray(Count)]
    private struct RegisterFile
    {
        private int _first;
    }
}
