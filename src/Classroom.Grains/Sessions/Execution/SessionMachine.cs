using System.Security.Cryptography;
using Ens.Machine;

namespace Classroom.Grains;

/// <summary>The machine of a session: its setup, the program loaded in it, and how both are stored and brought back.</summary>
internal sealed class SessionMachine
{
    private const int LargeMachineBytes = 1 << 20;

    private readonly SessionStore _store;
    private readonly SessionLog _log;
    private readonly GrainServices _services;
    private readonly Func<StoredMachine> _storeNow;
    private readonly Pacer _saves;
    private (long? Moves, byte[] Run) _saved = (null, []);
    private MachineSetup _classSetup;
    private Message? _caseProblem;

    public SessionMachine(
        string sessionId, SessionStore store, MachineSetup classSetup, SessionLog log, Action changed, GrainServices services)
    {
        _store = store;
        _classSetup = classSetup;
        _log = log;
        _services = services;
        _storeNow = Store;
        _saves = new(TimeSpan.Zero, services.Time);
        var stored = store.Machine.Value;
        LastActivity = stored.LastActivity;
        Runner = new(sessionId, NewDebugger(ProgramImage.Empty, earlierConsole: ""), SliceEnded, changed, services);
        Breakpoints = new(store, this);
        Restore(stored);
    }

    public Runner Runner { get; }

    public Breakpoints Breakpoints { get; }

    public Debugger Debugger => Runner.Debugger;

    public MachineSetup Setup =>
        _store.Session.Value is { Setup: { } own } stored && (stored.PracticeTokenHash is not null || _classSetup.Equals(stored.ClassSetup))
            ? own
            : _classSetup;

    public LoadedProgram Program =>
        _store.Program.Value is var stored && stored.Suits(Setup) ? stored.Program : LoadedProgram.None;

    public LineMap Lines { get; private set; } = LineMap.Unedited;

    /// <summary>The case of an exercise that each run starts with. Whoever sets it resets the machine next.</summary>
    public StoredCase? Case
    {
        get => field?.Machine == Setup.Machine ? field : null;
        set;
    }

    public CaseView CaseView => Case is { } loaded ? new(loaded.Case.Name, _caseProblem) : CaseView.None;

    public int Faults { get; private set; }

    public DateTimeOffset? LastActivity { get; private set; }

    /// <summary>At least one instruction has run, and the program has not ended.</summary>
    public bool IsUnderWay => Debugger.Step > 0 && !HasEnded;

    public bool HasEnded => Debugger.Halted || Debugger.Fault is not null;

    /// <summary>Always, unless the machine holds megabytes, which take too long to save every second.</summary>
    public bool IsDueForSaving => Debugger.MemoryBytes < LargeMachineBytes || _saves.IsDue();

    public int? LineAt(int address) => Lines.LineAt(Program, address);

    /// <summary>A cause quotes line numbers, so it is left out once an edit has moved them.</summary>
    public RunView RunView() => Lines.KeepsNumbers ? Runner.View() : Runner.View() with { Cause = null };

    public void Load(LoadedProgram program, LineMap lines)
    {
        _store.Program.Value = new() { LoadId = Secret.NewId(), Machine = Setup.Machine, Settings = Setup.Settings, Program = program };
        Lines = lines;
        Reset();
    }

    public void Reset(bool keepsConsole = true)
    {
        var before = Runner.Capture();
        var isSameMachine = Debugger.Machine.Id == Setup.Machine;
        Runner.Replace(NewDebugger(Program.Image, keepsConsole ? EarlierRuns.ConsoleAfter(before.Console) : ""));
        if (isSameMachine && Case is null)
        {
            KeepToggles(before);
        }

        Breakpoints.Arm();
        MarkUnsaved();
    }

    public void Choose(MachineSetup setup)
    {
        var before = Setup;
        _store.Update(stored => stored with { Setup = setup, ClassSetup = _classSetup });
        ResetIfUnlike(before);
    }

    public void FollowClass(MachineSetup classSetup)
    {
        var before = Setup;
        _classSetup = classSetup;
        ResetIfUnlike(before);
    }

    public void FollowEdit(string before, SourceText after)
    {
        Lines = after.Revision == Program.Revision ? LineMap.Unedited : Lines.After(before, after.Text);
        Breakpoints.FollowEdit(LineMap.Unedited.After(before, after.Text));
        MarkUnsaved();
    }

