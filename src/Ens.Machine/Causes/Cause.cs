namespace Ens.Machine;

/// <summary>The earliest mistake that explains why a run faulted or reached its step limit. It is plain data.</summary>
/// <param name="Code">Its stable name: one of <see cref="CauseCodes"/>.</param>
/// <param name="Line">The source line to look at.</param>
/// <param name="Step">A step of the run at which that line is the next to run.</param>
/// <param name="Message">What happened, in one or two sentences.</param>
public sealed record Cause(string Code, int Line, long Step, Message Message)
{
    /// <summary>The kind of mistake in a few words. It names no line or label, so it is equal for programs with the same mistake.</summary>
    public Message Summary() => new(Message.Code switch
    {
        "cause.bad-return.push" => "cause.summary.unmatched-push",
        "cause.bad-return.pop" => "cause.summary.unmatched-pop",
        "cause.bad-return.no-call" => "cause.summary.return-without-call",
        "cause.left-program.end" or "cause.bad-return.last-call" => "cause.summary.no-halt",
        _ => $"cause.summary.{Code}",
    });
}

/// <summary>The values of <see cref="Cause.Code"/>.</summary>
public static class CauseCodes
{
    /// <summary>The run went where the program has nothing, and not by a return.</summary>
    public const string LeftProgram = "left-program";

    /// <summary>The run entered a data statement.</summary>
    public const string RanData = "ran-data";

    /// <summary>A return went outside the program's instructions.</summary>
    public const string BadReturn = "bad-return";

    /// <summary>The instruction that failed had been overwritten.</summary>
    public const string OverwroteCode = "overwrote-code";

    /// <summary>The whole state repeated, with no input in between.</summary>
    public const string EndlessLoop = "endless-loop";

    /// <summary>The stack ran out with the same calls repeating.</summary>
    public const string RunawayRecursion = "runaway-recursion";
}
