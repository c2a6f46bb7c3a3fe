using Ens.Machine;

namespace Classroom.Grains;

/// <summary>Carries out the commands that change the source. None of them loses text: what it replaces becomes a version.</summary>
internal sealed class FileControls(Workspace workspace, SessionMachine machine, MachineControls controls, SessionLog log, Limits limits)
{
    // The editor can undo typing. An edit that removes this many characters also keeps the text before it as a version.
    private const int LargeDeletion = 400;

    // Leaves room in a name for a number and an extension.
    private const int LongestTitleInName = 40;

    // A name that is too long keeps its start and its extension. A rune may be two UTF-16 units, so this always fits.
    private const int KeptAtStart = 20;
    private const int KeptAtEnd = 9;

    private string? _revisionToLoad;

    private Library Library => workspace.Library;

    public void Splice(SessionCommand.Edit edit)
    {
        var source = workspace.Source;
        RefusedException.ThrowIf(edit.Revision != source.Revision, "edit-conflict");
        RefusedException.ThrowIf(edit.Start < 0 || edit.Length < 0 || edit.Length > source.Text.Length - edit.Start, "bad-edit");
        RefusedException.ThrowIf(SplitsPair(edit.Start) || SplitsPair(edit.Start + edit.Length), "bad-edit");
        Replace(source.Splice(edit.Start, edit.Length, edit.Text), keepVersion: edit.Length >= LargeDeletion, isRoutine: false);

        bool SplitsPair(int at) => at < source.Text.Length && char.IsLowSurrogate(source.Text[at]);
    }

    public void SetText(string text) => Replace(text, keepVersion: true, isRoutine: true);

    public void KeepDraft(SessionCommand.KeepDraft draft)
    {
        var text = workspace.Clean(draft.Text);
        var name = FileName(draft.Name);
        if (text == workspace.Source.Text)
        {
            return;
        }

        if (name == workspace.Name && draft.Lineage?.Contains(workspace.Source.Fingerprint()) == true)
        {
            SetText(text);
        }
        else if (text.Length > 0 && OtherProgramWith(text) is null)
        {
            // The open program's name is taken even while it is empty, or the draft would become a hidden version of it.
            var taken = Library.Names.Append(workspace.Name);
            Library.Keep(UserText.Unique(Path.GetFileNameWithoutExtension(name), taken, Path.GetExtension(name)), text);
        }
    }

    public void OpenNew(string? name) => Open(new(UniqueName(name is null ? workspace.DefaultName : FileName(name)), Text: ""));

    public void OpenText(string name, string text) => Open(new(FileName(name), text));

    public void OpenSavedFile(string typedName, byte[] bytes)
    {
        var name = FileName(typedName);
        var file = Read(name, bytes);
        Open(new(name, file.Image is null ? file.Source! : ""));
        if (file.Image is { } image)
        {
            machine.Load(new(image, SourceText.Blank.Revision), LineMap.Unedited);
        }

        if (file.Notice is { } notice)
        {
            log.Warn(notice);
        }
    }

    /// <summary>Opens a text under a name that no program has, or switches to the program that already is that text.</summary>
    public void OpenAsOwnProgram(SourceFile titled)
    {
        var text = workspace.Clean(titled.Text);
        if (workspace.Source.Text != text)
        {
            Open(OtherProgramWith(text) ?? new(NameFromTitle(titled.Name, machine.Setup.Definition()), text));
        }
    }

    /// <summary>Opens an exercise's starter code as a new program, whatever the limits on the student's own programs.</summary>
    public void OpenStarterAsNew(SourceFile titled, MachineDefinition definition) =>
        OpenPastLimits(new(NameFromTitle(titled.Name, definition), workspace.Clean(titled.Text)));

    /// <summary>Opens a new, empty program, whatever the limits.</summary>
    public void OpenEmpty() => OpenPastLimits(new(UniqueName(workspace.DefaultName), Text: ""));

