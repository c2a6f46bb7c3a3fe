namespace Ens.Machine.Sapiens;

internal sealed partial class SapiensCpu : ITraceable
{
    private const int LastDevicePort = 3;

    // The services from here on work the pins of a Raspberry Pi or an Arduino. They do nothing here, but a program polls with them.
    private const int FirstPinService = 100;

    public string HaltInstruction => "HLT";

    public int CallStackPosition => -_sp;

    public string FormatAddress(int address) => SuffixedNumber.Word(address);

    public Preview PreviewNext()
    {
        var (operation, mode) = _edition.Decodings[_memory[_pc]];
        var flow = operation switch
        {
            Operation.Hlt => Flow.Halt,
            Operation.Jmp => Flow.Jump,
            >= Operation.Jn and <= Operation.Jnc => Flow.Branch,
            Operation.Jsr => Flow.Call,
            Operation.Ret => Flow.Return,
            Operation.Push => Flow.Push,
            Operation.Pop => Flow.Pop,
            _ => Flow.Plain,
        };
        var dependsOnOutside = operation switch
        {
            Operation.In => _memory[OperandAddress(mode)] <= LastDevicePort,
            Operation.Trap => (Service)_ac is Service.ReadCharacter or Service.ReadLine or Service.Random || _ac >= FirstPinService,
            _ => false,
        };
        return new(flow, (ushort)(_pc + InstructionForm.Length(mode)), dependsOnOutside, ReturnCells: 2)
        {
            HasFixedTarget = mode == Mode.Direct,
        };
    }

    public DataUse DataUseOfNext()
    {
        var (operation, mode) = _edition.Decodings[_memory[_pc]];
        Location[] operand = mode is Mode.Direct or Mode.Indirect ? [Location.Cell(OperandAddress(mode))] : [];
        var accumulator = Location.Register(0);
        return operation switch
        {
            Operation.Sta => new([accumulator], operand),
            Operation.Lda => new(operand, [accumulator, DataUse.Flags]) { IsIntermediate = true },
            >= Operation.Add and <= Operation.Sra =>
                new([accumulator, .. operand], [accumulator, DataUse.Flags]) { IsIntermediate = true },
            Operation.Pop => new([Location.Cell(_sp)], [accumulator, DataUse.Flags]),
            Operation.In or Operation.Trap => new([], [accumulator]),
            >= Operation.Jn and <= Operation.Jnc => new([DataUse.Flags], []) { Target = OperandAddress(mode) },
            _ => DataUse.None,
        };
    }
}
