namespace Ens.Cli;

/// <summary>A bad argument or an unusable file. It ends the command with <see cref="ExitCode.Usage"/>.</summary>
/// <param name="message">The cause, in the user's language.</param>
/// <param name="place">The file at fault, if any.</param>
internal sealed class UsageException(string message, string place = "ens") : Exception(message)
{
    public string Place => place;
}
