namespace Classroom.Host;

/// <summary>A problem that the operator can correct. The message is printed alone, with no stack trace.</summary>
internal sealed class OperatorException(string message, Exception? cause = null) : Exception(message, cause);
