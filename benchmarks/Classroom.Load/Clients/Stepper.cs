namespace Classroom.Load;

/// <summary>
/// Steps one student's machine on a fixed schedule. A step's latency runs from when it was due, not from when it
/// could be sent, so a stall anywhere shows in the percentiles.
/// </summary>
internal sealed class Stepper(Student student, Samples latencies)
{
    private const int StepMilliseconds = 500;
    private const int StepsPerSave = 20;

    private static readonly object _step = new { Type = "step" };

    private readonly List<Witness> _witnesses = [];
    private readonly List<Task<Answer>> _answers = [];
    private double _firstDue;
    private double _measureFrom;
    private int _steps;
    private string? _lastRevision;

    /// <summary>Commands that were refused or not saved, and steps or saves that a stream never showed.</summary>
    public int Lost => _answers.Count(answer => answer is not { IsCompletedSuccessfully: true, Result: { Ok: true, Saved: true } })
        + _witnesses.Sum(witness => (int)Math.Abs(_steps - witness.Step))
        + _witnesses.Count(witness => _lastRevision is not null && witness.Revision != _lastRevision);

    public Student Student => student;

    /// <summary>Returns the callback that times the frames of one stream on this session.</summary>
    public Action<Frame> AddWitness()
    {
        var witness = new Witness();
        _witnesses.Add(witness);
        return frame =>
        {
            witness.Revision = frame.Source?.Revision ?? witness.Revision;
            // Steps beyond those that were sent come from the later full-speed run, and are not timed.
            for (; witness.Step < frame.Machine?.Step && witness.Step <= _steps; witness.Step++)
            {
                if (_firstDue + (witness.Step * StepMilliseconds) is var due && due >= _measureFrom)
                {
                    latencies.Add(Samples.Now - due);
                }
            }
        };
    }

    /// <param name="phase">From 0 to 1; spreads the students' steps and saves evenly.</param>
    public async Task Run(double start, double measureFrom, double end, double phase)
    {
        _firstDue = start + (phase * StepsPerSave % 1 * StepMilliseconds);
        _measureFrom = measureFrom;
        Task<Answer>? lastSave = null;
        for (var due = _firstDue; due < end; due += StepMilliseconds)
        {
            await Samples.Until(due);
            _answers.RemoveAll(answer => answer is { IsCompletedSuccessfully: true, Result: { Ok: true, Saved: true } });
            _answers.Add(student.Hub.Try(student.Seat.SessionId, _step));
            if (_steps++ % StepsPerSave == (int)(phase * StepsPerSave))
            {
                var save = new { Type = "set-source", Text = $"{Student.Program}; {_steps}" };
                _answers.Add(lastSave = student.Hub.Try(student.Seat.SessionId, save));
            }
        }

        await ((Task)Task.WhenAll(_answers).WaitAsync(Eventually.Patience)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        _lastRevision = lastSave is { IsCompletedSuccessfully: true } ? (await lastSave).Value : null;
    }

    private sealed class Witness
    {
        public long Step { get; set; }

        public string? Revision { get; set; }
    }
}
