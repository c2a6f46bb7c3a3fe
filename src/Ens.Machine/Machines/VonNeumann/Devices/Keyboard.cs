namespace Ens.Machine.VonNeumann;

/// <summary>A queue of keys behind a data register and a control register.</summary>
internal sealed class Keyboard(int? chosenBase) : Device(chosenBase, defaultBase: 0xF700, size: 2)
{
    public const int DataRegister = 0;

    private const int Capacity = 16;
    private const int HasKeyBit = 0x100;

    private readonly List<ushort> _queue = new(Capacity);

    public int Waiting => _queue.Count;

    public bool InterruptsEnabled { get; set; }

    public bool Requesting { get; set; }

    /// <summary>The scan code and the character as the data register gives them, or null when there is no such key.</summary>
    public static int? KeyFor(char character, bool keypad)
    {
        var upper = character <= 0xFF ? char.ToUpperInvariant(character) : '\0';
        int? From(int firstCode, string keys) =>
            keys.IndexOf(upper, StringComparison.Ordinal) is >= 0 and var index ? firstCode + index : null;
        var scanCode = (keypad ? From(0x28, "7894560123") : null)
            ?? From(0x00, "1234567890QWERTYUIOPASDFGHJKLÑ")
            ?? From(0x1F, "ZXCVBNM")
            ?? From(0x32, " ");
        return (scanCode << 8) | character;
    }

    public void Type(int key)
    {
        Requesting |= InterruptsEnabled;
        if (_queue.Count < Capacity)
        {
            _queue.Add((ushort)key);
        }
    }

    public override int Peek(int offset) => offset == DataRegister
        ? (Waiting > 0 ? _queue[0] : 0)
        : (Waiting > 0 ? HasKeyBit : 0) | (InterruptsEnabled ? InterruptBit : 0);

    public override int Read(int offset)
    {
        var value = Peek(offset);
        Drop(offset == DataRegister, 0);
        return value;
    }

    public override void Write(int offset, int value)
    {
        if (offset == DataRegister)
        {
            return;
        }

        Drop((value & 1) != 0, 0);
        Drop((value & 2) != 0, Waiting - 1);
        if ((value & 4) != 0)
        {
            _queue.Clear();
        }

        InterruptsEnabled = (value & InterruptBit) != 0;
    }

    public override void Save(BinaryWriter writer)
    {
        writer.Write(InterruptsEnabled);
        writer.Write(Requesting);
        writer.Write((byte)Waiting);
        _queue.ForEach(writer.Write);
    }

    public override void Load(BinaryReader reader)
    {
        (InterruptsEnabled, Requesting) = (reader.ReadBoolean(), reader.ReadBoolean());
        _queue.Clear();
        _queue.AddRange(Enumerable.Range(0, reader.ReadByte()).Select(_ => reader.ReadUInt16()));
    }

    private void Drop(bool wanted, int index)
    {
        if (wanted && Waiting > 0)
        {
            _queue.RemoveAt(index);
        }
    }
}
