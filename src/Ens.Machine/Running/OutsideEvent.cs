namespace Ens.Machine;

/// <summary>Something a person did to the machine. With the program and the seed, these decide the whole run.</summary>
/// <param name="Kind">What they did.</param>
/// <param name="Target">The register, flag, cell or device.</param>
/// <param name="Value">The value given to it.</param>
/// <param name="Action">What was done to the device.</param>
/// <param name="Text">What was typed, with its line end.</param>
internal readonly record struct OutsideEvent(EventKind Kind, int Target = 0, uint Value = 0, DeviceAction Action = 0, string Text = "")
{
    private const int FixedBytes = 48;

    public long Step { get; init; }

    /// <summary>
    /// True when the CPU had already tried its next instruction and got stuck. Replay tries it too, since the attempt
    /// may have written a prompt or used up a bad line.
    /// </summary>
    public bool AfterAttempt { get; init; }

    public bool IsEdit => Kind is EventKind.Register or EventKind.Flag or EventKind.Cell;

    public long Bytes => FixedBytes + ((long)Text.Length * sizeof(char));

    public static OutsideEvent Load(BinaryReader reader, long previousStep) =>
        new((EventKind)reader.ReadByte(), reader.Read7BitEncodedInt(), reader.ReadUInt32())
        {
            Action = (DeviceAction)reader.ReadByte(),
            Text = reader.ReadString(),
            Step = previousStep + reader.Read7BitEncodedInt64(),
            AfterAttempt = reader.ReadBoolean(),
        };

    public void Save(BinaryWriter writer, long previousStep)
    {
        writer.Write((byte)Kind);
        writer.Write7BitEncodedInt(Target);
        writer.Write(Value);
        writer.Write((byte)Action);
        writer.Write(Text);
        writer.Write7BitEncodedInt64(Step - previousStep);
        writer.Write(AfterAttempt);
    }

    public void ApplyTo(Cpu cpu)
    {
        switch (Kind)
        {
            case EventKind.Line:
                cpu.Input.Append(Text);
                break;
            case EventKind.Device:
                cpu.UseDevice((DeviceKind)Target, Action, (int)Value);
                break;
            case EventKind.Register:
                cpu.SetRegister(Target, Value);
                break;
            case EventKind.Flag:
                cpu.SetFlag(Target, Value != 0);
                break;
            case EventKind.Cell:
                cpu.Memory.Write(Target, Value);
                cpu.MemoryChanged();
                break;
        }
    }
}

/// <summary>The numbers are stored.</summary>
internal enum EventKind : byte
{
    Line = 0,
    Device = 1,
    Register = 2,
    Flag = 3,
    Cell = 4,
}
