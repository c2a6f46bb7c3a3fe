using System.Buffers;
using System.Globalization;
using System.Text;

namespace Ens.Machine.Reg32;

/// <summary>The console as a C program sees it: UTF-8 bytes in both directions, one at a time.</summary>
internal sealed class ByteConsole(ConsoleInput input, StringBuilder output)
{
    private const int LongestSequence = 4;
    private const int ReportedBit = 0x80;
    private const string WhiteSpace = " \t\n\v\f\r";

    // The start of a character whose remaining bytes have not been shown yet.
    private readonly byte[] _unfinished = new byte[LongestSequence];
    private int _unfinishedLength;

    // A typed character stays pending until the last of its bytes has been read.
    private int _bytesRead;

    // Text with no digits stays unread, so a loop would otherwise report it on every turn.
    private bool _reportedWord;

    /// <summary>The next byte with its sign, or null when nothing has been typed.</summary>
    public int? ReadByte()
    {
        if (input.Pending.IsEmpty)
        {
            return null;
        }

        Span<byte> bytes = stackalloc byte[LongestSequence];
        _ = Rune.DecodeFromUtf16(input.Pending, out var character, out var length);
        var count = character.EncodeToUtf8(bytes);
        var value = (sbyte)bytes[_bytesRead++];
        if (_bytesRead == count)
        {
            input.Consume(length);
            _bytesRead = 0;
        }

        return value;
    }

    /// <summary>Reads as <c>scanf("%d")</c> does, giving 0 without digits; null when only white space has been typed.</summary>
    public int? ReadNumber()
    {
        input.Consume(input.Pending.Length - input.Pending.TrimStart(WhiteSpace).Length);
        var text = input.Pending;
        if (text.IsEmpty)
        {
            return null;
        }

        var (value, length) = (0, text[0] is '+' or '-' ? 1 : 0);
        for (; length < text.Length && char.IsAsciiDigit(text[length]); length++)
        {
            value = (value * 10) + (text[length] - '0');
        }

        input.Consume(length);
        return text[0] == '-' ? -value : value;
    }

    /// <summary>The start of what was typed, when <see cref="ReadNumber"/> would find no digit in it. It is given once in a run.</summary>
    public string? ReportWordWithNoDigits()
    {
        const int LongestQuote = 32;
        var text = input.Pending.TrimStart(WhiteSpace);
        if (_reportedWord || text is [] or [>= '0' and <= '9', ..] or ['+' or '-', >= '0' and <= '9', ..])
        {
            return null;
        }

        _reportedWord = true;
        return text[..Math.Min(text.Length, LongestQuote)].ToString().Split()[0];
    }

    public void WriteByte(int value)
    {
        _unfinished[_unfinishedLength++] = (byte)value;
        Span<char> text = stackalloc char[2];
        while (Rune.DecodeFromUtf8(_unfinished.AsSpan(0, _unfinishedLength), out var character, out var used)
            != OperationStatus.NeedMoreData)
        {
            output.Append(text[..character.EncodeToUtf16(text)]);
            _unfinished.AsSpan(used).CopyTo(_unfinished);
            _unfinishedLength -= used;
        }
    }

    public void WriteNumber(int value)
    {
        Flush();
        output.Append(CultureInfo.InvariantCulture, $"{value}");
    }

    /// <summary>Gives up on an unfinished character.</summary>
    public void Flush()
    {
        output.Append('\uFFFD', _unfinishedLength > 0 ? 1 : 0);
        _unfinishedLength = 0;
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write((byte)(_bytesRead | (_reportedWord ? ReportedBit : 0)));
        writer.Write((byte)_unfinishedLength);
        writer.Write(_unfinished, 0, _unfinishedLength);
    }

    public void Load(BinaryReader reader)
    {
        var first = reader.ReadByte();
        _bytesRead = first & ~ReportedBit;
        _reportedWord = (first & ReportedBit) != 0;
        _unfinishedLength = reader.ReadByte();
        reader.ReadBytes(_unfinishedLength).CopyTo(_unfinished, 0);
    }
}
