using System.Text.RegularExpressions;

namespace Ens.Machine;

/// <summary>Hints for a sign that does not belong in the line. Each rule gives null when it does not explain the error.</summary>
internal static partial class PunctuationHints
{
    public static Advice? For(Mistake mistake) =>
        ControlCharacter(mistake) ?? ForeignComment(mistake) ?? PastedDash(mistake) ?? HyphenInName(mistake) ?? TrailingComma(mistake);

    private static Advice? ControlCharacter(Mistake mistake) => Control().Match(mistake.Bare) is { Success: true } control
        ? new(new("hint.control-character", $"U+{(int)control.Value[0]:X4}"), Mistake.Replace(control, ""))
        : null;

    private static Advice? ForeignComment(Mistake mistake)
    {
        var own = mistake.Assembly.CommentMarkers[0];
        foreach (Match marker in CommentMarker().Matches(mistake.Bare))
        {
            var rest = mistake.Bare[(marker.Index + marker.Length)..];
            if (marker.Value == ";" && rest == "")
            {
                return new(Hint: null, Mistake.Replace(marker, ""));
            }

            // In "SHL #places" the sign starts the only operand.
            if (marker.Value == "#" && mistake.Word.Success && marker.Index == mistake.Operands.Index && !rest.Any(char.IsWhiteSpace))
            {
                continue;
            }

            var isMarkerForSure = marker.Value is "//" or "/*" or ";";
            var standsAlone = mistake.Code == "unexpected-text" && rest is [' ', ..];
            var fix = Mistake.Replace(marker, own);
            var explainsError = !mistake.Error.IsUndefinedLabel && mistake.IsCorrectedBy(fix);
            if (explainsError || (mistake.Touches(marker) && (isMarkerForSure || standsAlone)))
            {
                return new(new("hint.comment", marker.Value, own), fix);
            }
        }

        return null;
    }

    private static Advice? PastedDash(Mistake mistake)
    {
        var dash = Dash().Match(mistake.Bare);
        var fix = Mistake.Replace(dash, "-");
        return dash.Success && (mistake.Touches(dash) || mistake.IsCorrectedBy(fix)) ? new(new("hint.dash", dash.Value), fix) : null;
    }

    // Where the name is only used, the hyphen may be a subtraction, so the source must define the name too.
    private static Advice? HyphenInName(Mistake mistake)
    {
        if (mistake.Find(HyphenatedName()) is not { } name)
        {
            return null;
        }

        var fix = Mistake.Replace(name, name.Value.Replace('-', '_'));
        var parts = name.Value.Split('-');
        var isName = mistake.Bare[(name.Index + name.Length)..].TrimStart() is [':', ..]
            || (name.Index == mistake.Word.Index && !mistake.Assembly.IsKeyword(parts[0]))
            || mistake.Assembly.HasLabel(name.Value)
            || mistake.Assembly.HasLabel(fix.Text)
            || (mistake.Code == "unexpected-text" && !char.IsDigit(parts[^1][0]) && mistake.IsCorrectedBy(fix));
        return isName ? new(new("hint.hyphen", name.Value, fix.Text), fix) : null;
    }

    // After "MOVE #1," the comma is right and an operand is missing, so the line must be complete without the comma.
    private static Advice? TrailingComma(Mistake mistake)
    {
        var fix = new QuickFix(Column: mistake.Bare.Length, Length: 1, Text: "");
        var isAtComma = mistake.Code == "unexpected-text" && mistake.Error.Column == fix.Column;
        return mistake.Bare.EndsWith(',') && !mistake.Error.IsUndefinedLabel && (isAtComma || mistake.IsCorrectedBy(fix))
            ? new(new("hint.trailing-comma"), fix)
            : null;
    }

    // ESC is left out: it starts a terminal sequence, and deleting it alone would leave the rest.
    [GeneratedRegex(@"[\p{Cc}-[\t\v\f\e]]")]
    private static partial Regex Control();

    // A # before a value is an immediate operand, and -- or % are comments only when a blank follows.
    [GeneratedRegex("""//|/\*|;|(?<!,\s*)#(?!\s*[-+$%"\d]\S*\s*(?:,|$))|(?<=^|\s)(?:--|%)(?=\s)""")]
    private static partial Regex CommentMarker();

    [GeneratedRegex(@"[\u2010-\u2015\u2212]")]
    private static partial Regex Dash();

    [GeneratedRegex(@"(?<![\w.])[\p{L}_]\w*(?:-\w+)+")]
    private static partial Regex HyphenatedName();
}
