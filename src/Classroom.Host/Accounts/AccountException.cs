namespace Classroom.Host.Accounts;

/// <summary>Something asked of an account is refused. The message is for the person who asked, in their language.</summary>
internal sealed class AccountException(string message) : Exception(message);
