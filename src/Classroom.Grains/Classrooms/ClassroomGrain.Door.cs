namespace Classroom.Grains;

internal sealed partial class ClassroomGrain : IClassDoor
{
    public Task<Doorplate> Describe(string code) => WithCode(code, () => Task.FromResult(Class.Describe(_state.Id)));

    public Task<SeatGrant> Join(string code, string name, bool unlessKnown) => WithCode(code, () => _joining.Join(name, unlessKnown));

    public Task<SeatGrant> Claim(string code, string name, string studentId) => WithCode(code, () => _joining.Claim(name, studentId));

    public Task<SeatGrant> SignIn(string code, PasswordAttempt attempt) => WithCode(code, () => _state.Passwords.SignIn(attempt));

    public Task<SeatGrant> Recover(string code, string recoveryHash) => WithCode(code, () => _joining.Recover(recoveryHash));

    public Task<SeatGrant> EnterFromOutside(string code, OutsidePerson person) => WithCode(code, () => _joining.EnterFromOutside(person));

    public Task AskToEnter(string code, string ticketHash, string nameOrId, string address) => WithCode(code, () =>
    {
        _state.Requests.Ask(ticketHash, nameOrId, address);
        return Task.CompletedTask;
    });

    public Task<EntryStatus?> ReadRequest(string code, string ticketHash) =>
        WithCode(code, () => Task.FromResult(_state.Requests.Status(ticketHash)));

    public Task<bool> WithdrawRequest(string code, string ticketHash) =>
        WithCode(code, () => Task.FromResult(_state.Requests.Withdraw(ticketHash)));

    public Task<SeatGrant> Collect(string code, string ticketHash) => WithCode(code, () => _state.Requests.Collect(ticketHash));

    // The code is checked again here, because the grain of a code that was replaced may still name this class for a while.
    private T WithCode<T>(string code, Func<T> enter) =>
        code == Class.Code ? enter() : throw new RefusedException(RefusedException.WrongClassCode);
}
