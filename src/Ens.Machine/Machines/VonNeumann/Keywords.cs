namespace Ens.Machine.VonNeumann;

/// <summary>The words of the source language besides its mnemonics.</summary>
internal static class Keywords
{
    public static readonly (string Name, string Form)[] Directives =
    [
        ("EQU", "name EQU value"),
        ("ORIGEN", "ORIGEN address"),
        ("INICIO", "INICIO label"),
        (".PILA", ".PILA [words]"),
        (".DATOS", ".DATOS [words]"),
        (".CODIGO", ".CODIGO [words]"),
        ("FIN", "FIN"),
        ("VALOR", "[label] VALOR value, ..."),
        ("VECES", "VALOR count VECES value"),
        ("PROCEDIMIENTO", "PROCEDIMIENTO name"),
        ("FINP", "FINP"),
        ("DIRECCION", "DIRECCION label"),
        ("BYTEALTO", "BYTEALTO value"),
        ("BYTEBAJO", "BYTEBAJO value"),
    ];

    public static readonly string[] All = [.. InstructionTable.ByMnemonic.Keys, .. Directives.Select(directive => directive.Name)];

    // CMP came with a later assembler, so older programs use it as a label.
    private static readonly HashSet<string> _reserved =
        new(All.Concat(InstructionTable.RegisterNames).Where(word => word != "CMP"), StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<InstructionInfo> DescribeDirectives() =>
        Directives.Select(d => new InstructionInfo(d.Name, [d.Form], "", "", new($"vonneumann.help.{d.Name}")));

    /// <summary>Why <paramref name="word"/>, which is not empty, cannot name a label or a constant; null when it can.</summary>
    public static Message? CheckName(SourceText word)
    {
        if (_reserved.GetAlternateLookup<ReadOnlySpan<char>>().Contains(word.Span))
        {
            return new("vonneumann.reserved-word", word.Excerpt);
        }

        var valid = !char.IsAsciiDigit(word.Span[0]);
        foreach (var c in word.Span)
        {
            valid &= LineScanner.IsNameCharacter(c);
        }

        return valid ? null : new("vonneumann.bad-name", word.Excerpt);
    }

    /// <summary>Accepts more characters than a name may have, so that <c>año</c> is one word with one clear error.</summary>
    public static bool IsWordCharacter(char c) => char.IsLetterOrDigit(c) || c is '_' or '.' or '@';
}
