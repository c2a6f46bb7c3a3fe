namespace Classroom.Host.Accounts;

/// <summary>A refused account operation. The message is for the person who asked, in their language.</summary>
internal sealed class AccountException(string message) : Exception(message);