    public StoredMachine Export()
    {
        RefusedException.ThrowIf(!IsDueForSaving, "copy-too-soon");
        return Store();
    }

    public void Import(SessionCopy copy)
    {
        _store.Update(stored => stored with { Setup = copy.Machine.Setup, ClassSetup = _classSetup, Marks = copy.Marks });
        _store.Program.Value = copy.Program;
        Restore(copy.Machine with { IsSuspended = false });
        MarkUnsaved();
    }

    public void NoteActivity()
    {
        LastActivity = DateTimeOffset.FromUnixTimeSeconds(_services.Now.ToUnixTimeSeconds());
        MarkUnsaved();
    }

    /// <summary>The session's timer saves the machine later, so that a step never causes a write.</summary>
    public void MarkUnsaved() => _store.Machine.SetLazily(_storeNow);

    public StoredMachine Store() => Runner.Describe(new()
    {
        LoadId = _store.Program.Value.LoadId,
        Setup = Setup,
        Seed = Debugger.Options.Seed,
        Case = Case,
        CaseProblem = _caseProblem,
        EarlierConsole = Debugger.Options.EarlierConsole,
        Run = SaveRun(),
        Lines = Lines,
        LastActivity = LastActivity,
    });

    private byte[] SaveRun()
    {
        // Typing and chat also mark the record as unsaved. The run is serialized again only if it has moved.
        if (_saved.Moves != Runner.Moves)
        {
            _saves.Run(() => _saved = (Runner.Moves, Debugger.Save()));
        }

        return _saved.Run;
    }

    private void Restore(StoredMachine stored)
    {
        Case = stored.Case;
        _caseProblem = stored.CaseProblem;
        if (stored.LoadId == _store.Program.Value.LoadId && stored.Setup?.RunsLike(Setup) == true)
        {
            Lines = stored.Lines;
            Runner.Replace(Debugger.Restore(Setup.Definition(), Program.Image, Options(stored.Seed, stored.EarlierConsole), stored.Run));
            Runner.Resume(stored, Setup.StepLimit);
        }
        else
        {
            Runner.Replace(NewDebugger(Program.Image, earlierConsole: ""));
        }

        Breakpoints.Arm();
    }

    private void ResetIfUnlike(MachineSetup before)
    {
        if (!Setup.RunsLike(before))
        {
            Reset();
        }
    }

    private Debugger NewDebugger(ProgramImage image, string earlierConsole)
    {
        var options = Options(RandomNumberGenerator.GetInt32(int.MaxValue), earlierConsole);
        _caseProblem = null;
        try
        {
            return new(Setup.Definition(), image, options);
        }
        catch (BadInputException lacking) when (options.Case is not null)
        {
            _caseProblem = lacking.Reason;
            return new(Setup.Definition(), image, options with { Case = null });
        }
    }

    private DebuggerOptions Options(int seed, string earlierConsole)
    {
        var options = new DebuggerOptions
        {
            Settings = Setup.Settings,
            Seed = seed,
            HistoryBytes = _services.Limits.HistoryBytes,
            ConsoleCharacters = _services.Limits.ConsoleCharacters,
            EarlierConsole = earlierConsole,
        };
        return Case?.ApplyTo(options) ?? options;
    }

    // Switches are inputs that the student sets by hand, so a reset keeps their positions.
    private void KeepToggles(MachineState before)
    {
        foreach (var (device, state) in Debugger.Machine.Devices.Zip(before.Devices))
        {
            if (device switch { DeviceKind.Switches => state[0], DeviceKind.Lights => state[1], _ => 0 } is > 0 and var toggles)
            {
                Debugger.UseDevice(device, DeviceAction.Set, toggles);
            }
        }
    }

    /// <summary>Called after every slice of a run, with how it ended.</summary>
    private void SliceEnded(Outcome outcome)
    {
        MarkUnsaved();
        foreach (var notice in Debugger.TakeNotices())
        {
            _log.Warn(notice.Message, LineAt(notice.Address));
        }

        Faults = outcome switch { Outcome.Fault => Faults + 1, Outcome.Halted => 0, _ => Faults };
        StopLog.Write(outcome, this, _log);
    }
}
