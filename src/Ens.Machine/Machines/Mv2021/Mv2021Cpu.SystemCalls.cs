using System.Globalization;
using static Ens.Machine.Mv2021.Register;

namespace Ens.Machine.Mv2021;

internal sealed partial class Mv2021Cpu
{
    private const int ReadCall = 1, WriteCall = 2, BreakpointCall = 15;

    // The bits of AX. The one that makes a read take text makes a write leave out the line ends.
    private const int NoPrompt = 0x800, AsText = 0x100, Characters = 0x010, Hexadecimal = 0x008, Octal = 0x004, Decimal = 0x001;

    // How far a read got before it had to wait.
    private int _cellsRead;
    private bool _prompted;

    private bool _warnedOfCount;

    internal override string ComingPrompt => IsAboutToRead && !_prompted && !Mode(NoPrompt) ? PromptOf(_cellsRead) : "";

    private bool IsAboutToRead => !Halted && Fault is null && IsInCode
        && Instruction.Decode(_memory[Pc], out _) is { Operation: Operation.Sys } next && Peek(next.A) == ReadCall
        && _registers[Cx] > _cellsRead && AddressOutside(Mode(AsText) ? 1 : _registers[Cx]) is null;

    private bool Mode(int bits) => (_registers[Ax] & bits) != 0;

    /// <summary>Null when the call completed and the run may go on.</summary>
    private StopReason? SystemCall(int number)
    {
        if (number == BreakpointCall)
        {
            MetBreakpoint = true;
            return StopReason.Pause;
        }

        if (number is not (ReadCall or WriteCall))
        {
            return Fail(FaultKind.InvalidInstruction, Pc, new("mv2021.unknown-call", number));
        }

        var count = _registers[Cx];
        if (count <= 0 && !_warnedOfCount)
        {
            _warnedOfCount = true;
            Notices.Add(new(Pc, new("mv2021.no-cells", number, count)));
        }

        var stop = count <= 0 ? null : number == WriteCall ? Write(count) : Mode(AsText) ? ReadText(count) : ReadNumbers(count);
        if (stop is not null)
        {
            return stop;
        }

        ForgetRead();
        return Spend(Math.Clamp(count, 1, Cells)) ? StopReason.Budget : null;
    }

    private void ForgetRead() => (_cellsRead, _prompted) = (0, false);

    private StopReason? CheckRange(int count) => AddressOutside(count) is { } address ? OutsideMemory(address) : null;

    private long? AddressOutside(int count)
    {
        long first = _registers[Dx], last = first + count - 1;
        return first < 0 ? first : _registers[Ds] + last >= Cells ? last : null;
    }

    private int AddressOf(int index) => _registers[Ds] + _registers[Dx] + index;

    private string PromptOf(int index) => string.Create(CultureInfo.InvariantCulture, $"[{_registers[Dx] + index:D4}]: ");

    private void Prompt(int index)
    {
        if (!Mode(NoPrompt))
        {
            Output.Append(PromptOf(index));
        }
    }

    private void PromptOnce()
    {
        if (!_prompted)
        {
            Prompt(_cellsRead);
            _prompted = true;
        }
    }

    private StopReason? Write(int count)
    {
        if (CheckRange(count) is { } fault)
        {
            return fault;
        }

        for (var i = 0; i < count; i++)
        {
            if (i == 0 || !Mode(AsText))
            {
                Prompt(i);
            }

            WriteFields(_memory[AddressOf(i)]);
            Output.Append(!Mode(AsText) ? "\n" : Mode(Hexadecimal | Octal | Decimal) ? " " : "");
        }

        return null;
    }

    private void WriteFields(uint cell)
    {
        if (Mode(Characters))
        {
            Output.Append((byte)cell is >= 32 and <= 126 ? (char)(byte)cell : '.');
        }

        if (Mode(Hexadecimal))
        {
            Output.Append(' ', Mode(Characters) ? 1 : 0).Append(CultureInfo.InvariantCulture, $"%{cell:X}");
        }

        if (Mode(Octal))
        {
            Output.Append(' ', Mode(Characters | Hexadecimal) ? 1 : 0).Append('@');
            for (var shift = (int)uint.Log2(cell) / 3 * 3; shift >= 0; shift -= 3)
            {
                Output.Append((char)('0' + ((cell >> shift) & 7)));
            }
        }

        if (Mode(Decimal))
        {
            Output.Append(' ', Mode(Characters | Hexadecimal | Octal) ? 1 : 0).Append(CultureInfo.InvariantCulture, $"{(int)cell}");
        }
    }

    private StopReason? ReadNumbers(int count)
    {
        if (CheckRange(count) is { } fault)
        {
            return fault;
        }

        while (_cellsRead < count)
        {
            PromptOnce();
            var token = TakeToken();
            if (token.IsEmpty)
            {
                return WaitFor(InputKind.Number);
            }

            _prompted = false;
            if (Numerals.Parse(token, Mode(Hexadecimal) ? 16 : Mode(Octal) ? 8 : 10) is { } value)
            {
                _memory[AddressOf(_cellsRead++)] = (uint)value;
            }
            else
            {
                Notices.Add(new(Pc, new("mv2021.skipped-input", SourceText.Shorten(token))));
            }
        }

        return null;
    }

    /// <summary>Takes the next word, and the end of its line when nothing else is left on it.</summary>
    private ReadOnlySpan<char> TakeToken()
    {
        const string Blanks = " \t\r\f\v\u00A0";
        var pending = Input.Pending.TrimStart(Blanks + "\n");
        var length = pending.IndexOfAny(Blanks + "\n") is >= 0 and var end ? end : pending.Length;
        var rest = pending[length..].TrimStart(Blanks) switch
        {
            [] => 0,
            ['\n', .. var later] => later.Length,
            _ => pending.Length - length,
        };
        Input.Consume(Input.Pending.Length - rest);
        return pending[..length];
    }

    private StopReason? ReadText(int count)
    {
        if (CheckRange(1) is { } start)
        {
            return start;
        }

        PromptOnce();
        if (!Input.TryReadLine(out var line))
        {
            return WaitFor(InputKind.Text);
        }

        var length = 0;
        foreach (var _ in line.EnumerateRunes())
        {
            length++;
        }

        // A terminating zero is stored only if there is room for it.
        var stored = Math.Min(length + 1, count);
        if (CheckRange(stored) is { } fault)
        {
            return fault;
        }

        var characters = line.EnumerateRunes();
        for (var i = 0; i < stored; i++)
        {
            _memory[AddressOf(i)] = characters.MoveNext() ? (uint)characters.Current.Value : 0;
        }

        return null;
    }
}
