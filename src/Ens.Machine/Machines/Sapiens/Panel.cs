namespace Ens.Machine.Sapiens;

/// <summary>The devices on the front of the machine.</summary>
internal sealed class Panel
{
    private const int BannerWidth = 16;

    // Enough for the banner's characters even if each takes four bytes of UTF-8.
    private const int BannerBytes = 4 * BannerWidth;

    private Queue<byte> _banner = new();
    private (int Count, int Hertz, int Milliseconds) _tone;

    public byte Display { get; set; }

    public Latch Switches { get; } = new();

    public Latch Keypad { get; } = new();

    public void AddToBanner(byte value)
    {
        _banner.Enqueue(value);
        if (_banner.Count > BannerBytes)
        {
            _banner.Dequeue();
        }
    }

    public void ClearBanner() => _banner.Clear();

    public void Sound(int hertz, int milliseconds) => _tone = (_tone.Count + 1, hertz, milliseconds);

    public int[] Read(DeviceKind device) => device switch
    {
        DeviceKind.HexDisplay => [Display],
        DeviceKind.Switches => [Switches.Value, Switches.Ready ? 1 : 0],
        DeviceKind.Banner => ReadBanner(),
        DeviceKind.Keypad => [Keypad.Ready ? 1 : 0],
        DeviceKind.Tone => [_tone.Count, _tone.Hertz, _tone.Milliseconds],
        _ => throw new ArgumentOutOfRangeException(nameof(device)),
    };

    public void Use(DeviceKind device, DeviceAction action, int value)
    {
        switch (device, action)
        {
            case (DeviceKind.Switches, DeviceAction.Set):
                Switches.Value = (byte)value;
                break;
            case (DeviceKind.Switches, DeviceAction.Press or DeviceAction.Clear):
                Switches.Ready = action == DeviceAction.Press;
                break;
            case (DeviceKind.Keypad, DeviceAction.Key) when value is (>= '0' and <= '9') or '*' or '#':
                Keypad.Enter((byte)value);
                break;
        }
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write([Display, Switches.Value, Keypad.Value, (byte)_banner.Count, .. _banner]);
        writer.Write(Switches.Ready);
        writer.Write(Keypad.Ready);
        writer.Write(_tone.Count);
        writer.Write(_tone.Hertz);
        writer.Write(_tone.Milliseconds);
    }

    public void Load(BinaryReader reader)
    {
        (Display, Switches.Value, Keypad.Value) = (reader.ReadByte(), reader.ReadByte(), reader.ReadByte());
        _banner = new(reader.ReadBytes(reader.ReadByte()));
        (Switches.Ready, Keypad.Ready) = (reader.ReadBoolean(), reader.ReadBoolean());
        _tone = (reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());
    }

    private int[] ReadBanner()
    {
        var characters = TextDecoder.Decode(_banner).EnumerateRunes().Select(rune => rune.Value).TakeLast(BannerWidth);
        return [.. characters.Concat(Enumerable.Repeat((int)' ', BannerWidth)).Take(BannerWidth)];
    }

    /// <summary>An input device's byte, and the bit that says it has not been read yet.</summary>
    internal sealed class Latch
    {
        public byte Value { get; set; }

        public bool Ready { get; set; }

        public void Enter(byte value) => (Value, Ready) = (value, true);
    }
}
