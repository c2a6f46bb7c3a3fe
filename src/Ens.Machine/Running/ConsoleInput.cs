namespace Ens.Machine;

/// <summary>
/// What has been typed and not yet read. Text arrives in whole lines ending in LF; only the last line before
/// <see cref="Close"/> may lack its end. With too little pending, a CPU waits if more may come.
/// </summary>
internal sealed class ConsoleInput
{
    private string _text = "";
    private int _position;

    public ReadOnlySpan<char> Pending => _text.AsSpan(_position);

    /// <summary>True once nothing more will be typed, as at the end of a file. A live console never closes.</summary>
    public bool IsClosed { get; private set; }

    public void Append(string text) => (_text, _position) = (string.Concat(Pending, text), 0);

    public void Close() => IsClosed = true;

    public void Consume(int characters) => _position += characters;

    /// <summary>Takes the next line without its end; false when nothing is pending.</summary>
    public bool TryReadLine(out ReadOnlySpan<char> line)
    {
        var pending = Pending;
        var end = pending.IndexOf('\n');
        line = end < 0 ? pending : pending[..end];
        Consume(end < 0 ? pending.Length : end + 1);
        return !pending.IsEmpty;
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(Pending.ToString());
        writer.Write(IsClosed);
    }

    public void Load(BinaryReader reader) => (_text, _position, IsClosed) = (reader.ReadString(), 0, reader.ReadBoolean());
}
