using Ens.Machine;

namespace Classroom.Grains;

/// <summary>
/// Searches in the background for why a session's run went wrong. Every slice queues in <see cref="RunBudget"/> and uses a
/// private copy of the run, so commands never wait for it. The result is not stored: after a restart it is searched for again.
/// </summary>
/// <param name="found">Called when a cause has been found.</param>
internal sealed class CauseFinder(string sessionId, Action found, GrainServices services) : IDisposable
{
    // In plain instructions: about a millisecond.
    private const int Slice = 200_000;

    private CancellationTokenSource? _searching;

    // The step at which the run that is being explained stopped.
    private long? _endStep;

    /// <summary>It stays while the person looks at earlier steps, and goes when the run passes its end or is changed.</summary>
    public Cause? Cause { get; private set; }

    /// <summary>Call it after every slice of a run, with how the slice ended.</summary>
    public void Follow(Debugger debugger, Outcome? stop)
    {
        var wentWrong = stop == Outcome.StepLimit || debugger.Fault is not null;
        if (debugger.Step > _endStep || debugger.Halted || (wentWrong && debugger.Step != _endStep))
        {
            Forget();
        }

        if (wentWrong && _endStep is null)
        {
            _endStep = debugger.Step;
            _searching = new();
            Search(debugger.FindCause(), _searching.Token).Ignore();
        }
    }

    public void Forget()
    {
        _searching?.Cancel();
        _searching?.Dispose();
        _searching = null;
        _endStep = null;
        Cause = null;
    }

    public void Dispose() => Forget();

    private async Task Search(CauseSearch search, CancellationToken stop)
    {
        try
        {
            while (await services.Budget.Run(() => search.Advance(Slice), WorkKind.Check, cancel: stop))
            {
            }
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // The run itself is unharmed, and is shown without a cause.
            services.Log.MachineFailed(sessionId, error);
        }

        if (!stop.IsCancellationRequested && search.Cause is not null)
        {
            Cause = search.Cause;
            found();
        }
    }
}
