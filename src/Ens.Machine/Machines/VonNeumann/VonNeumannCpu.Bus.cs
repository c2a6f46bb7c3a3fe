namespace Ens.Machine.VonNeumann;

// Reads and writes, which reach either memory or a device.
internal sealed partial class VonNeumannCpu
{
    private readonly Screen _screen;
    private readonly Keyboard _keyboard;
    private readonly Lights _lights;
    private readonly Device[] _devices;
    private readonly int _lowestDevice;

    // Null when a person is at the devices.
    private readonly StandIn? _standIn;

    public override int[] ReadDevice(DeviceKind device) => device switch
    {
        DeviceKind.Screen => [_screen.IsOn ? 1 : 0, Options.Choice(DeviceSettings.Palette) == "desktop" ? 1 : 0, .. _screen.Cells],
        DeviceKind.Keyboard => [_keyboard.Waiting],
        DeviceKind.Lights => [_lights.Lamps, _lights.Switches],
        _ => throw new ArgumentOutOfRangeException(nameof(device)),
    };

    public override void UseDevice(DeviceKind device, DeviceAction action, int value)
    {
        switch (device, action)
        {
            case (DeviceKind.Keyboard, DeviceAction.Key or DeviceAction.KeypadKey)
                when value == (char)value && Keyboard.KeyFor((char)value, action == DeviceAction.KeypadKey) is { } key:
                _keyboard.Type(key);
                break;
            case (DeviceKind.Lights, DeviceAction.Set):
                _lights.Switches = (ushort)value;
                break;
            case (DeviceKind.Lights, DeviceAction.Press):
                _lights.Press();
                break;
        }
    }

    public bool MayHaveMissedKeyboard(RunStatus status) =>
        status == RunStatus.StepLimit || (status == RunStatus.Halted && InterruptsOn && _pc != _end && !_keyboard.InterruptsEnabled);

    public override void Finish() => Output.Append(_screen.Text());

    /// <summary>False when the read needs a key that the input does not have, so the instruction must not start.</summary>
    private bool CanRead(int address) =>
        _standIn is null || DeviceAt(address) != _keyboard || !_standIn.LacksKeyFor(address - _keyboard.Base);

    private int Peek(int address) => DeviceAt(address) is { } device ? device.Peek(address - device.Base) : _memory[address];

    private ushort Read(int address)
    {
        if (DeviceAt(address) is not { } device)
        {
            return _memory[address];
        }

        if (device == _keyboard)
        {
            _standIn?.BeforeRead(address - device.Base);
        }

        if (Options.Live && (device == _lights || (device == _keyboard && _keyboard.Waiting == 0)))
        {
            _attention |= Attention.IdlePoll;
        }

        Charge(1);
        return (ushort)device.Read(address - device.Base);
    }

    private void Write(int address, ushort value)
    {
        if (DeviceAt(address) is not { } device)
        {
            _memory[address] = value;
            return;
        }

        // A write to the screen's control word may clear every cell.
        Charge(address == _screen.Base + Screen.CellCount ? Screen.CellCount : 1);
        device.Write(address - device.Base, value);
    }

    private void Charge(int work) => _attention |= Spend(work) ? Attention.MuchWork : Attention.None;

    private Device? DeviceAt(int address)
    {
        foreach (var device in _devices)
        {
            if (device.Covers(address))
            {
                return device;
            }
        }

        return null;
    }
}
