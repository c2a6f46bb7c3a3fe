namespace Classroom.Grains;

/// <summary>
/// Checks the passwords of one class's seats, and limits wrong ones. A try counts as wrong until its result is known, so concurrent
/// guesses cannot pass the limit. No limit affects a device that has the seat, or any other way in.
/// </summary>
internal sealed class PasswordGuesses(ClassState state, GrainServices services)
{
    public const int AtOnce = 10;
    public const double PerSecond = 1 / 60.0;

    // Each one costs a hash. A later namesake can type the number after their name, or their id.
    private const int MostNamesakes = 3;

    private readonly Allowance _bySeat = new(services.Time, AtOnce, PerSecond);

    // Only this limit has a refusal of its own. It applies whether or not a seat has the name or id, so it reveals neither.
    private readonly Allowance _byTypedText = new(services.Time, AtOnce, PerSecond);

    // Separate from the others, so that nobody can use up the tries that a student needs to sign an intruder out.
    private readonly Allowance _byDevice = new(services.Time, AtOnce, PerSecond);
    private readonly Allowance _changesByDevice = new(services.Time, AtOnce, PerSecond);

    /// <summary>Opens the seat with this name or id and this password.</summary>
    public async Task<SeatGrant> SignIn(PasswordAttempt attempt)
    {
        var nameOrId = UserText.Name(attempt.NameOrId);
        var typed = NameMatching.Key(nameOrId);
        RefusedException.ThrowIf(!_byTypedText.TryTake(typed), "too-many-passwords");
        string[] tried =
            [.. state.Class.SeatsWithNameOrId(nameOrId).Where(id => HashOf(id) is not null).Take(MostNamesakes).Where(_bySeat.TryTake)];
        var hash = await services.Passwords.FindAmong([.. tried.Select(id => HashOf(id)!)], attempt.Password);

        // The hashes are read again, because a seat may have been reset or removed while the password was checked.
        var sessionId = tried.FirstOrDefault(id => hash is not null && HashOf(id) == hash)
            ?? throw new RefusedException(RefusedException.WrongPassword);

        // The namesakes' tries stay counted. Otherwise a namesake could guess without limit, by setting each guess as their own password.
        _bySeat.GiveBack(sessionId);
        _byTypedText.GiveBack(typed);
        return await state.Opening.Open(sessionId, WayIn.Password);
    }

    /// <summary>Hashes a password that a student has chosen.</summary>
    public Task<string> HashNew(ClassCall call, string password)
    {
        SeatPasswords.DemandLength(password);
        RefusedException.ThrowIf(!_changesByDevice.TryTake(call.Actor.SecretHash), "too-many-passwords");
        return services.Passwords.Hash(password);
    }

    /// <summary>Demands the sender's password if they have a seat with one, and then commits with no await in between.</summary>
    public async Task<CommandResult> Confirm(ClassCall call, string? password, Func<Task<CommandResult>> commit)
    {
        if (HashOf(call.Sender.Id) is { } hash)
        {
            RefusedException.ThrowIf(string.IsNullOrEmpty(password), "password-needed");
            RefusedException.ThrowIf(!_byDevice.TryTake(call.Actor.SecretHash), "too-many-passwords");
            var found = await services.Passwords.FindAmong([hash], password!);
            RefusedException.ThrowIf(found is null || HashOf(call.Sender.Id) != hash, "wrong-current-password");
            _byDevice.GiveBack(call.Actor.SecretHash);
        }

        call.DemandAllowed();
        return await commit();
    }

    private string? HashOf(string sessionId) =>
        state.Class.Seats.GetValueOrDefault(sessionId) is { IsRemoved: false } seat ? seat.PasswordHash : null;
}

[Alias("password-attempt")]
internal sealed record PasswordAttempt(string NameOrId, string Password)
{
    // Orleans logs the arguments of a call that times out.
    public override string ToString() => nameof(PasswordAttempt);
}
