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

    /// <summary>Makes a new seat, even when another has this name.</summary>
    public Task<SeatGrant> Join(string code, string name, string address) =>
        Try(code, address, (classroom, known) => classroom.Join(known, name, unlessKnown: false));

    /// <summary>Makes a new seat, or is refused with <see cref="RefusedException.NameMatches"/>.</summary>
    public Task<SeatGrant> JoinUnlessKnown(string code, string name, string address) =>
        Try(code, address, (classroom, known) => classroom.Join(known, name, unlessKnown: true));

    /// <summary>Opens a listed seat for the first time.</summary>
    public Task<SeatGrant> Claim(string code, string name, string studentId, string address) =>
        Try(code, address, (classroom, known) => classroom.Claim(known, name, studentId));

    /// <summary>Adds a device to the seat with this name or id and this password.</summary>
    public Task<SeatGrant> SignIn(string code, string nameOrId, string password, string address) =>
        Try(code, address, (classroom, known) => classroom.SignIn(known, new(nameOrId, password)));

    /// <summary>For a person whom the host has just authenticated with their provider.</summary>
    public Task<SeatGrant> EnterFromOutside(string code, OutsidePerson person, string address) =>
        Try(code, address, (classroom, known) => classroom.EnterFromOutside(known, person));

    /// <summary>Makes a "Let me in" request, and returns the secret ticket that the browser must keep.</summary>
    public Task<string> AskToEnter(string code, string nameOrId, string address) => Try(code, address, async (classroom, known) =>
    {
        var ticket = Secret.New();
        await classroom.AskToEnter(known, Secret.Hash(ticket), nameOrId, address);
        return ticket;
    });

    /// <summary>Null once the request has ended.</summary>
    public Task<EntryStatus?> ReadRequest(string code, string ticket, string address) =>
        Try(code, address, (classroom, known) => classroom.ReadRequest(known, Secret.Hash(ticket)));

    /// <summary>True when the request was still waiting.</summary>
    public Task<bool> WithdrawRequest(string code, string ticket, string address) =>
        Try(code, address, (classroom, known) => classroom.WithdrawRequest(known, Secret.Hash(ticket)));

    /// <summary>Exchanges the ticket of an approved request for the seat, once.</summary>
    public Task<SeatGrant> Collect(string code, string ticket, string address) =>
        Try(code, address, (classroom, known) => classroom.Collect(known, Secret.Hash(ticket)));

    /// <summary>Gives a seat a new token. The tokens that it had before stop working.</summary>
    public Task<SeatGrant> Recover(string code, string recoveryCode, string address) =>
        Try(code, address, (classroom, known) => classroom.Recover(known, Secret.HashOfCode(recoveryCode)));

    public Task<SeatGrant> StartPractice(MachineDefinition machine) =>
        _services.Ask(PracticeGrain.Key, () => _services.Grains.Practice().Start(machine.Id));

    private static bool IsWrongGuess(Message reason) => reason.Code is RefusedException.WrongClassCode
        or RefusedException.WrongRecoveryCode or RefusedException.WrongPassword or RefusedException.WrongStudentId;

    private async Task<T> Try<T>(string typed, string address, Func<IClassDoor, string, Task<T>> enter)
    {
        _guesses.Begin(address);
        var wrong = false;
        try
        {
            var code = Secret.NormalizeCode(typed);
            var classId = Secret.IsClassCode(code) ? await _services.Ask("class-code", _services.Grains.ClassCode(code).Find) : null;
            return classId is null
                ? throw new RefusedException(RefusedException.WrongClassCode)
                : await _services.Ask(classId, () => enter(_services.Grains.ClassDoor(classId), code));
        }
        catch (RefusedException refused) when (IsWrongGuess(refused.Reason))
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
