using System.Globalization;

namespace Ens.Cli;

/// <summary>Streams one JSON object. Loading System.Text.Json for so little would add a fifth to the time of a short run.</summary>
internal sealed class JsonObjectWriter(TextWriter target)
{
    private char _before = '{';

    public void Text(string name, string? value)
    {
        Name(name);
        Quote(value);
    }

    public void Number(string name, long value)
    {
        Name(name);
        target.Write(value.ToString(CultureInfo.InvariantCulture));
    }

    public void Numbers(string name, IEnumerable<uint> values) =>
        Array(name, values, value => target.Write(value.ToString(CultureInfo.InvariantCulture)));

    public void Object(string name, Action<JsonObjectWriter> members)
    {
        Name(name);
        Write(target, members);
    }

    public void Objects<T>(string name, IEnumerable<T> items, Action<JsonObjectWriter, T> members) =>
        Array(name, items, item => Write(target, json => members(json, item)));

    public static void Write(TextWriter target, Action<JsonObjectWriter> members)
    {
        var json = new JsonObjectWriter(target);
        members(json);
        target.Write(json._before == '{' ? "{}" : "}");
    }

    private void Array<T>(string name, IEnumerable<T> items, Action<T> write)
    {
        Name(name);
        target.Write('[');
        var separator = "";
        foreach (var item in items)
        {
            target.Write(separator);
            write(item);
            separator = ",";
        }

        target.Write(']');
    }

    private void Name(string name)
    {
        target.Write(_before);
        Quote(name);
        target.Write(':');
        _before = ',';
    }

    // Half a surrogate pair is left to the stream's encoder, which writes U+FFFD for it.
    private void Quote(string? text)
    {
        if (text is null)
        {
            target.Write("null");
            return;
        }

        target.Write('"');
        foreach (var c in text)
        {
            if (c is '"' or '\\' or '\n')
            {
                target.Write('\\');
                target.Write(c == '\n' ? 'n' : c);
            }
            else if (char.IsControl(c) || c is '\u2028' or '\u2029')
            {
                target.Write($"\\u{(int)c:X4}");
            }
            else
            {
                target.Write(c);
            }
        }

        target.Write('"');
    }
}
