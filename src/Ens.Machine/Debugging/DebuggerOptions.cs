using System.Collections.ObjectModel;

namespace Ens.Machine;

/// <summary>How a debugger's run starts and how much of it is remembered.</summary>
public sealed record DebuggerOptions
{
    /// <summary>The machine's settings by name, already checked; a missing one takes its default.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>Decides the program's random numbers.</summary>
    public int Seed { get; init; }

    /// <summary>The memory that history may take. Beyond it checkpoints thin out, and then the oldest part goes.</summary>
    public long HistoryBytes { get; init; } = 16 * 1024 * 1024;

    /// <summary>How much of the console's end is kept.</summary>
    public int ConsoleCharacters { get; init; } = 256 * 1024;

    /// <summary>Text shown before this run's output.</summary>
    public string EarlierConsole { get; init; } = "";

    /// <summary>
    /// The case whose initial values and input the run starts with, or null. As in a check, that input also stands in
    /// for a person at the devices. <see cref="Exercise.Debugging"/> sets it.
    /// </summary>
    public ExerciseCase? Case { get; init; }
}
