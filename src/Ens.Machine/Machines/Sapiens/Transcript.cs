using System.Runtime.InteropServices;
using System.Text;

namespace Ens.Machine.Sapiens;

/// <summary>A program's output: its console and, when there is no panel to look at, its display and banner as lines.</summary>
internal sealed class Transcript(StringBuilder output)
{
    // A banner line that is never cleared is let out at this length, so that it cannot fill the heap.
    private const int LongestBannerLine = 16 * 1024 * 1024;

    private readonly TextDecoder _console = new(output);
    private List<byte> _bannerLine = [];

    // The last byte written: it tells whether a line is open, and whether an LF only completes a CR LF.
    private byte _last = (byte)'\n';

    public void Write(byte value)
    {
        if (value == 0)
        {
            return;
        }

        if (value != '\n' || _last != '\r')
        {
            _console.Add(value == '\r' ? (byte)'\n' : value);
        }

        _last = value;
    }

    public void WriteDisplay(int value)
    {
        const string Digits = "0123456789ABCDEF";
        WriteLine([Digits[value >> 4], Digits[value & 15]]);
    }

    public void AddToBanner(byte value)
    {
        _bannerLine.Add(value);
        if (_bannerLine.Count == LongestBannerLine)
        {
            EndBannerLine();
        }
    }

    /// <summary>Writes the banner's text as a line of its own, and returns its length.</summary>
    public int EndBannerLine()
    {
        var length = _bannerLine.Count;
        if (length > 0)
        {
            WriteLine(TextDecoder.Decode(_bannerLine));
            _bannerLine.Clear();
        }

        return length;
    }

    public void FlushConsole() => _console.Flush();

    public void Save(BinaryWriter writer)
    {
        _console.Save(writer);
        writer.Write(_last);
        writer.Write(_bannerLine.Count);
        writer.Write(CollectionsMarshal.AsSpan(_bannerLine));
    }

    public void Load(BinaryReader reader)
    {
        _console.Load(reader);
        _last = reader.ReadByte();
        _bannerLine = [.. reader.ReadBytes(reader.ReadInt32())];
    }

    private void WriteLine(ReadOnlySpan<char> line)
    {
        _console.Flush();
        output.Append(_last is (byte)'\n' or (byte)'\r' ? "" : "\n").Append(line).Append('\n');
        _last = (byte)'\n';
    }
}
