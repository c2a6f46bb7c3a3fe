namespace Classroom.Grains;

/// <summary>Slows the guessing of class and recovery codes. Only wrong codes count, so a class behind one address gets in.</summary>
internal sealed class GuessThrottle(Limits limits, TimeProvider time)
{
    private readonly Allowance _wrongCodes = new(time, limits.WrongCodes, limits.WrongCodes / 10.0 / 60);
    private readonly Lock _gate = new();

    /// <summary>Counts a try as wrong before its result is known, so that concurrent guesses cannot exceed the limit.</summary>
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
