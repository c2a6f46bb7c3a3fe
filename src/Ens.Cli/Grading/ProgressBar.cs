namespace Ens.Cli;

/// <summary>One line that fills as work is done, from any thread, and is erased at the end.</summary>
internal sealed class ProgressBar : IDisposable
{
    private const int Width = 30;

    private readonly Lock _lock = new();
    private readonly TextWriter _screen;
    private readonly int _total;
    private int _done;

    public ProgressBar(TextWriter screen, int total)
    {
        (_screen, _total) = (screen, total);
        _screen.Write($"\r{Line()}");
    }

    public void Tick()
    {
        lock (_lock)
        {
            _done++;
            _screen.Write($"\r{Line()}");
        }
    }

    public void Dispose() => _screen.Write($"\r{new string(' ', Line().Length)}\r");

    private string Line() => "[{0}] {1}/{2}".With(new string('#', _done * Width / _total).PadRight(Width), _done, _total);
}
