namespace Classroom.Grains;

/// <summary>What someone with no token may ask of a classroom. Each call carries the class code.</summary>
[Alias("class-door")]
[GrainInterfaceType("class-door")]
internal interface IClassDoor : IGrainWithStringKey
{
    [Alias("describe")]
    Task<Doorplate> Describe(string code);

    [Alias("join")]
    Task<SeatGrant> Join(string code, string name, bool unlessKnown);

    [Alias("claim")]
    Task<SeatGrant> Claim(string code, string name, string studentId);

    [Alias("sign-in")]
    Task<SeatGrant> SignIn(string code, PasswordAttempt attempt);

    [Alias("recover")]
    Task<SeatGrant> Recover(string code, string recoveryHash);

    [Alias("enter-from-outside")]
    Task<SeatGrant> EnterFromOutside(string code, OutsidePerson person);

    [Alias("ask-to-enter")]
    Task AskToEnter(string code, string ticketHash, string nameOrId, string address);

    [Alias("read-request")]
    Task<EntryStatus?> ReadRequest(string code, string ticketHash);

    [Alias("withdraw-request")]
    Task<bool> WithdrawRequest(string code, string ticketHash);

    [Alias("collect")]
    Task<SeatGrant> Collect(string code, string ticketHash);
}

internal static class ClassDoorLookup
{
    public static IClassDoor ClassDoor(this IGrainFactory grains, string classId) =>
        grains.Named<IClassDoor>("classroom", "class-door", classId);
}
