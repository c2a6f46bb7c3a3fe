namespace Ens.Machine.EnsFamily;

/// <summary>Works out the integer expression after ORG, EQU or RES. Every method gives null after an error.</summary>
internal sealed class ExpressionReader(SourceLine line, Dialect dialect, int nestingLimit)
{
    private readonly LineScanner _scanner = line.Scanner;

    /// <summary>The value of the rest of the line, which must fit a word.</summary>
    public int? Read()
    {
        _scanner.SkipBlanks();
        var start = line.Position;
        if (Sum(depth: 0) is not { } value)
        {
            return null;
        }

        var good = line.IsFinished()
            ? Word.Holds(value) || line.Error(start, new("out-of-range", value, Word.Least, Word.Most))
            : line.Reject("unexpected-text");
        return good ? (int)value : null;
    }

    private long? Sum(int depth)
    {
        var value = Product(depth, opensSum: true);
        while (value is { } left && NextSymbol() is '+' or '-')
        {
            var start = _scanner.Position++;
            value = Product(depth, opensSum: false) is { } right ? Apply(start, left, right) : null;
        }

        return value;
    }

    private long? Product(int depth, bool opensSum)
    {
        var value = Signed(depth, opensSum);
        while (value is { } left && NextSymbol() is '*' or '/' or '%')
        {
            var start = _scanner.Position++;
            value = Signed(depth, opensSum: false) is { } right ? Apply(start, left, right) : null;
        }

        return value;
    }

    private long? Signed(int depth, bool opensSum)
    {
        var minuses = 0;
        while (NextSymbol() == '-')
        {
            var start = _scanner.Position++;
            if ((++minuses > 1 || !opensSum) && dialect.Is2001)
            {
                return Fail(start, new("ens.inner-minus"));
            }
        }

        return minuses % 2 == 0 ? Atom(depth) : -Atom(depth);
    }

    private long? Atom(int depth)
    {
        var start = line.Position;
        if (char.IsAsciiDigit(_scanner.Peek()))
        {
            return line.TakeNumber(0, dialect.Is2001 ? Word.Most : long.MaxValue - 1);
        }

        if (!_scanner.Take('('))
        {
            var isName = !line.TakeWord().IsEmpty;
            return Fail(start, isName ? new("ens.label-in-expression", line.Quote(start)) : new("ens.expected-number"));
        }

        if (depth >= nestingLimit)
        {
            return Fail(start, new("expression-too-deep", nestingLimit));
        }

        var value = Sum(depth + 1);
        return value is null || _scanner.Take(')') ? value : Fail(start, new("ens.unclosed-parenthesis"));
    }

    private long? Apply(int operatorAt, Int128 left, Int128 right)
    {
        var symbol = _scanner.Text[operatorAt];
        if (symbol is '/' or '%' && right == 0)
        {
            return Fail(operatorAt, new("ens.expression-divides-by-zero"));
        }

        var result = symbol switch
        {
            '+' => left + right,
            '-' => left - right,
            '*' => left * right,
            '/' => left / right,
            _ => left % right,
        };
        return Int128.Abs(result) <= long.MaxValue ? (long)result : Fail(operatorAt, new("ens.expression-too-large"));
    }

    private char NextSymbol()
    {
        _scanner.SkipBlanks();
        return _scanner.Peek();
    }

    private long? Fail(int start, Message message)
    {
        line.Error(start, message);
        return null;
    }
}
