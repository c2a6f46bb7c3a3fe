namespace Ens.Machine.VonNeumann;

internal sealed partial class VonNeumannCpu : ITraceable
{
    public string HaltInstruction => "JMP -1";

    public int CallStackPosition => -_registers[Sp];

    public string FormatAddress(int address) => SuffixedNumber.Word(address);

    public Preview PreviewNext()
    {
        int word = _memory[_pc];
        var opcode = (Opcode)(word >> 11);
        var flow = opcode switch
        {
            Opcode.Jump or Opcode.JumpRegister => Flow.Jump,
            Opcode.Branch => Flow.Branch,
            Opcode.Call or Opcode.CallRegister or Opcode.Int => Flow.Call,
            Opcode.Ret or Opcode.Iret => Flow.Return,
            Opcode.Push => Flow.Push,
            Opcode.Pop => Flow.Pop,
            _ => Flow.Plain,
        };
        var readsDevice = opcode switch
        {
            Opcode.Load => IsDeviceRegister(B(word)),
            Opcode.Pop or Opcode.Ret or Opcode.Iret => IsDeviceRegister(_registers[Sp]),
            _ => false,
        };

        // INT pushes the flags under the return address.
        return new(flow, (ushort)(_pc + 1), readsDevice || InterruptsOn, ReturnCells: opcode == Opcode.Int ? (byte)2 : (byte)1);
    }

    public DataUse DataUseOfNext()
    {
        int word = _memory[_pc];
        var (a, b, c) = (Location.Register((word >> 8) & 7), Location.Register((word >> 5) & 7), Location.Register((word >> 2) & 7));
        return (Opcode)(word >> 11) switch
        {
            Opcode.Move => new([b], [a]),
            Opcode.Load => new([Location.Cell(B(word))], [a]) { IsIntermediate = true },
            Opcode.Store => new([b], [Location.Cell(A(word))]),
            Opcode.MoveLow or Opcode.MoveHigh or Opcode.Pop => new([], [a]),
            >= Opcode.Add and <= Opcode.Xor => new([b, c], [a, DataUse.Flags]),
            Opcode.Compare => new([a, b], [DataUse.Flags]),
            >= Opcode.Not and <= Opcode.Neg => new([a], [a, DataUse.Flags]),
            Opcode.Iret => new([], [DataUse.Flags]),
            Opcode.Branch => new([DataUse.Flags], []) { Target = (ushort)(_pc + 1 + (sbyte)word) },
            _ => DataUse.None,
        };
    }

    /// <summary>The screen's cells are ordinary memory, which only the program changes.</summary>
    private bool IsDeviceRegister(int address) =>
        address >= _lowestDevice && DeviceAt(address) is { } device && (device != _screen || address - device.Base >= Screen.CellCount);
}
