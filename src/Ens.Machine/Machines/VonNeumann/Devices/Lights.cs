namespace Ens.Machine.VonNeumann;

/// <summary>Sixteen switches to read and sixteen lamps to write at one address, a control register, and a button.</summary>
internal sealed class Lights(int? chosenBase) : Device(chosenBase, defaultBase: 0xE000, size: 2)
{
    public ushort Lamps { get; private set; }

    public ushort Switches { get; set; }

    public bool InterruptsEnabled { get; private set; } = true;

    public bool Requesting { get; set; }

    public void Press() => Requesting |= InterruptsEnabled;

    public override int Peek(int offset) => offset == 0 ? Switches : InterruptsEnabled ? InterruptBit : 0;

    public override void Write(int offset, int value)
    {
        if (offset == 0)
        {
            Lamps = (ushort)value;
            return;
        }

        Lamps = (value & 2) != 0 ? ushort.MaxValue : (value & 1) != 0 ? ushort.MinValue : Lamps;
        InterruptsEnabled = (value & InterruptBit) != 0;
    }

    public override void Save(BinaryWriter writer)
    {
        writer.Write(Lamps);
        writer.Write(Switches);
        writer.Write(InterruptsEnabled);
        writer.Write(Requesting);
    }

    public override void Load(BinaryReader reader)
    {
        (Lamps, Switches) = (reader.ReadUInt16(), reader.ReadUInt16());
        (InterruptsEnabled, Requesting) = (reader.ReadBoolean(), reader.ReadBoolean());
    }
}
