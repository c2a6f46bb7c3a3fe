namespace Classroom.Grains;

/// <summary>Counts commands by person, never by address: a whole class shares one.</summary>
/// <param name="burst">How many may come at once; by default a second's worth.</param>
internal sealed class CommandRate(TimeProvider time, int perSecond, int? burst = null)
{
    private readonly Allowance _allowance = new(time, burst ?? perSecond, perSecond);

    private int PerSecond { get; } = perSecond;

    public void Count(string who)
    {
        if (!_allowance.TryTake(who))
        {
            throw new RefusedException("too-many-commands", PerSecond);
        }
    }
}
