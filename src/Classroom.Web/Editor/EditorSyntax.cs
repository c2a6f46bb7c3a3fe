namespace Classroom.Web;

/// <summary>A machine's language as <c>language.js</c> takes it, with its help in the reader's language.</summary>
internal sealed record EditorSyntax(
    string Id,
    IEnumerable<EditorSyntax.Keyword> Instructions,
    IEnumerable<EditorSyntax.Keyword> Directives,
    IReadOnlyList<string> Registers,
    IReadOnlyList<string> CommentMarkers,
    string NumberPattern,
    string? StringPattern,
    bool LabelsIgnoreCase)
{
    public static EditorSyntax Of(MachineDefinition machine) => new(
        machine.Id,
        machine.Instructions.Select(Describe),
        machine.Syntax.Directives.Select(Describe),
        machine.Syntax.RegisterNames,
        machine.Syntax.CommentMarkers,
        machine.Syntax.NumberPattern,
        machine.Syntax.StringPattern,
        machine.Syntax.LabelsIgnoreCase);

    private static Keyword Describe(InstructionInfo info) =>
        new(info.Mnemonic, info.Forms, info.Help.ToString(), info.Flags.Length > 0 ? EditorText.Flags.With(info.Flags) : null);

    internal sealed record Keyword(string Mnemonic, IReadOnlyList<string> Forms, string Help, string? Flags);
}
