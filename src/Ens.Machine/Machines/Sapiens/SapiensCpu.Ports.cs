namespace Ens.Machine.Sapiens;

// IN and OUT. Like the TRAP services, each gives null when the run can go straight on.
internal sealed partial class SapiensCpu
{
    private const int LongestQuotedWord = 32;

    /// <summary>Ports 0 and 1 are the value and the ready bit of the switches; 2 and 3 are those of the keypad.</summary>
    private StopReason? In(int port)
    {
        if (port > 3)
        {
            return null;
        }

        var device = port < 2 ? _panel.Switches : _panel.Keypad;
        if (!device.Ready && !Options.Live)
        {
            if ((port < 2 ? TakeNumber() : TakeKey()) is not { } typed)
            {
                return WaitFor(port < 2 ? InputKind.Number : InputKind.Character);
            }

            device.Enter(typed);
        }

        var wasReady = device.Ready;
        if (port % 2 == 0)
        {
            (_ac, device.Ready) = (device.Value, false);
        }
        else
        {
            _ac = wasReady ? (byte)1 : (byte)0;
        }

        return wasReady ? Charge(1) : Idle();
    }

    private StopReason? Out(int port)
    {
        var transcript = Options.Live ? null : _transcript;
        switch (port)
        {
            case 0:
                _panel.Display = _ac;
                transcript?.WriteDisplay(_ac);
                break;
            case 1:
                _panel.Switches.Ready = (_ac & 1) != 0;
                break;
            case 2 when _ac >= ' ':
                _panel.AddToBanner(_ac);
                transcript?.AddToBanner(_ac);
                break;
            case 3:
                _panel.ClearBanner();
                return Charge(1 + (transcript?.EndBannerLine() ?? 0));
        }

        return Charge(1);
    }

    private StopReason? Charge(int work) => Spend(work) ? StopReason.Budget : null;

    /// <summary>The next word of the input that is a byte, with the one separator after it.</summary>
    private byte? TakeNumber()
    {
        while (SkipWhiteSpace() is { IsEmpty: false } pending)
        {
            var length = 1;
            while (length < pending.Length && !char.IsWhiteSpace(pending[length]))
            {
                length++;
            }

            var word = pending[..length];
            Input.Consume(Math.Min(length + 1, pending.Length));
            Spend(length);
            var number = word[0] == '-' ? -OperandReader.ParseNumber(word[1..]) : OperandReader.ParseNumber(word);
            if (number is >= sbyte.MinValue and <= byte.MaxValue)
            {
                return (byte)number;
            }

            Notices.Add(new(_pc, new("sapiens.skipped-input", word[..Math.Min(length, LongestQuotedWord)].ToString())));
        }

        return null;
    }

    private byte? TakeKey() => SkipWhiteSpace().IsEmpty ? null : TakeCharacter();

    /// <summary>The next character of the input, which must not be empty, in Latin-1.</summary>
    private byte TakeCharacter()
    {
        System.Text.Rune.DecodeFromUtf16(Input.Pending, out var character, out var length);
        Input.Consume(length);
        return character.Value <= byte.MaxValue ? (byte)character.Value : (byte)'?';
    }

    private ReadOnlySpan<char> SkipWhiteSpace()
    {
        Input.Consume(Input.Pending.Length - Input.Pending.TrimStart().Length);
        return Input.Pending;
    }
}
