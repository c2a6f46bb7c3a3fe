using System.Runtime.InteropServices;
using System.Text;

namespace Ens.Machine.Sapiens;

/// <summary>Reads a source once, line by line. No word is reserved: what follows a name says whether it is a label.</summary>
internal sealed class Assembler(Edition edition, AssemblyContext context)
{
    public static readonly Directive[] Directives =
    [
        new("ORG", "ORG addr", (assembler, statement) => assembler.Origin(statement)),
        new("EQU", "name EQU value", (assembler, statement) => assembler.WrongOperands(statement)),
        new("END", "END [addr]", (assembler, statement) => assembler.End(statement)),
        new("DS", "DS count", (assembler, statement) => assembler.Storage(statement)),
        new("DB", "DB byte, ...", (assembler, statement) => assembler.Data(statement, width: 1)),
        new("DW", "DW word, ...", (assembler, statement) => assembler.Data(statement, width: 2)),
        new("STR", "STR \"text\"", (assembler, statement) => assembler.Text(statement, terminator: "")),
        new("STRZ", "STRZ \"text\"", (assembler, statement) => assembler.Text(statement, terminator: "\0")),
        new("LDI", "LDI byte", (assembler, statement) => assembler.LoadImmediate(statement)),
    ];

    private readonly ProgramBuilder _program = new(context);

    public static IEnumerable<string> Keywords => InstructionTable.ByMnemonic.Keys.Concat(Directives.Select(d => d.Name));

    public ProgramImage Assemble(IEnumerable<LineScanner> lines)
    {
        foreach (var line in lines)
        {
            ReadLine(new(line, context, c => char.IsLetter(c) || char.IsAsciiDigit(c) || c is '_' or '$'));
        }

        return _program.Build();
    }

