using Ens.Machine;

namespace Classroom.Grains;

/// <summary>How someone without an account gets a seat. Each method throws <see cref="RefusedException"/> with the reason.</summary>
public sealed class FrontDoor(IServiceProvider provider)
{
    private readonly GrainServices _services = provider.Get<GrainServices>();
    private readonly GuessThrottle _guesses = provider.Get<GuessThrottle>();

    /// <summary>The class that has this code.</summary>
    /// <param name="code">The code as typed.</param>
    /// <param name="address">Where the request came from, for counting wrong codes.</param>
    public Task<Doorplate> Knock(string code, string address) =>
        Try(code, address, (classroom, known) => classroom.Describe(known));

    public Task<SeatGrant> Join(string code, string name, string address) =>
        Try(code, address, (classroom, known) => classroom.Join(known, name));

    /// <summary>Gives a seat a new token. The token that it had before stops working.</summary>
    public Task<SeatGrant> Recover(string code, string recoveryCode, string address) =>
        Try(code, address, (classroom, known) => classroom.Recover(known, Secret.HashOfCode(recoveryCode)));

    public Task<SeatGrant> StartPractice(MachineDefinition machine) =>
        _services.Ask(PracticeGrain.Key, () => _services.Grains.Practice().Start(machine.Id));

    private async Task<T> Try<T>(string typed, string address, Func<IClassroomGrain, string, Task<T>> enter)
    {
        _guesses.Begin(address);
        var wrong = false;
        try
        {
            var code = Secret.NormalizeCode(typed);
            var classId = Secret.IsClassCode(code) ? await _services.Ask("class-code", _services.Grains.ClassCode(code).Find) : null;
            return classId is null
                ? throw new RefusedException(RefusedException.WrongClassCode)
                : await _services.Ask(classId, () => enter(_services.Grains.Classroom(classId), code));
        }
        catch (RefusedException refused) when (refused.Reason.Code is RefusedException.WrongClassCode or RefusedException.WrongRecoveryCode)
        {
            wrong = true;
            throw;
        }
        finally
        {
            if (!wrong)
            {
                _guesses.WasNotWrong(address);
            }
        }
    }
}
