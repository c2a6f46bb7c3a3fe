using System.Text;

namespace Ens.Machine.Mv2021;

/// <summary>Splits one line into <c>label: mnemonic a, b ;comment</c>, and reports the first thing that does not fit.</summary>
internal sealed class LineParser(SourceLine line, AssemblyContext context)
{
    private const int LongestQuote = 40;
    private const int MostOperands = 2;

    private readonly LineScanner _scanner = new(line.Text, line.Number);

    private InstructionRow Row => InstructionTable.Find(line.Mnemonic!.Value.Text)!;

    private bool AtCommentOrEnd => _scanner.AtEnd || _scanner.Peek() == ';' || (_scanner.Peek() == '/' && _scanner.Peek(1) == '/');

    /// <summary>Enough of a piece of source to recognise it in a message.</summary>
    public static string Quote(string text) => text.Length <= LongestQuote ? text : $"{text[..LongestQuote]}…";

    public void Parse()
    {
        line.IsMalformed = !(Label() && Mnemonic() && Operands());
        line.Comment = line.IsMalformed ? "" : line.Text[_scanner.Position..];
    }

    private static bool IsNamePart(char c) => char.IsLetterOrDigit(c) || c == '_';

    private static bool IsName(string text) => text is [var first, ..] && !char.IsDigit(first) && text.All(IsNamePart);

    private bool Label()
    {
        _scanner.SkipBlanks();
        var name = Word();
        _scanner.SkipBlanks();
        if (!_scanner.Take(':'))
        {
            _scanner.Position = 0;
            return true;
        }

        if (!IsName(name.Text))
        {
            return Fail(name, new("mv2021.bad-label", Quote(name.Text)));
        }

        (line.Label, line.BodyStart) = (name, _scanner.Position);
        return Register.Find(name.Text) < 0 || Fail(name, new("mv2021.label-is-register", name.Text));
    }

    private bool Mnemonic()
    {
        _scanner.SkipBlanks();
        if (AtCommentOrEnd)
        {
            return true;
        }

        var start = _scanner.Position;
        var name = _scanner.TakeWhile(IsNamePart);
        if (name.IsEmpty || _scanner.Peek() == ':')
        {
            _scanner.Position = start;
            return Unexpected();
        }

        line.Mnemonic = Since(start);
        return InstructionTable.Find(line.Mnemonic.Value.Text) is not null || Fail(line.Mnemonic.Value, Unknown(line.Mnemonic.Value.Text));
    }

    private Message Unknown(string mnemonic) =>
        mnemonic.ToUpperInvariant() is "PUSH" or "POP" or "CALL" or "RET" or "SLEN" or "SMOV" or "SCMP"
            ? new("mv2021.part-two", mnemonic)
            : context.UnknownMnemonic(Quote(mnemonic), InstructionTable.Rows.Select(row => row.Mnemonic));

    private bool Operands()
    {
        _scanner.SkipBlanks();
        while (!AtCommentOrEnd)
        {
            if (line.Operands.Count > 0 && !_scanner.Take(','))
            {
                var spaced = LineScanner.IsBlank(line.Text[_scanner.Position - 1]);
                var wantsMore = line.Operands.Count < Row.Operands.Length;
                return spaced && wantsMore ? Fail(Word(), new("missing-comma")) : Unexpected();
            }

            _scanner.SkipBlanks();
            if (line.Operands.Count > MostOperands)
            {
                return Fail(line.Mnemonic!.Value, new("wrong-operands", Row.Mnemonic, Row.Form));
            }

            if (Operand() is not { } operand)
            {
                return false;
            }

            line.Operands.Add(operand);
            _scanner.SkipBlanks();
        }

        return true;
    }

    private SourceOperand? Operand()
    {
        var start = _scanner.Position;
        if (!_scanner.Take('['))
        {
            return Value();
        }

        _scanner.SkipBlanks();
        if (Value() is not { } inner)
        {
            return null;
        }

        _scanner.SkipBlanks();
        if (inner.Type == OperandType.Register)
        {
            return Refuse(inner.Written, new("mv2021.indirect", inner.Written.Text));
        }

        return _scanner.Take(']')
            ? inner with { Written = Since(start), Type = OperandType.Direct }
            : Refuse(Since(start), new("mv2021.unclosed-bracket"));
    }

    private SourceOperand? Value()
    {
        if (LineScanner.IsSingleQuote(_scanner.Peek()))
        {
            return Character();
        }

        var word = Word();
        if (word.Text is not [var first, ..])
        {
            return Refuse(word, new("mv2021.missing-operand"));
        }

        if (IsName(word.Text))
        {
            var code = Register.Find(word.Text);
            return code >= 0 ? new(word, OperandType.Register, code) : new(word, OperandType.Immediate, 0, Label: word);
        }

        var meantAsNumber = char.IsAsciiDigit(first) || first is '#' or '@' or '%' or '+' or '-';
        return Numerals.ParseLiteral(word.Text) is { } value
            ? new SourceOperand(word, OperandType.Immediate, value)
            : Refuse(word, new(meantAsNumber ? "bad-number" : "mv2021.bad-operand", Quote(word.Text)));
    }

    /// <summary>A quote takes the next character, whatever it is. The closing quote is optional.</summary>
    private SourceOperand Character()
    {
        var (start, opening, next) = (_scanner.Position, _scanner.Peek(), _scanner.Peek(1));
        Rune.DecodeFromUtf16(line.Text.AsSpan(++_scanner.Position), out var character, out var length);
        _scanner.Position += length;
        _scanner.Position += LineScanner.IsSingleQuote(_scanner.Peek()) ? 1 : 0;
        var value = length == 0 || LineScanner.IsBlank(next) ? ' ' : LineScanner.Closes(opening, next) ? '\'' : character.Value;
        return new(Since(start), OperandType.Immediate, value);
    }

    /// <summary>Takes everything up to the next blank, separator or comment.</summary>
    private Token Word()
    {
        var start = _scanner.Position;
        while (!AtCommentOrEnd && _scanner.Peek() is not (',' or ':' or ']') && !LineScanner.IsBlank(_scanner.Peek()))
        {
            _scanner.Position++;
        }

        return Since(start);
    }

    private Token Since(int start) => new(line.Text[start.._scanner.Position], start + 1);

    private bool Unexpected()
    {
        var start = _scanner.Position++;
        _scanner.TakeWhile(c => !LineScanner.IsBlank(c));
        return Fail(Since(start), new("unexpected-text", Quote(Since(start).Text)));
    }

    private SourceOperand? Refuse(Token where, Message message)
    {
        Fail(where, message);
        return null;
    }

    private bool Fail(Token where, Message message)
    {
        context.Error(line.Number, where.Column, where.Text.Length, message);
        return false;
    }
}
