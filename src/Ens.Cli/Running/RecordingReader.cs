using System.Text;

namespace Ens.Cli;

/// <summary>Keeps a copy of the first million characters read from <paramref name="source"/>, which it does not close.</summary>
internal sealed class RecordingReader(TextReader source) : TextReader
{
    private const int MostCharacters = 1_000_000;

    private readonly StringBuilder _read = new();

    public string Text => _read.ToString();

    public bool IsIncomplete => _read.Length == MostCharacters;

    public override int Read()
    {
        var next = source.Read();
        if (next >= 0 && !IsIncomplete)
        {
            _read.Append((char)next);
        }

        return next;
    }
}
