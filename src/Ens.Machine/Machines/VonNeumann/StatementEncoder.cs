namespace Ens.Machine.VonNeumann;

/// <summary>Turns the statements that take up memory, instructions and <c>VALOR</c>, into words.</summary>
internal sealed class StatementEncoder(AssemblyContext context, Evaluator evaluator, ProgramBuilder image)
{
    /// <summary>Whether the last instruction can go on to the next word. False after a line with an error.</summary>
    public bool FallsThrough { get; set; }

    public void Encode(StatementReader line, SourceText mnemonic, InstructionForm[] forms)
    {
        var start = image.Address;
        var operands = ReadOperands(line);
        var source = line.Since(mnemonic.Start);
        var form = operands is null ? null : Array.Find(forms, row => Suits(row, operands));
        FallsThrough = form?.Opcode is not (null or Opcode.Ret or Opcode.Iret or Opcode.Jump or Opcode.JumpRegister);
        if (operands is null || form is null)
        {
            context.Reject(source, new("wrong-operands", forms[0].Mnemonic, string.Join("; ", forms.Select(row => row.Form))));

            // A bad line still takes its word, so that the distances of the jumps across it stay right.
            image.Add(source, 0);
            return;
        }

        var word = form.BaseWord;
        for (var i = 0; i < operands.Count; i++)
        {
            word |= operands[i].Register << InstructionForm.Shift(i);
        }

        image.Add(source, word, 1, operands.LastOrDefault()?.Value, form.Operands.LastOrDefault());
        image.EndStatement(source.Line, start, isCode: true);
        WarnOfSlips(form, operands);
    }

    public void EncodeValues(StatementReader line)
    {
        var start = image.Address;
        bool valid;
        do
        {
            valid = EncodeValue(line);
        }
        while (valid && TakeSeparator(line));

        image.EndStatement(line.Scanner.Line, start, isCode: false);
    }

    private static bool Suits(InstructionForm form, List<Operand> operands) =>
        form.Operands.Length == operands.Count && operands.Index().All(operand => operand.Item.Suits(form.Operands[operand.Index]));

    /// <summary>True after a comma. Anything else but the end of the line is an error.</summary>
    private static bool TakeSeparator(StatementReader line)
    {
        if (line.Take(','))
        {
            return true;
        }

        line.ExpectEndOfList();
        return false;
    }

    private List<Operand>? ReadOperands(StatementReader line)
    {
        List<Operand> operands = [];
        for (var more = !line.AtEnd; more; more = TakeSeparator(line))
        {
            if (new OperandReader(line, context).ReadOperand() is not { } operand)
            {
                return null;
            }

            operands.Add(operand);
        }

        return operands;
    }

    private bool EncodeValue(StatementReader line)
    {
        var (reader, start) = (new OperandReader(line, context), line.Start);
        if (LineScanner.IsDoubleQuote(line.Peek()))
        {
            context.NoteData(line.Scanner.Line, DataKind.Text);
            var text = reader.ReadString();
            var source = line.Since(start);
            return text is not null && text.All(character => image.Add(source, character));
        }

        if (reader.ReadConstant() is not { } first)
        {
            return false;
        }

        if (!line.TakeKeyword("VECES"))
        {
            return image.Add(first.Source, 0, 1, first);
        }

        return evaluator.Evaluate(first, least: 0) is { } count
            && reader.ReadConstant() is { } value
            && image.Add(line.Since(start), 0, count, value);
    }

    private void WarnOfSlips(InstructionForm form, List<Operand> operands)
    {
        if (form.Opcode is not (Opcode.Move or Opcode.Load or Opcode.Store or Opcode.MoveLow or Opcode.MoveHigh))
        {
            return;
        }

        if (operands[0].Register == 7)
        {
            var code = operands[0].IsPointer ? "vonneumann.writes-stack-top" : "vonneumann.writes-stack-pointer";
            context.Warn(operands[0].Source, new(code));
        }

        if (operands[1].Value is Constant.Half half && half.High != (form.Opcode == Opcode.MoveHigh))
        {
            context.Warn(half.Source, new("vonneumann.wrong-half", form.Mnemonic, half.High ? "BYTEBAJO" : "BYTEALTO"));
        }
    }
}
