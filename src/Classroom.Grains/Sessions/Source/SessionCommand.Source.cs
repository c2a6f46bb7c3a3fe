using static Classroom.Grains.CommandRules;
using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<Edit>("edit", GuestEditor, ChangesSource | WhilePaused)]
[Command<SetSource>("set-source", GuestEditor, ChangesSource | WhilePaused)]
[Command<KeepDraft>("keep-draft", Student, ChangesSource | WhilePaused | NotInExam)]
[Command<NewProgram>("new-program", Student, ChangesSource)]
[Command<OpenSource>("open-source", Student, ChangesSource | NotInExam)]
[Command<OpenFile>("open-file", Student, ChangesSource | NotInExam)]
[Command<SwitchProgram>("switch-program", Student, ChangesSource)]
[Command<RenameProgram>("rename-program", Student, ChangesSource | WhilePaused)]
[Command<DeleteProgram>("delete-program", Student, ChangesSource | WhilePaused)]
[Command<RestoreVersion>("restore-version", Student, ChangesSource)]
public abstract partial record SessionCommand
{
    /// <summary>
    /// Replaces UTF-16 units of the source. It is refused with <c>edit-conflict</c> unless the source is at that revision.
    /// </summary>
    public sealed record Edit(string Revision, int Start, int Length, string Text) : SourceCommand;

    /// <summary>Replaces the whole source, and keeps the old text as an earlier version.</summary>
    public sealed record SetSource(string Text) : SourceCommand;

    /// <summary>
    /// Saves text that a browser had kept unsent. It replaces the open program of that name if that has one of the fingerprints in the
    /// lineage, and otherwise becomes another program.
    /// </summary>
    public sealed record KeepDraft(string Name, string Text, IReadOnlyList<string>? Lineage = null) : SourceCommand;

    /// <summary>Opens a new, empty program.</summary>
    public sealed record NewProgram(string? Name = null) : SourceCommand;

    /// <summary>Opens a text as the program of that name, and assembles it.</summary>
    public sealed record OpenSource(string Name, string Text) : SourceCommand;

    /// <summary>Opens a source or an image file as it was saved.</summary>
    public sealed record OpenFile(string Name, byte[] Bytes) : SourceCommand;

    /// <summary>Opens another of the session's programs.</summary>
    public sealed record SwitchProgram(string Name) : SourceCommand;

    /// <summary>Renames the open program.</summary>
    public sealed record RenameProgram(string Name) : SourceCommand;

    /// <summary>Deletes a program other than the open one, with its versions.</summary>
    public sealed record DeleteProgram(string Name) : SourceCommand;

    /// <summary>Opens an earlier version of a program.</summary>
    public sealed record RestoreVersion(int VersionId) : SourceCommand;
}
