using System.Diagnostics.CodeAnalysis;

namespace Classroom.Grains;

/// <summary>The slices that wait for a turn in <see cref="RunBudget"/>, and their order. The caller does the locking.</summary>
internal sealed class TurnQueue<T>
{
    // While every kind is waiting, moves get half of the turns. A kind with nothing waiting is skipped.
    private static readonly WorkKind[] _rotation = [WorkKind.Move, WorkKind.Check, WorkKind.Move, WorkKind.Run];

    private readonly Dictionary<WorkKind, PriorityQueue<T, (long Rank, long Arrival)>> _waiting =
        Enum.GetValues<WorkKind>().ToDictionary(kind => kind, _ => new PriorityQueue<T, (long, long)>());

    private long _arrivals;
    private int _position;

    public int Count { get; private set; }

    /// <param name="rank">Within a kind, the lowest rank goes first, and equal ranks go in order of arrival.</param>
    public void Enqueue(T turn, WorkKind kind, long rank)
    {
        _waiting[kind].Enqueue(turn, (rank, _arrivals++));
        Count++;
    }

    public bool TryDequeue([MaybeNullWhen(false)] out T turn)
    {
        while (Count > 0)
        {
            var kind = _rotation[_position];
            _position = (_position + 1) % _rotation.Length;
            if (_waiting[kind].TryDequeue(out turn, out _))
            {
                Count--;
                return true;
            }
        }

        turn = default;
        return false;
    }
}
