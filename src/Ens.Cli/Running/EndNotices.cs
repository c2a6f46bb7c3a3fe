namespace Ens.Cli;

/// <summary>After a run that ended badly, says whether the machine that was guessed or a missing setting may be the reason.</summary>
/// <param name="program">What was run.</param>
/// <param name="options">Its settings and seed.</param>
/// <param name="input">What the program read, to run it on a dialect too.</param>
/// <param name="stepLimit">The limit that the user gave, if any.</param>
internal sealed class EndNotices(LoadedProgram program, CpuOptions options, RecordingReader input, long? stepLimit)
{
    private const int MostOutput = 1024 * 1024;

    public IEnumerable<Message> Of(RunStatus status, HeadlessRun? run)
    {
        if (run is not null && program.File.Source is null && program.Machine.SuggestSetting(run.Cpu, status) is { } setting)
        {
            yield return setting;
        }

        if (run is null || status == RunStatus.Halted || !program.File.IsGuess)
        {
            yield break;
        }

        if (program.File.Notice is null)
        {
            yield return program.File.Guess;
        }

        foreach (var dialect in MachineCatalogue.All.Where(machine => machine.DialectOf == program.Machine.Id))
        {
            if (CompareWith(dialect, status, run) is { } difference)
            {
                yield return difference;
            }
        }
    }

    private Message? CompareWith(MachineDefinition dialect, RunStatus status, HeadlessRun run)
    {
        var image = program.File.Source is { } source ? dialect.Assemble(source).Program : program.Image;
        if (image is null || input.IsIncomplete || (program.File.Source is null && !dialect.CanDecode(image)))
        {
            return null;
        }

        var limit = stepLimit ?? dialect.DefaultStepLimit;
        var cpu = dialect.CreateCpu(image, options);
        var other = new HeadlessRun(cpu, new StringReader(input.Text), TextWriter.Null, limit, MostOutput);
        var ending = other.RunToEnd();
        var isSame = ending == status && (status != RunStatus.Fault || other.Cpu.Steps == run.Cpu.Steps);
        return isSame || other.Fault?.Kind == FaultKind.OutputLimit
            ? null
            : new(ending == RunStatus.Halted ? "file.dialect-halts" : "file.dialect-differs", dialect.Name, dialect.Id);
    }
}
