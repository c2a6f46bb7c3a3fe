namespace Classroom.Host;

/// <summary>A problem that whoever runs the program can mend. The message is printed alone, with no stack trace.</summary>
internal sealed class OperatorException(string message, Exception? cause = null) : Exception(message, cause);
