namespace Classroom.Grains;

/// <summary>Slows the guessing of class and recovery codes. Only wrong codes count, so a class behind one address gets in.</summary>
internal sealed class GuessThrottle(Limits limits, TimeProvider time)
{
    private readonly Allowance _wrongCodes = new(time, limits.WrongCodes, limits.WrongCodes / 10.0 / 60);
    private readonly Lock _gate = new();

    /// <summary>Pays for a try in advance, so that guesses sent together cannot outrun the count.</summary>
    public void Begin(string address)
    {
        lock (_gate)
        {
            RefusedException.ThrowIf(!_wrongCodes.TryTake(address), RefusedException.TooManyGuesses, limits.WrongCodes);
        }
    }

    public void WasNotWrong(string address)
    {
        lock (_gate)
        {
            _wrongCodes.GiveBack(address);
        }
    }
}
