using Ens.Machine;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Grains;

/// <summary>Carries out the commands that change the source. None of them loses text: what it replaces becomes a version.</summary>
internal sealed class FileDesk(Workspace workspace, Bench bench, MachineControls controls, SessionLog log, GrainServices services)
{
    // Typing is undone in the editor. Losing this much at once deserves a version too.
    private const int LargeDeletion = 400;

    private string? _revisionToLoad;

    private Library Library => workspace.Library;

    public void Apply(SourceCommand command)
    {
        switch (command)
        {
            case Edit edit:
                Splice(edit);
                break;
            case SetSource source:
                Replace(source.Text, keepVersion: true, isRoutine: true);
                break;
            case NewProgram program:
                Open(new(UniqueName(program.Name is null ? workspace.DefaultName : FileName(program.Name)), ""));
                break;
            case OpenSource source:
                Open(new(FileName(source.Name), source.Text));
                break;
            case OpenStarter { Found: { } starter }:
                OpenBesideTheRest(starter);
                break;
            case OpenFile file:
                OpenSavedFile(FileName(file.Name), file.Bytes);
                break;
            case SwitchProgram program when program.Name != workspace.Name:
                Open(Library.Newest(program.Name));
                break;
            case RestoreVersion version:
                Open(Library.Version(version.VersionId));
                break;
            case RenameProgram program when FileName(program.Name) is var name && name != workspace.Name:
                RefusedException.ThrowIf(Library.Has(name), "program-exists", name);
                workspace.Rename(name);
                break;
            case DeleteProgram program:
                RefusedException.ThrowIf(program.Name == workspace.Name, "program-is-open");
                Library.Delete(program.Name);
                break;
        }
    }

    /// <summary>Takes a program from staff. It opens by itself only in an empty editor, and sending it twice leaves one.</summary>
    public void Receive(SourceFile program)
    {
        var text = workspace.Clean(program.Text);
        var name = FileName(program.Name);
        if (workspace.Source.Text == text)
        {
            return;
        }

        name = OtherProgramWith(text)?.Name ?? UniqueName(name);
        log.Info(new("log.received", name));
        if (string.IsNullOrWhiteSpace(workspace.Source.Text) && bench.Program.Image.Segments.Count == 0)
        {
            Open(new(name, text));
        }
        else
        {
            Library.Keep(name, text);
            Library.Offer(name);
        }
    }

    /// <summary>Loads the program last opened once it has been assembled, unless it has been edited or run since.</summary>
    public void LoadOpened()
    {
        var isStillOpen = _revisionToLoad == workspace.Source.Revision && bench.Program == LoadedProgram.None;
        _revisionToLoad = null;
        if (isStillOpen)
        {
            controls.TryLoad();
        }
    }

    private static string FileName(string typed) => UserText.Name(Shortened(typed[(typed.LastIndexOfAny(['/', '\\']) + 1)..]));

    private static string Shortened(string name) => name.Length <= UserText.NameLength
        ? name
        : string.Concat(name.EnumerateRunes().Take(20)) + "…" + string.Concat(name.EnumerateRunes().TakeLast(9));

    private string UniqueName(string name)
    {
        var taken = workspace.Source.Text.Length > 0 ? Library.Names.Append(workspace.Name) : Library.Names;
        return UserText.Unique(Path.GetFileNameWithoutExtension(name), taken, Path.GetExtension(name));
    }

    private SourceFile? OtherProgramWith(string text) =>
        Library.Newest().FirstOrDefault(file => file.Text == text && file.Name != workspace.Name);

    private void Splice(Edit edit)
    {
        var source = workspace.Source;
        RefusedException.ThrowIf(edit.Revision != source.Revision, "edit-conflict");
        RefusedException.ThrowIf(edit.Start < 0 || edit.Length < 0 || edit.Length > source.Text.Length - edit.Start, "bad-edit");
        RefusedException.ThrowIf(SplitsPair(edit.Start) || SplitsPair(edit.Start + edit.Length), "bad-edit");
        Replace(source.Splice(edit.Start, edit.Length, edit.Text), keepVersion: edit.Length >= LargeDeletion, isRoutine: false);

        bool SplitsPair(int at) => at < source.Text.Length && char.IsLowSurrogate(source.Text[at]);
    }

    private void Replace(string text, bool keepVersion, bool isRoutine)
    {
        var before = workspace.Source;
        text = workspace.Clean(text);
        if (keepVersion)
        {
            var removed = SourceText.Of(text).EditFrom(before)?.Length ?? 0;
            workspace.KeepVersion(isRoutine && removed < Math.Min(LargeDeletion, before.Text.Length / 2));
        }

        workspace.SetText(text);
        bench.FollowEdit(before.Text, workspace.Source);
    }

    private void Open(SourceFile file)
    {
        var isAnother = file.Name != workspace.Name;
        workspace.Open(file);
        bench.Case = isAnother ? null : bench.Case;
        Library.Withdraw(file.Name);
        bench.Breakpoints.Replace(Marks.None);
        bench.Load(LoadedProgram.None, LineMap.Unedited);
        log.Info(new("log.opened", file.Name));
        _revisionToLoad = workspace.Source.Text.Length > 0 ? workspace.Source.Revision : null;
    }

    /// <summary>Opens a text under a name that no program has, or goes to the program that already is that text.</summary>
    private void OpenBesideTheRest(SourceFile titled)
    {
        var text = workspace.Clean(titled.Text);
        if (workspace.Source.Text != text)
        {
            var name = UserText.Tidy(titled.Name.Replace('/', '-').Replace('\\', '-'), 40) + bench.Setup.Definition().SourceExtension;
            Open(OtherProgramWith(text) ?? new(UniqueName(name), text));
        }
    }

    private void OpenSavedFile(string name, byte[] bytes)
    {
        var machine = bench.Setup.Definition();
        ProgramFile file;
        try
        {
            file = ProgramFile.Open(bytes, name, machine, services.Limits.ForSource());
        }
        catch (BadInputException bad)
        {
            log.Error(bad.Reason);
            throw new RefusedException(bad.Reason);
        }

        if (file.Image is { } image)
        {
            Open(new(name, ""));
            bench.Load(new(image, SourceText.Blank.Revision), LineMap.Unedited);
        }
        else
        {
            Open(new(name, file.Source!));
        }
    }
}
