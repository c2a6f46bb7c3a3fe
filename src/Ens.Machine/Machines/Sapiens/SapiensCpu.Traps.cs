using System.Text;

namespace Ens.Machine.Sapiens;

// The TRAP services. AC picks one, and the operand is the address of its parameters.
internal sealed partial class SapiensCpu
{
    private const int LongestWebLine = 127;

    // Shifts are decoded in the edition that assembled them, while a service follows the settings of the run.
    private bool ReadsWebLines => Options.Choice(Edition.Setting) == "web";

    private enum Service
    {
        ClearConsole = 0,
        ReadCharacter = 1,
        WriteCharacter = 2,
        ReadLine = 3,
        WriteString = 4,
        Wait = 5,
        Tone = 6,
        Random = 7,
        Seed = 8,
        PlaceScreen = 20,
        Fill = 21,
        Pixel = 22,
        Line = 23,
        Rectangle = 24,
        Circle = 25,
        DivideWords = 30,
        DivideBytes = 31,
        MultiplyWords = 32,
        MultiplyBytes = 33,
    }

    private StopReason? Trap(Service service, int parameters)
    {
        switch (service)
        {
            // What a headless run has written cannot be taken back.
            case Service.ClearConsole when Options.Live:
                _transcript.FlushConsole();
                ClearedAt = Output.Length;
                break;
            case Service.ReadCharacter:
                return ReadCharacter(parameters);
            case Service.WriteCharacter:
                _transcript.Write(_ac = _memory[parameters]);
                break;
            case Service.ReadLine:
                return ReadLine(parameters);
            case Service.WriteString:
                return WriteString(parameters);
            case Service.Wait:
                return Sleep(ReadWord(parameters));
            case Service.Tone:
                _panel.Sound(ReadWord(parameters), ReadWord(parameters + 2));
                return Sleep(ReadWord(parameters + 2));
            case Service.Random:
                _ac = (byte)Random.Next(99);
                break;
            case Service.Seed:
                Random.Reseed(_memory[parameters]);
                break;
            case >= Service.PlaceScreen and <= Service.Circle:
                return GraphicsService(service, parameters);
            case Service.DivideWords or Service.DivideBytes:
                Divide(parameters, WidthOf(service));
                break;
            case Service.MultiplyWords or Service.MultiplyBytes:
                Multiply(parameters, WidthOf(service));
                break;
        }

        return Charge(1);
    }

    private static int WidthOf(Service service) => service is Service.DivideWords or Service.MultiplyWords ? 2 : 1;

    private StopReason? ReadCharacter(int destination)
    {
        if (Input.Pending.IsEmpty)
        {
            return WaitFor(InputKind.Character);
        }

        var character = TakeCharacter();
        _ac = character == '\n' ? (byte)'\r' : character;

        // Programs for the desktop simulator pass 0 as a dummy; those for the web one expect the character there.
        if (destination != 0)
        {
            _memory[destination] = _ac;
        }

        return Charge(1);
    }

    private StopReason? ReadLine(int buffer)
    {
        if (!Input.TryReadLine(out var line))
        {
            return WaitFor(InputKind.Text);
        }

        if (ReadsWebLines)
        {
            StoreWithTerminator(buffer, line);
            return Charge(1 + line.Length);
        }

        int room = _memory[buffer];
        if (room == 0)
        {
            Notices.Add(new(_pc, new("sapiens.no-room-for-line")));
        }

        // No character takes more than three bytes.
        Span<byte> bytes = stackalloc byte[3 * byte.MaxValue];
        _ac = (byte)Math.Min(room, Encoding.UTF8.GetBytes(line[..Math.Min(room, line.Length)], bytes));
        for (var i = 0; i < _ac; i++)
        {
            _memory[(ushort)(buffer + 1 + i)] = bytes[i];
        }

        return Charge(1 + line.Length);
    }

    /// <summary>The web edition's layout: one Latin-1 byte for each character, then a 0. AC does not change.</summary>
    private void StoreWithTerminator(int buffer, ReadOnlySpan<char> line)
    {
        var length = 0;
        foreach (var character in line.EnumerateRunes())
        {
            if (length < LongestWebLine)
            {
                _memory[(ushort)(buffer + length++)] = character.Value <= byte.MaxValue ? (byte)character.Value : (byte)'?';
            }
        }

        _memory[(ushort)(buffer + length)] = 0;
    }

    private StopReason? WriteString(int start)
    {
        var length = 0;
        while (length < SapiensMachine.MemorySize && _memory[(ushort)(start + length)] is not 0 and var value)
        {
            _transcript.Write(value);
            length++;
        }

        _ac = (byte)length;
        return Charge(1 + length);
    }

    private StopReason? Sleep(int milliseconds) => Options.Live && milliseconds > 0 ? Idle(milliseconds) : Charge(1);

    /// <summary>The parameters are dividend, divisor, quotient and remainder.</summary>
    private void Divide(int parameters, int width)
    {
        var (dividend, divisor) = (ReadNumber(parameters, width), ReadNumber(parameters + width, width));
        _ac = divisor == 0 ? (byte)1 : (byte)0;
        if (divisor != 0)
        {
            WriteNumber(parameters + (2 * width), width, dividend / divisor);
            WriteNumber(parameters + (3 * width), width, dividend % divisor);
        }
    }

    /// <summary>The parameters are two factors and their product, which is twice as wide.</summary>
    private void Multiply(int parameters, int width)
    {
        WriteNumber(parameters + (2 * width), 2 * width, ReadNumber(parameters, width) * ReadNumber(parameters + width, width));
        _ac = 0;
    }

    private uint ReadNumber(int address, int width) => width == 1 ? _memory[(ushort)address] : (uint)ReadWord(address);

    private void WriteNumber(int address, int width, uint value)
    {
        for (var i = 0; i < width; i++)
        {
            _memory[(ushort)(address + i)] = (byte)(value >> (8 * i));
        }
    }
}
