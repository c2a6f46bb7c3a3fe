using System.Buffers;
using System.Text;

namespace Ens.Machine.Sapiens;

/// <summary>Turns bytes into text as they arrive: UTF-8 where they are valid, and Latin-1 where they are not.</summary>
internal sealed class TextDecoder(StringBuilder text)
{
    private readonly byte[] _pending = new byte[4];
    private int _count;

    public static string Decode(IEnumerable<byte> bytes)
    {
        var text = new StringBuilder();
        var decoder = new TextDecoder(text);
        foreach (var value in bytes)
        {
            decoder.Add(value);
        }

        decoder.Flush();
        return text.ToString();
    }

    public void Add(byte value)
    {
        if (_count == 0 && value < 0x80)
        {
            text.Append((char)value);
            return;
        }

        _pending[_count++] = value;
        switch (Rune.DecodeFromUtf8(_pending.AsSpan(0, _count), out var rune, out _))
        {
            case OperationStatus.Done:
                Span<char> characters = stackalloc char[2];
                text.Append(characters[..rune.EncodeToUtf16(characters)]);
                _count = 0;
                break;
            case OperationStatus.InvalidData when _count == 1:
                Flush();
                break;
            case OperationStatus.InvalidData:
                // The byte that broke the sequence may start another.
                _count--;
                Flush();
                Add(value);
                break;
        }
    }

    /// <summary>Gives up waiting for the rest of a sequence.</summary>
    public void Flush()
    {
        foreach (var value in _pending.AsSpan(0, _count))
        {
            text.Append((char)value);
        }

        _count = 0;
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write((byte)_count);
        writer.Write(_pending, 0, _count);
    }

    public void Load(BinaryReader reader)
    {
        _count = reader.ReadByte();
        reader.ReadExactly(_pending.AsSpan(0, _count));
    }
}
