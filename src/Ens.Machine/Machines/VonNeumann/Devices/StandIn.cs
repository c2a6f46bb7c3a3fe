namespace Ens.Machine.VonNeumann;

/// <summary>
/// Works the keyboard and the button in a run with no person at it. It types a key only when the program looks for one,
/// because programs begin by emptying the queue.
/// </summary>
internal sealed class StandIn(ConsoleInput input, Keyboard keyboard, Lights lights, CpuOptions options)
{
    private const int Patience = 1000;

    private readonly bool _keypad = options.Choice(DeviceSettings.Keypad) == "on";
    private int _presses = options.Number(DeviceSettings.Presses) ?? 0;
    private bool _reportedEmpty;

    // Consecutive instructions that ended with interrupts on.
    private int _quiet;

    /// <summary>True when the program has run long enough with interrupts on to be given one.</summary>
    public bool IsImpatient => _quiet == Patience;

    /// <summary>Unlimited once the count is reached with no event to supply, because only a write to a device changes that.</summary>
    public int StepsBeforeImpatience => IsImpatient ? int.MaxValue : Patience - _quiet;

    public void CountInstructions(int count) => _quiet += Math.Min(count, Patience - _quiet);

    public void RestartCount() => _quiet = 0;

    /// <summary>True when a read of this keyboard register needs a key and the input has none.</summary>
    public bool LacksKeyFor(int register) => IsKeyDue(register) && NextKey() is null;

    public void BeforeRead(int register)
    {
        if (IsKeyDue(register))
        {
            TypeNextKey();
        }
        else
        {
            _reportedEmpty |= keyboard.Waiting == 0;
        }
    }

    /// <summary>Types a key or presses the button, if it can. False when that depends on input which may still come.</summary>
    public bool TryOfferInterrupt()
    {
        if (keyboard.InterruptsEnabled && (TypeNextKey() || !input.IsClosed))
        {
            return keyboard.Requesting;
        }

        if (lights.InterruptsEnabled && _presses > 0)
        {
            _presses--;
            lights.Press();
            RestartCount();
        }

        return true;
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(_presses);
        writer.Write(_reportedEmpty);
        writer.Write(_quiet);
    }

    public void Load(BinaryReader reader) =>
        (_presses, _reportedEmpty, _quiet) = (reader.ReadInt32(), reader.ReadBoolean(), reader.ReadInt32());

    private bool IsKeyDue(int register) => keyboard.Waiting == 0 && (register == Keyboard.DataRegister || _reportedEmpty);

    private bool TypeNextKey()
    {
        if (NextKey() is not { } key)
        {
            return false;
        }

        input.Consume(1);
        keyboard.Type(key);
        (_reportedEmpty, _quiet) = (false, 0);
        return true;
    }

    /// <summary>Skips the characters that have no key, and leaves the first that has one in the input.</summary>
    private int? NextKey()
    {
        for (; !input.Pending.IsEmpty; input.Consume(1))
        {
            if (Keyboard.KeyFor(input.Pending[0], _keypad) is { } key)
            {
                return key;
            }
        }

        return null;
    }
}
