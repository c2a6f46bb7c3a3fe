using Ens.Machine;

namespace Classroom.Grains;

/// <summary>The open source, and what the assembler makes of it.</summary>
internal sealed class Workspace(SessionStore store, Func<MachineDefinition> machine, GrainServices services)
{
    // A source of up to this many characters assembles faster than one slice of a run, so it is assembled inside the command.
    private const int SmallSource = 8_000;

    private readonly SourceLimits _limits = services.Limits.ForSource();
    private Task? _assembling;

    /// <summary>Raised before the source's text is replaced, with the time that the new text is stamped with.</summary>
    public event Action<DateTimeOffset>? Changing;

    public Library Library { get; } = new(store.Library, services);

    public SourceText Source { get; private set; } = SourceText.Of(store.Session.Value.Source);

    public string DefaultName => "main" + machine().SourceExtension;

    public string Name => store.Session.Value.Name is { Length: > 0 } name ? name : DefaultName;

    public DateTimeOffset? WrittenAt => store.Session.Value.WrittenAt;

    public bool IsEdited => Source.Revision != store.Session.Value.OpenedAs;

    /// <summary>The last assembly, which <see cref="Assemble"/> brings up to date.</summary>
    public Assembly? Assembled { get; private set; }

    public Problems Problems => Assembled?.Problems ?? Problems.None;

    public void SetText(string text)
    {
        text = Clean(text);
        if (text.Length > Source.Text.Length)
        {
            Library.DemandSpace(Name, text.Length);
        }

        var writtenAt = text == Source.Text ? WrittenAt : BeginChange();
        Source = SourceText.Of(text);
        store.Update(stored => stored with { Name = Name, Source = text, WrittenAt = writtenAt });
    }

    /// <summary>Puts another program in the editor, keeping the present one in the library.</summary>
    public void Open(SourceFile file)
    {
        var text = Clean(file.Text);
        var now = BeginChange();
        KeepVersion();
        Library.Keep(file.Name, text, writtenAt: now);
        Show(file with { Text = text }, now);
    }

    /// <summary>Puts a text in the editor without keeping the present one.</summary>
    public void Show(SourceFile file, DateTimeOffset? writtenAt)
    {
        Source = SourceText.Of(file.Text);
        store.Update(stored => stored with { Name = file.Name, Source = file.Text, OpenedAs = Source.Revision, WrittenAt = writtenAt });
    }

    public void Rename(string name)
    {
        KeepVersion();
        Library.Rename(Name, name);
        store.Update(stored => stored with { Name = name });
    }

    public void KeepVersion(bool isRoutine = false)
    {
        if (Source.Text.Length > 0 || Library.Has(Name))
        {
            Library.Keep(Name, Source.Text, isRoutine, mayRefuse: false, WrittenAt);
        }
    }

    /// <param name="withHidden">False to leave out the programs that an exam has put out of reach.</param>
    public SourceFile[] Programs(bool withHidden = true) =>
    [
        .. Library.Newest().Where(file => file.Name != Name).Append(new(Name, Source.Text))
            .Where(file => file.Text.Length > 0 && (withHidden || !Library.IsHidden(file.Name)))
            .Select(file => file with { Name = SourceFile.NameAsSource(file.Name) }),
    ];

    /// <summary>The text with LF line ends, or a refusal that names the limit it is past.</summary>
    public string Clean(string text)
    {
        text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        RefusedException.ThrowIf(_limits.Check(text));
        return text;
    }

    /// <summary>One assembly runs at a time, and edits made meanwhile share the next.</summary>
    public async Task Assemble()
    {
        while (Assembled?.Source.Revision != Source.Revision || Assembled.Machine != machine())
        {
            if (Source.Text.Length <= SmallSource)
            {
                Assembled = Assembly.Of(Source, machine(), _limits);
            }
            else
            {
                await (_assembling ??= AssembleOffTheGrain(Source, machine()));
            }
        }
    }

    private DateTimeOffset BeginChange()
    {
        var now = services.Now;
        Changing?.Invoke(now);
        return now;
    }

    private async Task AssembleOffTheGrain(SourceText source, MachineDefinition definition)
    {
        await Task.Yield();
        try
        {
            Assembled = await services.WholeJobs.Run(() => Assembly.Of(source, definition, _limits));
        }
        finally
        {
            _assembling = null;
        }
    }

    internal sealed record Assembly(SourceText Source, MachineDefinition Machine, ProgramImage? Program, Problems Problems)
    {
        public static Assembly Of(SourceText source, MachineDefinition machine, SourceLimits limits)
        {
            if (string.IsNullOrWhiteSpace(source.Text))
            {
                return new(source, machine, ProgramImage.Empty, new(source.Revision, []));
            }

            var result = machine.Assemble(source.Text, limits);
            var hint = result.Program is null ? MachineDetector.LooksLikeAnother(machine, source.Text) : null;
            return new(source, machine, result.Program, new(source.Revision, result.Diagnostics, hint) { Notices = result.Notices });
        }
    }
}
