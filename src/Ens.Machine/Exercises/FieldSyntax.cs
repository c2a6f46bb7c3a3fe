using System.Globalization;
using System.Text;

namespace Ens.Machine;

/// <summary>A <c>name: value</c> of an exercise file. <paramref name="ValueLine"/> is where the value's first line is.</summary>
internal sealed record Field(string Name, string Value, int Line, int ValueLine);

/// <summary>The syntax of an exercise file: fields whose value is the rest of the line, a quoted string or a fenced block.</summary>
internal static class FieldSyntax
{
    private const char Tick = '`';
    private const int ShortestFence = 3;
    private const string NoNewline = "no-newline";

    public static void Write(StringBuilder file, string name, string value)
    {
        file.Append(name).Append(':');
        if (value.Contains('\n') && !value.Any(c => NeedsEscape(c) && c is not ('\n' or '\t')))
        {
            var longestInside = value.Split('\n').Max(line => FenceLength(line.TrimStart()));
            var fence = new string(Tick, Math.Max(ShortestFence, longestInside + 1));
            file.Append('\n').Append(fence).Append('\n').Append(value).Append(value[^1] == '\n' ? fence : $"\n{fence} {NoNewline}");
        }
        else
        {
            var isPlain = value is [not ('"' or Tick), ..] && value == value.Trim() && !value.Any(NeedsEscape);
            file.Append(' ').Append(isPlain ? value : Quote(value));
        }

        file.Append('\n');
    }

    public static IEnumerable<Field> Read(string text, Action<int, Message> complain)
    {
        var lines = text.TrimStart('\uFEFF').Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        for (var i = 0; i < lines.Length; i++)
        {
            var (line, number) = (lines[i].Trim(), i + 1);
            if (line is "" or ['#', ..])
            {
                continue;
            }

            var nextOpensBlock = i + 1 < lines.Length && FenceLength(lines[i + 1].Trim()) >= ShortestFence;
            if (line.Split(':', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
            {
                complain(number, new("exercise.not-a-field"));
            }
            else if (FenceLength(value) >= ShortestFence || (value == "" && nextOpensBlock))
            {
                var opening = value == "" ? i + 1 : i;
                if (ReadBlock(lines, opening, FenceLength(value == "" ? lines[opening].Trim() : value), out i) is not { } block)
                {
                    complain(opening + 1, new("exercise.unclosed-block"));
                    yield break;
                }

                yield return new(name, block, number, opening + 2);
            }
            else if ((value is ['"', ..] ? Unquote(value) : value) is { } plain)
            {
                yield return new(name, plain, number, number);
            }
            else
            {
                complain(number, new("exercise.bad-quotes"));
            }
        }
    }

    private static string? ReadBlock(string[] lines, int opening, int fence, out int closing)
    {
        for (closing = opening + 1; closing < lines.Length; closing++)
        {
            var line = lines[closing].Trim();
            if (FenceLength(line) >= fence && line.TrimStart(Tick).Trim() is ("" or NoNewline) and var note)
            {
                var inside = lines[(opening + 1)..closing];
                return string.Join('\n', inside) + (note == "" && inside.Length > 0 ? "\n" : "");
            }
        }

        return null;
    }

    private static int FenceLength(string line) => line.Length - line.AsSpan().TrimStart(Tick).Length;

    // Editors and encodings do not keep these as they are.
    private static bool NeedsEscape(char c) => char.IsControl(c) || c == '\uFEFF';

    private static string Quote(string value) => $"\"{string.Concat(value.Select(c => c switch
    {
        '"' or '\\' => $"\\{c}",
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        _ => NeedsEscape(c) ? $"\\u{(int)c:X4}" : c.ToString(),
    }))}\"";

    private static string? Unquote(string quoted)
    {
        var value = new StringBuilder();
        for (var rest = quoted.AsSpan(1); rest is not ['"'];)
        {
            var (c, length) = rest switch
            {
                ['\\', '"' or '\\', ..] => (rest[1], 2),
                ['\\', 'n', ..] => ('\n', 2),
                ['\\', 'r', ..] => ('\r', 2),
                ['\\', 't', ..] => ('\t', 2),
                ['\\', 'u', _, _, _, _, ..] when ushort.TryParse(rest[2..6], NumberStyles.AllowHexSpecifier, null, out var code) =>
                    ((char)code, 6),
                [not ('\\' or '"'), ..] => (rest[0], 1),
                _ => (default, 0),
            };
            if (length == 0)
            {
                return null;
            }

            value.Append(c);
            rest = rest[length..];
        }

        return value.ToString();
    }
}
