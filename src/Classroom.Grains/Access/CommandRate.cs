namespace Classroom.Grains;

/// <summary>Counts commands by person, never by address: a whole class shares one.</summary>
internal sealed class CommandRate(GrainServices services)
{
    private readonly int _perSecond = services.Limits.CommandsPerSecond;
    private readonly Allowance _allowance = new(services.Time, services.Limits.CommandsPerSecond, services.Limits.CommandsPerSecond);

    public void Count(string who)
    {
        if (!_allowance.TryTake(who))
        {
            throw new RefusedException("too-many-commands", _perSecond);
        }
    }
}
