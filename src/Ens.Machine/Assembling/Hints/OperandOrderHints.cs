namespace Ens.Machine;

/// <summary>The hint for a move whose constant stands where this machine wants the destination.</summary>
internal static class OperandOrderHints
{
    public static Advice? For(Mistake mistake)
    {
        if (!mistake.Word.Value.StartsWith("MOV", StringComparison.OrdinalIgnoreCase)
            || mistake.Error.IsUndefinedLabel
            || mistake.TextOf(mistake.Operands).Split(',', StringSplitOptions.TrimEntries) is not [[_, ..] first, [_, ..] second])
        {
            return null;
        }

        // A name as the destination is more likely meant as a variable.
        var sourceComesFirst = mistake.Assembly.Conventions.SourceComesFirst;
        var destination = sourceComesFirst ? second : first;
        var fix = Mistake.Replace(mistake.Operands, $"{second}, {first}");
        var code = sourceComesFirst ? "hint.source-first" : "hint.destination-first";
        return !char.IsLetter(destination[0]) && mistake.IsCorrectedBy(fix)
            ? new(new(code, $"{mistake.Word.Value} {fix.Text}"), fix)
            : null;
    }
}
