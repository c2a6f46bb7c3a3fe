using System.Globalization;

namespace Ens.Machine.EnsFamily;

internal sealed partial class EnsCpu
{
    private readonly bool _writesHexadecimal;

    /// <summary>Every input instruction takes one whole line.</summary>
    private void ReadConsole(Operation operation, Access destination)
    {
        if (!Input.TryReadLine(out var line))
        {
            _stop = WaitFor(operation switch
            {
                Operation.InChar => InputKind.Character,
                Operation.InInt => InputKind.Number,
                _ => InputKind.Text,
            });
            return;
        }

        Handled(line.Length);
        if (operation == Operation.InStr)
        {
            StoreText(Locate(destination), line);
        }
        else
        {
            Write(destination, operation == Operation.InInt ? ParseTyped(line) : line.IsEmpty ? 0 : Word.OfCharacter(line[0]));
        }
    }

    private int ParseTyped(ReadOnlySpan<char> line)
    {
        var value = ValueOfTyped(line);
        var number = Numbers.Parse(line.Trim());
        if (number is null || !Word.Holds(number.Value))
        {
            var code = number is null ? "ens.input-not-a-number" : "ens.input-out-of-range";
            Notices.Add(new(Pc, new(code, SourceText.Shorten(line), (short)value, Word.Least, Word.Most)));
        }
        else if ((ushort)number != value)
        {
            Notices.Add(new(Pc, new("ens.input-misread", SourceText.Shorten(line), (short)value)));
        }

        return value;
    }

    private int ValueOfTyped(ReadOnlySpan<char> line)
    {
        if (!_dialect.Is2001)
        {
            line = line.Trim();
        }
        else if (!line.StartsWith("0x"))
        {
            // ENS2001 reads decimal digits as far as they go.
            var sign = line is ['-', ..] ? 1 : 0;
            line = line[sign..].IndexOfAnyExceptInRange('0', '9') is >= 0 and var digits ? line[..(sign + digits)] : line;
        }

        return Numbers.Parse(line) is { } number && Word.Holds(number) ? (ushort)number : 0;
    }

    private void StoreText(int address, ReadOnlySpan<char> text)
    {
        foreach (var character in text.EnumerateRunes())
        {
            if (address <= Word.Most)
            {
                Store(address++, character.IsBmp ? Word.OfCharacter((char)character.Value) : '?');
            }
        }

        if (address <= Word.Most)
        {
            Store(address, 0);
        }
        else
        {
            _stop = Fail(FaultKind.MemoryLimit, Pc, new("ens.string-past-memory"));
        }
    }

    private void WriteConsole(Operation operation, Access source, int value)
    {
        if (operation == Operation.WrStr)
        {
            WriteText(Locate(source));
            return;
        }

        var written = Output.Length;
        _ = operation == Operation.WrChar ? Output.Append((char)(byte)value)
            : _writesHexadecimal ? Output.Append(CultureInfo.InvariantCulture, $"0x{value:X4}")
            : Output.Append(CultureInfo.InvariantCulture, $"{(short)value}");
        Handled(Output.Length - written);
    }

    private void WriteText(int start)
    {
        var written = Output.Length;
        for (var address = start; address <= Word.Most; address++)
        {
            var word = _memory[address];
            if (word == 0)
            {
                Handled(address - start);
                return;
            }

            if ((byte)word != 0)
            {
                Output.Append((char)(byte)word);
            }
        }

        Output.Length = written;
        _stop = Fail(FaultKind.MemoryLimit, Pc, new("ens.string-past-memory"));
    }

    private void Handled(int characters) => _stop = Spend(characters + 1) ? StopReason.Budget : null;
}
