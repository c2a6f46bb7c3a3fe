using System.Text;

namespace Ens.Machine;

/// <summary>Runs a program to its end with no person at it: the loop behind <c>ens run</c> and the exercise checks.</summary>
/// <param name="cpu">A CPU that is not live.</param>
/// <param name="input">Read a line at a time, and only when the program waits for one.</param>
/// <param name="output">Receives the output as it is written, and is flushed before input is read.</param>
/// <param name="stepLimit">How many instructions may run.</param>
/// <param name="outputLimit">How many characters may be written before the run faults.</param>
internal sealed class HeadlessRun(Cpu cpu, TextReader input, TextWriter output, long stepLimit, long outputLimit = long.MaxValue)
{
    private const int StepsPerSlice = 200_000;
    private const int MostNotices = 200;

    // Input is kept so that the run can be replayed, up to this many characters.
    private const int MostInputKept = 16 * 1024 * 1024;

    private StringBuilder? _inputRead = new();
    private long _written;
    private Fault? _outputFault;

    public Cpu Cpu => cpu;

    /// <summary>Notes the instructions that run, when an exercise has rules about them.</summary>
    public InstructionWatch? Watch { get; init; }

    public Fault? Fault => _outputFault ?? cpu.Fault;

    public List<Notice> Notices { get; } = [];

    /// <summary>All the text that the CPU has been given from the input; null when it was too much to keep.</summary>
    public string? InputRead() => _inputRead?.ToString();

    public RunStatus RunToEnd()
    {
        while (true)
        {
            if (RunSlice() is { } status)
            {
                return status;
            }
        }
    }

    /// <summary>Runs for about a millisecond; null while there is more to run.</summary>
    public RunStatus? RunSlice(int steps = StepsPerSlice)
    {
        var budget = (int)Math.Min(steps, stepLimit - cpu.Steps);
        var reason = Watch is { IsNeeded: true } ? Watch.Run(cpu, budget) : cpu.Run(budget, AddressSet.Empty);
        Drain();
        RunStatus? status = reason switch
        {
            _ when Fault is not null => RunStatus.Fault,
            StopReason.Halted => RunStatus.Halted,
            StopReason.NeedsInput => Feed() ? null : RunStatus.NeedsInput,
            StopReason.Budget when cpu.Steps >= stepLimit => RunStatus.StepLimit,
            _ => null,
        };
        if (status is null)
        {
            return null;
        }

        cpu.Finish();
        Drain();
        output.Flush();
        return Fault is null ? status : RunStatus.Fault;
    }

    private void Drain()
    {
        if (cpu.Output.Length > outputLimit - _written)
        {
            cpu.Output.Length = (int)(outputLimit - _written);
            _outputFault ??= new(FaultKind.OutputLimit, cpu.Pc);
        }

        _written += cpu.Output.Length;
        output.Write(cpu.Output);
        cpu.Output.Clear();
        Notices.AddRange(cpu.Notices.Take(MostNotices - Notices.Count));
        cpu.Notices.Clear();
    }

    /// <summary>Gives the program another line, or closes its input at the end; false when the input was already closed.</summary>
    private bool Feed()
    {
        if (cpu.Input.IsClosed)
        {
            return false;
        }

        output.Flush();
        var line = new StringBuilder();
        int next;
        while ((next = input.Read()) is not (-1 or '\n'))
        {
            line.Append((char)next);
        }

        if (next == -1)
        {
            Give(line.ToString());
            cpu.Input.Close();
        }
        else
        {
            line.Append('\n');
            Give((cpu.ReadsCarriageReturns ? line : line.Replace("\r\n", "\n")).ToString());
        }

        return true;
    }

    private void Give(string text)
    {
        cpu.Input.Append(text);
        _inputRead = _inputRead?.Length + text.Length <= MostInputKept ? _inputRead!.Append(text) : null;
    }
}
