namespace Ens.Machine;

/// <summary>Hints for an unknown word: a label with no colon, another assembler's mnemonic, or a misspelling.</summary>
internal static class WordHints
{
    public static Advice? For(Mistake mistake) =>
        mistake.IsUnknownWord ? MissingColon(mistake) ?? ForeignMnemonic(mistake) ?? LoneWord(mistake) : UseOfLabelWithNoColon(mistake);

    /// <summary>Turns the assembler's "Did you mean" into a fix. A mnemonic gets one only if its operands then suit it.</summary>
    public static Advice? ForMisspelling(Mistake mistake)
    {
        if (!HasSuggestion(mistake)
            || mistake.Error.Message.Arguments is not [var written, var meant]
            || mistake.Line.IndexOf(written, mistake.Start, StringComparison.Ordinal) is not (>= 0 and var start))
        {
            return null;
        }

        var isLabel = mistake.Error.IsUndefinedLabel;
        var fix = new QuickFix(start + 1, written.Length, isLabel ? meant : InCaseOf(written, meant));
        return isLabel || mistake.IsCorrectedBy(fix) ? new(Hint: null, fix) : null;
    }

    private static bool HasSuggestion(Mistake mistake) => mistake.Code.EndsWith("-suggestion", StringComparison.Ordinal);

    private static Advice? MissingColon(Mistake mistake)
    {
        var word = mistake.Word.Value;
        var fix = Mistake.Replace(mistake.Word, $"{word}:");
        var next = string.Concat(mistake.Operands.Value.TakeWhile(char.IsLetterOrDigit));
        var meaning = ForeignMnemonics.Find(word);

        // In "JZ end" the second word is a keyword too, but the first is no label.
        var mayBeLabel = meaning is null || !ForeignMnemonics.TakesLabel(meaning.Value);
        var precedesStatement = mistake.Assembly.IsKeyword(next)
            ? mistake.IsCorrectedBy(fix)
            : meaning is null && !HasSuggestion(mistake) && ForeignMnemonics.Find(next) is not null;
        return mistake.Assembly.Mistakes.Any(other => UsesAsLabel(other, word)) || (mayBeLabel && precedesStatement)
            ? new(new("hint.missing-colon", word), fix)
            : null;
    }

    private static Advice? ForeignMnemonic(Mistake mistake)
    {
        var word = mistake.Word.Value;
        if (ForeignMnemonics.Find(word) is not { } meaning)
        {
            return null;
        }

        return mistake.Assembly.Conventions.Equivalents.GetValueOrDefault(meaning) switch
        {
            null => new(new("hint.no-equivalent", word)),
            var example when example.Contains(' ', StringComparison.Ordinal) => new(new("hint.equivalent", word, example)),
            var synonym => new(new("hint.synonym", word, synonym), Mistake.Replace(mistake.Word, InCaseOf(word, synonym))),
        };
    }

    private static Advice? LoneWord(Mistake mistake) =>
        mistake is { Code: "unknown-mnemonic", Operands.Length: 0 } && char.IsLetter(mistake.Word.Value[0])
            ? new(new("hint.perhaps-label", mistake.Word.Value))
            : null;

    private static Advice? UseOfLabelWithNoColon(Mistake mistake) =>
        mistake.Assembly.Mistakes.FirstOrDefault(other => other.IsUnknownWord && UsesAsLabel(mistake, other.Word.Value)) is { } definition
            ? new(new("hint.label-lacks-colon", definition.Word.Value, definition.Error.Line))
            : null;

    private static bool UsesAsLabel(Mistake mistake, string name) =>
        mistake.Error.IsUndefinedLabel && name.Equals(mistake.Error.Message.Arguments[0], StringComparison.OrdinalIgnoreCase);

    private static string InCaseOf(string written, string keyword) =>
        written.Any(char.IsUpper) ? keyword : string.Concat(keyword.Select(char.ToLowerInvariant));
}
