using System.Runtime.InteropServices;

namespace Ens.Machine;

/// <summary>
/// The history of a run: every outside event, and checkpoints that are dense near the newest and sparse far from it.
/// Any step in it is reached by restoring a checkpoint and replaying a short stretch.
/// </summary>
internal sealed class Timeline(Checkpoint first, long byteLimit)
{
    /// <summary>The distance between checkpoints as they are taken: under a millisecond of replay.</summary>
    public const long FinestGap = 128 * 1024;

    private const long UsualGap = 24 * FinestGap;

    // Over the memory limit, gaps grow up to this size and then the oldest checkpoints are dropped, so that a seek stays quick.
    private const long WidestGap = 48 * FinestGap;

    // Far from the newest checkpoint, a gap may be this fraction of the distance to it. The number of checkpoints then grows with
    // the logarithm of the run's length.
    private const int DistancePerGap = 32;

    private const int LeastTextWorthPacking = 32 * 1024;

    // Each with the bytes it holds apart from the next. The last holds what the machine itself does, and is not counted.
    private readonly List<(Checkpoint Checkpoint, long Bytes)> _checkpoints = [(first, 0)];
    private readonly List<OutsideEvent> _events = [];

    public Checkpoint First => _checkpoints[0].Checkpoint;

    public long FirstStep => First.Step;

    public long LastStep { get; private set; } = first.Step;

    /// <summary>Whether the run ends in an instruction that was tried and did not complete.</summary>
    public bool EndsInAttempt { get; private set; }

    public long Bytes { get; private set; }

    public IEnumerable<Checkpoint> Checkpoints => _checkpoints.Select(entry => entry.Checkpoint);

    /// <summary>The events since <see cref="First"/>.</summary>
    public IReadOnlyList<OutsideEvent> Events => _events;

    /// <summary>The event that follows the first <paramref name="count"/> of the whole run, or null.</summary>
    public OutsideEvent? EventAfter(long count) => count - First.Events < _events.Count ? _events[(int)(count - First.Events)] : null;

    /// <summary>The newest checkpoint before <paramref name="step"/>, or else the first.</summary>
    public Checkpoint Before(long step) => _checkpoints[Math.Max(0, CountWhile(checkpoint => checkpoint.Step < step) - 1)].Checkpoint;

    public void EndAt(long step, bool attempted) => (LastStep, EndsInAttempt) = (step, attempted);

    public void Add(OutsideEvent happened)
    {
        _events.Add(happened);
        Bytes += happened.Bytes;
    }

    /// <summary>Discards the checkpoints and events after a position, because a new event is about to be logged there.</summary>
    public void CutAfter(long step, long events)
    {
        while (_checkpoints is [_, .., var (last, _)] && (last.Step > step || last.Events > events))
        {
            RemoveCheckpoint(_checkpoints.Count - 1);
        }

        var kept = (int)(events - First.Events);
        RemoveEvents(kept, _events.Count - kept);
        EndAt(step, attempted: false);
    }

    /// <summary>Adds a checkpoint anywhere in the run, and thins out the others by their distance from it.</summary>
    /// <param name="checkpoint">The checkpoint.</param>
    /// <param name="mayForget">False during a replay, whose target may be in the oldest part, which must then be kept.</param>
    public void Add(Checkpoint checkpoint, bool mayForget)
    {
        var index = CountWhile(other => other.Distance <= checkpoint.Distance);
        if (index == 0 || DistanceAt(index - 1) == checkpoint.Distance)
        {
            return;
        }

        _checkpoints.Insert(index, (checkpoint, 0));
        Recount(index);
        Recount(index - 1);
        for (var i = _checkpoints.Count - 2; i > 0; i--)
        {
            var away = Math.Abs(DistanceAt(i) - checkpoint.Distance);
            if (GapWithout(i) <= Math.Max(Math.Min(away, UsualGap), away / DistancePerGap))
            {
                RemoveCheckpoint(i);
            }
            else if (away > 2 * UsualGap)
            {
                PackIfWorthIt(i);
            }
        }

        Shrink(checkpoint, mayForget);
    }

    private void Shrink(Checkpoint newest, bool mayForget)
    {
        while (Bytes > byteLimit && _checkpoints.Count > 1)
        {
            // The checkpoint whose removal leaves the smallest gap, or 0 if none can be removed.
            var cheapest = Enumerable.Range(1, _checkpoints.Count - 2)
                .Where(i => DistanceAt(i) != newest.Distance)
                .DefaultIfEmpty()
                .MinBy(i => i == 0 ? 0 : GapWithout(i));
            var canThin = cheapest > 0 && (!mayForget || GapWithout(cheapest) <= WidestGap);
            if (!canThin && !mayForget)
            {
                return;
            }

            if (!canThin)
            {
                RemoveEvents(0, (int)(_checkpoints[1].Checkpoint.Events - First.Events));
            }

            RemoveCheckpoint(canThin ? cheapest : 0);
        }
    }

    /// <summary>A program that prints endlessly would otherwise leave a whole console in every checkpoint.</summary>
    private void PackIfWorthIt(int index)
    {
        var checkpoint = _checkpoints[index].Checkpoint;
        var kept = checkpoint.Console.End - checkpoint.Console.Start;
        if (Math.Min(kept, checkpoint.Characters - _checkpoints[index - 1].Checkpoint.Characters) >= LeastTextWorthPacking)
        {
            _checkpoints[index] = _checkpoints[index] with { Checkpoint = checkpoint.Packed() };
            Recount(index);
            Recount(index - 1);
        }
    }

    private int CountWhile(Func<Checkpoint, bool> test) =>
        Sorted.CountWhile<(Checkpoint Checkpoint, long)>(CollectionsMarshal.AsSpan(_checkpoints), entry => test(entry.Checkpoint));

    private long DistanceAt(int index) => _checkpoints[index].Checkpoint.Distance;

    private long GapWithout(int index) => DistanceAt(index + 1) - DistanceAt(index - 1);

    private void RemoveCheckpoint(int index)
    {
        Bytes -= _checkpoints[index].Bytes;
        _checkpoints.RemoveAt(index);
        if (index > 0)
        {
            Recount(index - 1);
        }
    }

    private void RemoveEvents(int index, int count)
    {
        Bytes -= _events.Skip(index).Take(count).Sum(happened => happened.Bytes);
        _events.RemoveRange(index, count);
    }

    private void Recount(int index)
    {
        var (checkpoint, counted) = _checkpoints[index];
        var bytes = index + 1 < _checkpoints.Count ? checkpoint.BytesApartFrom(_checkpoints[index + 1].Checkpoint) : 0;
        _checkpoints[index] = (checkpoint, bytes);
        Bytes += bytes - counted;
    }
}
