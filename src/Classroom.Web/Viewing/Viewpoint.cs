using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>What one page is looking at. None of it is shared with the others in the session.</summary>
internal sealed class Viewpoint(LiveSession session, Preferences preferences, IJSObjectReference module)
{
    private Panels _tab = Panels.Code;

    public event Action? Changed;

    public event Action<int>? CellWanted;

    public Preferences Preferences { get; private set; } = preferences;

    public bool ShowsDisassembly { get; private set; }

    public SourceEditor? Editor { get; set; }

    /// <summary>The panels that have something to show on this machine, to this person.</summary>
    public Panels Offered => Panels.Code | Panels.Registers | Panels.Memory | Panels.Stack
        | (session.View.Definition.HasConsole ? Panels.Console : Panels.None)
        | (session.View.Definition.Devices.Count > 0 ? Panels.Devices : Panels.None)
        | (session.You.Role >= Role.GuestViewer ? Panels.Log : Panels.None);

    public Panels Open => Offered & ~Preferences.Closed;

    /// <summary>The one panel that a phone has room for.</summary>
    public Panels Tab => Open.HasFlag(_tab) ? _tab : Open.Each().FirstOrDefault();

    /// <summary>Calls a function of <c>workbench.js</c>; false when the page is gone.</summary>
    public Task<bool> Call(string function, params object[] arguments) => BrowserModules.UnlessGone(async () =>
    {
        await module.InvokeVoidAsync(function, arguments);
        return true;
    });

    public Task Prefer(Preferences chosen)
    {
        var isNew = chosen != Preferences;
        Preferences = chosen;
        Changed?.Invoke();
        return isNew ? Call("savePreferences", chosen.ToJson()) : Task.CompletedTask;
    }

    public Task Toggle(Panels panel) => Prefer(Preferences with { Closed = Preferences.Closed ^ panel });

    public Task Show(Panels panel)
    {
        if (Tab == panel)
        {
            return Task.CompletedTask;
        }

        _tab = panel;
        return Prefer(Preferences with { Closed = Preferences.Closed & ~panel });
    }

    public Task ShowCode(bool disassembly)
    {
        ShowsDisassembly = disassembly;
        _tab = Panels.Code;
        return Prefer(Preferences with { Closed = Preferences.Closed & ~Panels.Code });
    }

    public async Task ShowLine(int line)
    {
        await ShowCode(disassembly: false);
        await AfterRender();
        await (Editor?.Reveal(line) ?? Task.CompletedTask);
    }

    public async Task ShowCell(int address)
    {
        _tab = Panels.Memory;
        await Prefer(Preferences with { Closed = Preferences.Closed & ~Panels.Memory, Variables = false });
        await AfterRender();
        CellWanted?.Invoke(address);
    }

    /// <summary>
    /// Blazor renders an event's changes when its handler first yields. A panel that was just opened exists only after that.
    /// </summary>
    private static async Task AfterRender() => await Task.Yield();
}