    public void Switch(string name)
    {
        if (name != workspace.Name)
        {
            Open(Library.Newest(name));
        }
    }

    public void Restore(int versionId) => Open(Library.Version(versionId));

    public void Rename(string typedName)
    {
        var name = FileName(typedName);
        if (name != workspace.Name)
        {
            RefusedException.ThrowIf(Library.Has(name), "program-exists", name);
            workspace.Rename(name);
        }
    }

    public void Delete(string name)
    {
        RefusedException.ThrowIf(name == workspace.Name, "program-is-open");
        Library.Delete(name);
    }

    /// <summary>Takes a program from staff. It opens by itself only in an empty editor, and sending it twice leaves one.</summary>
    /// <param name="isQuiet">True to add it without opening or offering it.</param>
    public void Receive(SourceFile program, bool isQuiet)
    {
        var text = workspace.Clean(program.Text);
        var name = FileName(program.Name);
        if (workspace.Source.Text == text)
        {
            return;
        }

        name = OtherProgramWith(text)?.Name ?? UniqueName(name);
        log.Info(new("log.received", name));
        if (isQuiet)
        {
            Library.Keep(name, text);
        }
        else if (string.IsNullOrWhiteSpace(workspace.Source.Text) && machine.Program.Image.Segments.Count == 0)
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
        var isStillOpen = _revisionToLoad == workspace.Source.Revision && machine.Program == LoadedProgram.None;
        _revisionToLoad = null;
        if (isStillOpen)
        {
            controls.TryLoad();
        }
    }

    /// <summary>Gives the open program another text, as if it had just been opened. The old text becomes a version.</summary>
    public void Restart(string text) => Open(new(workspace.Name, text));

    private static string FileName(string typed) => UserText.Name(Shortened(typed[(typed.LastIndexOfAny(['/', '\\']) + 1)..]));

    private static string Shortened(string name) => name.Length <= UserText.NameLength
        ? name
        : string.Concat(name.EnumerateRunes().Take(KeptAtStart)) + "…" + string.Concat(name.EnumerateRunes().TakeLast(KeptAtEnd));

    private string NameFromTitle(string title, MachineDefinition definition) =>
        UniqueName(UserText.Tidy(title.Replace('/', '-').Replace('\\', '-'), LongestTitleInName) + definition.SourceExtension);

    private string UniqueName(string name)
    {
        var taken = workspace.Source.Text.Length > 0 ? Library.Names.Append(workspace.Name) : Library.Names;
        return UserText.Unique(Path.GetFileNameWithoutExtension(name), taken, Path.GetExtension(name));
    }

    private SourceFile? OtherProgramWith(string text) =>
        Library.Newest().FirstOrDefault(file =>
            file.Text == text && file.Name != workspace.Name && Library.ExerciseOf(file.Name) is null && !Library.IsHidden(file.Name));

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
        machine.FollowEdit(before.Text, workspace.Source);
    }

    private void OpenPastLimits(SourceFile file)
    {
        workspace.KeepVersion();
        Library.Keep(file.Name, file.Text, mayRefuse: false);
        Open(file);
    }

    private void Open(SourceFile file)
    {
        Library.DemandNotHidden(file.Name);
        var isAnother = file.Name != workspace.Name;
        workspace.Open(file);
        machine.Case = isAnother ? null : machine.Case;
        Library.Withdraw(file.Name);
        machine.Breakpoints.Replace(Marks.None);
        machine.Load(LoadedProgram.None, LineMap.Unedited);
        log.Info(new("log.opened", file.Name));
        _revisionToLoad = workspace.Source.Text.Length > 0 ? workspace.Source.Revision : null;
    }

    private ProgramFile Read(string name, byte[] bytes)
    {
        try
        {
            return ProgramFile.Open(bytes, name, machine.Setup.Definition(), limits.ForSource());
        }
        catch (BadInputException bad)
        {
            log.Error(bad.Reason);
            throw new RefusedException(bad.Reason);
        }
    }
}