    private InstructionForm? FindInstruction(SourceText word) =>
        edition.ByMnemonic.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word.Span, out var row) ? row : null;

    private static Directive? FindDirective(SourceText word) => Array.Find(Directives, directive => word.Is(directive.Name));

    private bool IsKeyword(SourceText word) => FindInstruction(word) is not null || FindDirective(word) is not null;

    private void ReadLine(StatementReader line)
    {
        while (line.TakeLeadingWord() is { } word)
        {
            var colon = line.Take(':');
            var afterName = line.Start;

            // EQU can be a label too, as in "equ: NOP" and "JMP equ".
            if (line.TakeKeyword("EQU") && line.Peek() != ':' && !(line.AtEnd && !colon && IsKeyword(word)))
            {
                Equate(word, new(line, line.Since(afterName), "name EQU value"));
                return;
            }

            line.Scanner.Position = afterName;
            if (!colon)
            {
                ReadStatement(line, word);
                return;
            }

            _program.Define(word, _program.Address, isAddress: true);
        }
    }

    private void ReadStatement(StatementReader line, SourceText word)
    {
        if (FindInstruction(word) is { } row)
        {
            Encode(new(line, word), row);
        }
        else if (FindDirective(word) is { } directive)
        {
            directive.Read(this, new(line, word, directive.Form));
        }
        else if (char.IsAsciiDigit(word.Span[0]))
        {
            context.Reject(word, new("sapiens.value-without-directive", word.Excerpt));
        }
        else if (IsKeyword(line.TakeWord()))
        {
            context.Reject(word, new("sapiens.label-needs-colon", word.Excerpt));
            _program.Define(word, _program.Address, isAddress: true);
        }
        else
        {
            context.Reject(word, context.UnknownMnemonic(word.Excerpt, Keywords));
        }
    }

    private void Encode(Source statement, InstructionForm row)
    {
        var line = statement.Line;
        var immediate = row.Operand == Operand.AddressOrWord ? Mode.ImmediateWord : Mode.ImmediateByte;
        var mode = line.AtEnd ? Mode.None
            : line.Take('@') ? Mode.Indirect
            : line.Take('#') || row.Operand == Operand.Port ? immediate
            : Mode.Direct;
        if (mode == Mode.None && row.Operand == Operand.Count)
        {
            _program.Emit(statement.Text, isCode: true, [row.FirstByte(Mode.ImmediateByte), 1]);
        }
        else if (row.Modes.Contains(mode))
        {
            Emit(statement, row, mode);
        }
        else
        {
            WrongOperands(statement with { Form = string.Join(", ", row.Forms) });
        }
    }

    private void LoadImmediate(Source statement)
    {
        statement.Line.Take('#');
        Emit(statement, InstructionTable.ByMnemonic["LDA"], Mode.ImmediateByte);
    }

    private void Emit(Source statement, InstructionForm row, Mode mode)
    {
        if (mode == Mode.None)
        {
            _program.Emit(statement.Text, isCode: true, [row.FirstByte(mode)]);
        }
        else if (OnlyOperand(statement) is { } operand)
        {
            _program.Emit(statement.Text, isCode: true, [row.FirstByte(mode)], InstructionForm.Length(mode) - 1, operand);
        }
    }

    // The name is defined even when its value is wrong, so that its uses give no further errors.
    private void Equate(SourceText name, Source statement) =>
        _program.Define(name, KnownOperand(statement, short.MinValue) ?? 0, isAddress: false);

    private void Origin(Source statement) => _program.MoveTo(KnownOperand(statement, least: 0) ?? _program.Address);

    private void End(Source statement) => _program.SetEntry(statement.Line.AtEnd ? null : OnlyOperand(statement));

    private void Storage(Source statement)
    {
        if (KnownOperand(statement, least: 0) is { } count)
        {
            _program.Reserve(statement.Text, count);
        }
    }

    private void Data(Source statement, int width)
    {
        var line = statement.Line;
        List<Expression> values = [];
        do
        {
            var trailingComma = values.Count > 0 && line.AtEnd;
            if ((trailingComma ? new(statement.Text, 0, []) : ReadOperand(statement)) is not { } value)
            {
                return;
            }

            values.Add(value);
        }
        while (line.Take(','));

        if (line.ExpectEndOfList())
        {
            context.NoteData(statement.Keyword.Line, width > 1 ? DataKind.Words : DataKind.Cells);
            _program.Emit(statement.Text, isCode: false, [], width, CollectionsMarshal.AsSpan(values));
        }
    }

    private void Text(Source statement, string terminator)
    {
        var line = statement.Line;
        if (!LineScanner.IsDoubleQuote(line.Peek()) && !LineScanner.IsSingleQuote(line.Peek()))
        {
            WrongOperands(statement);
        }
        else if (new OperandReader(line, context).ReadString() is { } text && line.ExpectEnd())
        {
            context.NoteData(statement.Keyword.Line, DataKind.Text);
            _program.Emit(statement.Text, isCode: false, Encoding.UTF8.GetBytes(text + terminator));
        }
    }

    private int? KnownOperand(Source statement, int least) =>
        OnlyOperand(statement) is { } operand ? _program.EvaluateNow(operand, least) : null;

    private Expression? OnlyOperand(Source statement) =>
        ReadOperand(statement) is { } operand && statement.Line.ExpectEnd() ? operand : null;

    private Expression? ReadOperand(Source statement)
    {
        if (statement.Form is not null && (statement.Line.AtEnd || statement.Line.Peek() is '#' or '@'))
        {
            WrongOperands(statement);
            return null;
        }

        return new OperandReader(statement.Line, context).ReadExpression();
    }

    private void WrongOperands(Source statement)
    {
        statement.Line.Scanner.TakeWhile(c => c != ';');
        context.Reject(statement.Text, new("wrong-operands", statement.Keyword.Excerpt, statement.Form!));
    }

    internal sealed record Directive(string Name, string Form, Action<Assembler, Source> Read)
    {
        public InstructionInfo Describe() => new(Name, [Form], "", "", new($"sapiens.help.{Name}"));
    }

    /// <summary>A statement being read: its line, its first word and, for a directive, how it should be written.</summary>
    internal readonly record struct Source(StatementReader Line, SourceText Keyword, string? Form = null)
    {
        public SourceText Text => Line.Since(Keyword.Start);
    }
}
