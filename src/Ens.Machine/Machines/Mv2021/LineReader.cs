using System.Text;

namespace Ens.Machine.Mv2021;

/// <summary>Splits one line into <c>label: mnemonic a, b ;comment</c>, and reports the first thing that does not fit.</summary>
internal sealed class LineReader(SourceLine line, AssemblyContext context)
{
    private const int MostOperands = 2;

    private readonly LineScanner _scanner = line.Scanner;

    private InstructionForm Row => InstructionTable.Find(line.Mnemonic!.Value.ToString())!;

    private bool AtCommentOrEnd => _scanner.AtEnd || _scanner.Peek() == ';' || (_scanner.Peek() == '/' && _scanner.Peek(1) == '/');

    public void Read()
    {
        line.IsMalformed = !(Label() && Mnemonic() && Operands());
        line.Comment = line.IsMalformed ? "" : line.Text[_scanner.Position..];
    }

    private static bool IsNamePart(char c) => char.IsLetterOrDigit(c) || c == '_';

    private static bool IsName(SourceText word) =>
        word.Span is [var first, ..] && !char.IsDigit(first) && word.ToString().All(IsNamePart);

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

        if (!IsName(name))
        {
            return context.Reject(name, new("mv2021.bad-label", name.Excerpt));
        }

        (line.Label, line.BodyStart) = (name, _scanner.Position);
        return Register.Find(name.ToString()) < 0 || context.Reject(name, new("mv2021.label-is-register", name.ToString()));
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

        var mnemonic = _scanner.Since(start);
        line.Mnemonic = mnemonic;
        return InstructionTable.Find(mnemonic.ToString()) is not null || context.Reject(mnemonic, Unknown(mnemonic.Excerpt));
    }

    private Message Unknown(string mnemonic) =>
        mnemonic.ToUpperInvariant() is "PUSH" or "POP" or "CALL" or "RET" or "SLEN" or "SMOV" or "SCMP"
            ? new("mv2021.part-two", mnemonic)
            : context.UnknownMnemonic(mnemonic, InstructionTable.Forms.Select(row => row.Mnemonic));

    private bool Operands()
    {
        _scanner.SkipBlanks();
        while (!AtCommentOrEnd)
        {
            if (line.Operands.Count > 0 && !_scanner.Take(','))
            {
                var spaced = LineScanner.IsBlank(line.Text[_scanner.Position - 1]);
                var wantsMore = line.Operands.Count < Row.Operands.Length;
                return spaced && wantsMore ? context.Reject(Word(), new("missing-comma")) : Unexpected();
            }

            _scanner.SkipBlanks();
            if (line.Operands.Count > MostOperands)
            {
                return context.Reject(line.Mnemonic!.Value, new("wrong-operands", Row.Mnemonic, Row.Form));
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
            return Refuse(inner.Written, new("mv2021.indirect", inner.Written.ToString()));
        }

        return _scanner.Take(']')
            ? inner with { Written = _scanner.Since(start), Type = OperandType.Direct }
            : Refuse(_scanner.Since(start), new("mv2021.unclosed-bracket"));
    }

    private SourceOperand? Value()
    {
        if (LineScanner.IsSingleQuote(_scanner.Peek()))
        {
            return Character();
        }

        var word = Word();
        if (word.Span is not [var first, ..])
        {
            return Refuse(word, new("mv2021.missing-operand"));
        }

        if (IsName(word))
        {
            var code = Register.Find(word.ToString());
            return code >= 0 ? new(word, OperandType.Register, code) : new(word, OperandType.Immediate, 0, Label: word);
        }

        var meantAsNumber = char.IsAsciiDigit(first) || first is '#' or '@' or '%' or '+' or '-';
        return Numerals.ParseLiteral(word.Span) is { } value
            ? new SourceOperand(word, OperandType.Immediate, value)
            : Refuse(word, new(meantAsNumber ? "bad-number" : "mv2021.bad-operand", word.Excerpt));
    }

    /// <summary>A quote takes the next character, whatever it is. The closing quote is optional.</summary>
    private SourceOperand Character()
    {
        var (start, opening, next) = (_scanner.Position, _scanner.Peek(), _scanner.Peek(1));
        Rune.DecodeFromUtf16(line.Text.AsSpan(++_scanner.Position), out var character, out var length);
        _scanner.Position += length;
        _scanner.Position += LineScanner.IsSingleQuote(_scanner.Peek()) ? 1 : 0;
        var value = length == 0 || LineScanner.IsBlank(next) ? ' ' : LineScanner.Closes(opening, next) ? '\'' : character.Value;
        return new(_scanner.Since(start), OperandType.Immediate, value);
    }

    /// <summary>Takes everything up to the next blank, separator or comment.</summary>
    private SourceText Word()
    {
        var start = _scanner.Position;
        while (!AtCommentOrEnd && _scanner.Peek() is not (',' or ':' or ']') && !LineScanner.IsBlank(_scanner.Peek()))
        {
            _scanner.Position++;
        }

        return _scanner.Since(start);
    }

    private bool Unexpected()
    {
        var start = _scanner.Position++;
        _scanner.TakeWhile(c => !LineScanner.IsBlank(c));
        var rest = _scanner.Since(start);
        return context.Reject(rest, new("unexpected-text", rest.Excerpt));
    }

    private SourceOperand? Refuse(SourceText where, Message message)
    {
        context.Reject(where, message);
        return null;
    }
}
