using System.Runtime.InteropServices;

namespace Ens.Machine.EnsFamily;

/// <summary>Reads the numbers and strings of a DATA line.</summary>
internal sealed class DataReader(SourceLine line, Dialect dialect)
{
    private readonly LineScanner _scanner = line.Scanner;
    private readonly List<ushort> _words = [];

    // After some mistakes ENS2001 keeps only this many words, with no error. It still rejects stray characters after them.
    private int? _kept;
    private bool _warnedOfText;

    public bool HasString { get; private set; }

    /// <summary>The words of the list; null after an error.</summary>
    public ushort[]? Read()
    {
        var wantsItem = true;
        while (!line.IsFinished())
        {
            var start = line.Position;
            var isComma = _scanner.Take(',');
            var good = isComma ? !wantsItem || GiveUp(start, "ens.data-missing-item") : ReadItem(afterComma: wantsItem);
            if (!good)
            {
                return null;
            }

            wantsItem = isComma;
        }

        if (wantsItem && _kept is null)
        {
            line.Error(line.Position, new("ens.data-missing-item"));
            return null;
        }

        return CollectionsMarshal.AsSpan(_words)[..(_kept ?? _words.Count)].ToArray();
    }

    private bool ReadItem(bool afterComma)
    {
        var (start, next) = (line.Position, _scanner.Peek());
        var isString = LineScanner.IsDoubleQuote(next);
        if (!isString && next != '-' && !char.IsAsciiDigit(next))
        {
            return line.Reject("ens.bad-data");
        }

        if (!afterComma && !GiveUp(start, "ens.data-missing-comma"))
        {
            return false;
        }

        if (isString)
        {
            HasString = true;
            return ReadString();
        }

        var number = line.TakeNumber(Word.Least, Word.Most);
        _words.Add((ushort)number.GetValueOrDefault());
        return number is not null;
    }

    private bool ReadString()
    {
        var start = _scanner.Position++;
        while (!_scanner.AtEnd && !LineScanner.Closes(_scanner.Text[start], _scanner.Peek()))
        {
            var escapes = !dialect.Is2001 && _scanner.Peek() == '\\' && _scanner.Peek(1) is '\\' or '"';
            _scanner.Position += escapes ? 2 : 1;
        }

        var text = _scanner.Text.AsSpan((start + 1)..line.Position);
        var isClosed = !_scanner.AtEnd;
        _scanner.Position += isClosed ? 1 : 0;
        if (dialect.Is2001 && text is [';', ..])
        {
            _scanner.Position = _scanner.Text.Length;
            return GiveUp(start, "ens.data-blank-string");
        }

        if (dialect.Is2001 && text.Contains('^'))
        {
            return line.Error(start, new("ens.caret-in-string"));
        }

        if (!isClosed || (dialect.Is2001 && !text.ContainsAnyExcept(' ', '\t')))
        {
            return GiveUp(start, isClosed ? "ens.data-blank-string" : "unclosed-string");
        }

        // Compilers written in C leave their own terminator before the closing quote.
        AddText(start, text.Contains('\0') ? text[..text.IndexOf('\0')] : text);
        return true;
    }

    private void AddText(int start, ReadOnlySpan<char> text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            var (c, next) = (text[i], i + 1 < text.Length ? text[i + 1] : '\0');
            if (c == '\\' && Unescape(next) is { } escaped)
            {
                (c, i) = (escaped, i + 1);
            }
            else if (c == '\\' && dialect.Is2001)
            {
                WarnOnce(start, "ens.unknown-escape");
                c = next;
            }
            else if (c > 0xFF)
            {
                WarnOnce(start, "ens.not-latin-1");
                i += char.IsSurrogatePair(c, next) ? 1 : 0;
            }

            _words.Add(Word.OfCharacter(c));
        }

        _words.Add(0);
    }

    private char? Unescape(char c) => c switch
    {
        'n' => '\n',
        't' => '\t',
        '0' => '\0',
        '\\' or '"' when !dialect.Is2001 => c,
        _ => null,
    };

    private void WarnOnce(int start, string code)
    {
        if (!_warnedOfText && _kept is null)
        {
            _warnedOfText = true;
            line.Warn(start, new(code));
        }
    }

    /// <summary>An error in ENS2025; in ENS2001 a warning that the rest of the list is lost. True when reading goes on.</summary>
    private bool GiveUp(int start, string code)
    {
        if (!dialect.Is2001)
        {
            return line.Error(start, new(code));
        }

        if (_kept is null)
        {
            _kept = _words.Count;
            line.Warn(start, new(code == "ens.data-blank-string" ? code : "ens.data-dropped"));
        }

        return true;
    }
}
