namespace Ens.Machine.VonNeumann;

// What happens between two instructions: interrupts, idling and the end of the program.
internal sealed partial class VonNeumannCpu
{
    private readonly int _keyboardVector;
    private readonly int _lightsVector;
    private Attention _attention;

    /// <summary>The conditions that <see cref="Settle"/> handles after an instruction. The numbers are stored.</summary>
    [Flags]
    private enum Attention
    {
        None = 0,

        /// <summary>The I flag itself.</summary>
        InterruptsOn = 1,

        IdleJump = 2,
        IdlePoll = 4,
        MuchWork = 8,

        /// <summary>Whether an interrupt follows the last instruction depends on input that has not come yet.</summary>
        AwaitingInput = 16,
    }

    private bool InterruptsOn
    {
        get => _attention.HasFlag(Attention.InterruptsOn);
        set
        {
            _attention = value ? _attention | Attention.InterruptsOn : _attention & ~Attention.InterruptsOn;
            if (!value)
            {
                _standIn?.RestartCount();
            }
        }
    }

    private bool Requested => _keyboard.Requesting || _lights.Requesting;

    private int StepsBeforeInterrupt => !InterruptsOn ? int.MaxValue : Requested ? 1 : _standIn?.StepsBeforeImpatience ?? int.MaxValue;

    /// <summary>Repeats an interrupt check that waited for input; null when the next instruction can start.</summary>
    private StopReason? Resume(AddressSet breakpoints)
    {
        if (_attention.HasFlag(Attention.AwaitingInput))
        {
            return Settle() ?? (breakpoints.Contains(_pc) ? StopReason.Breakpoint : null);
        }

        return _pc == _end ? Halt() : null;
    }

    private StopReason? AfterInstructions(int count)
    {
        if (InterruptsOn)
        {
            _standIn?.CountInstructions(count);
        }

        return Settle();
    }

    /// <summary>
    /// A request is taken at the end of a step, never at its start, so the instruction that a debugger shows as next
    /// is always the one that runs, and a breakpoint on a handler's first instruction is hit.
    /// </summary>
    private StopReason? Settle()
    {
        var idle = _attention.HasFlag(Attention.IdleJump);
        if (InterruptsOn && !Requested && _standIn is not null && (idle || _standIn.IsImpatient))
        {
            if (!_standIn.TryOfferInterrupt() || (idle && !Requested && _keyboard.InterruptsEnabled))
            {
                _attention = (_attention & ~Attention.MuchWork) | Attention.AwaitingInput;
                return WaitFor(InputKind.Character);
            }
        }

        var attention = _attention;
        _attention &= Attention.InterruptsOn;
        if (InterruptsOn && Requested)
        {
            TakeInterrupt();
        }
        else if (idle)
        {
            var canBeWoken = Options.Live && InterruptsOn && (_keyboard.InterruptsEnabled || _lights.InterruptsEnabled);
            return canBeWoken ? Idle() : Halt();
        }

        return _pc == _end ? Halt()
            : attention.HasFlag(Attention.IdlePoll) ? Idle()
            : attention.HasFlag(Attention.MuchWork) ? StopReason.Budget
            : null;
    }

    private void TakeInterrupt()
    {
        var vector = _keyboard.Requesting ? _keyboardVector : _lightsVector;
        (_keyboard.Requesting, _lights.Requesting) = (false, _keyboard.Requesting && _lights.Requesting);
        _pc = (ushort)EnterHandler(vector, _pc);
        _lastInterrupt = (_lastInterrupt.Count + 1, vector);

        // If the stack lies on a device, the pushes above may have set flags here. No instruction caused them, so they are cleared.
        InterruptsOn = false;
        _attention = Attention.None;
    }

    private int EnterHandler(int vector, int returnAddress)
    {
        Push(Status);
        Push(returnAddress);
        return Enter(Peek(vector));
    }

    private int LeaveHandler()
    {
        Calls.Leave();
        var returnAddress = Pop();
        Status = Pop();
        return returnAddress;
    }
}
