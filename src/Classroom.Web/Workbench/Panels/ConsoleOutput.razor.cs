using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

public sealed partial class ConsoleOutput
{
    /// <summary>A run that writes more than this between two frames shows only this much until it stops.</summary>
    private const int Flood = 4_096;

    private ElementReference _element;
    private ConsoleText _sent = ConsoleText.Empty;
    private object? _sentFor;
    private bool _maySend;

    protected override object? Shows => (View.Machine.Console, View.Run.State == RunState.Running);

    protected override void OnShownChanged() => _ = SendChanges();

    protected override Task OnAfterRenderAsync(bool firstRender)
    {
        _maySend |= firstRender;
        return SendChanges();
    }

    // One call at a time, so a slow browser skips frames.
    private async Task SendChanges()
    {
        while (_maySend && !Equals(_sentFor, Shows))
        {
            _sentFor = Shows;
            if (TakeChange() is { } change)
            {
                _maySend = false;
                var isWritten = await Viewpoint.Call("writeConsole", _element, change);

                // After a failure the browser's text is unknown, so the next change carries the whole text.
                _sent = isWritten ? _sent : ConsoleText.Empty;
                _maySend = true;
            }
        }
    }

    private ConsoleDelta? TakeChange()
    {
        var (console, sent) = (View.Machine.Console, _sent);
        if (View.Run.State != RunState.Running || console.End - sent.End <= Flood)
        {
            _sent = console;
            return console.DeltaFrom(sent);
        }

        var tail = console.Tail(Flood);
        _sent = ConsoleText.Empty;
        return new(console.End - tail.Length, console.End - tail.Length, tail);
    }
}
