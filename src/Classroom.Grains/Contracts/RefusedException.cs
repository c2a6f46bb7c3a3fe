using Ens.Machine;

namespace Classroom.Grains;

/// <summary>A request was understood and turned down, for a reason that its sender can read.</summary>
[GenerateSerializer]
[Alias("refused")]
public sealed class RefusedException(Message reason) : Exception(reason.Code)
{
    /// <summary>Someone with no right to a thing learns no more than if it did not exist.</summary>
    public const string NotFound = "not-found";

    public const string NotAllowed = "not-allowed";

    /// <summary>The server could not answer; the same request may work in a moment.</summary>
    public const string Unavailable = "unavailable";

    public const string TooManyGuesses = "too-many-guesses";

    /// <summary>A seat has the name that was typed. The argument is that seat's name.</summary>
    public const string NameMatches = "name-matches";

    internal const string WrongPassword = "wrong-password";
    internal const string WrongStudentId = "wrong-student-id";
    internal const string ExamRunning = "exam-running";
    internal const string WrongClassCode = "wrong-class-code";
    internal const string WrongRecoveryCode = "wrong-recovery-code";

    public RefusedException(string code, params ReadOnlySpan<object> arguments)
        : this(new Message(code, arguments))
    {
    }

    [Id(0)]
    public Message Reason { get; } = reason;

    internal static void ThrowIf(bool refused, string code, params ReadOnlySpan<object> arguments)
    {
        if (refused)
        {
            throw new RefusedException(code, arguments);
        }
    }

    internal static void ThrowIf(Message? reason)
    {
        if (reason is not null)
        {
            throw new RefusedException(reason);
        }
    }
}
