using Ens.Machine;

namespace Classroom.Grains;

/// <summary>The messages of the workbench's log panel. They are not stored.</summary>
internal sealed class SessionLog(TimeProvider time)
{
    public IReadOnlyList<LogEntry> Entries { get; private set; } = [];

    public void Info(Message message, int? line = null) => Add(LogSeverity.Info, message, line);

    public void Warn(Message message, int? line = null) => Add(LogSeverity.Warning, message, line);

    public void Error(Message message, int? line = null) => Add(LogSeverity.Error, message, line);

    private void Add(LogSeverity severity, Message message, int? line) =>
        Entries = Journal.Add(Entries, time.GetUtcNow(), at => new(at, severity, message, line));
}
