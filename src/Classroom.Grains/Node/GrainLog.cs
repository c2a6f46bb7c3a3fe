using Microsoft.Extensions.Logging;

namespace Classroom.Grains;

internal static partial class GrainLog
{
    [LoggerMessage(LogLevel.Warning, "Could not save {Document} of {Grain}; it will be tried again")]
    public static partial void SaveFailed(this ILogger log, string document, GrainId grain, Exception error);

    [LoggerMessage(LogLevel.Warning, "Could not reach {Key}")]
    public static partial void Unreachable(this ILogger log, string key, Exception error);

    [LoggerMessage(LogLevel.Error, "The machine of session {SessionId} failed and was stopped")]
    public static partial void MachineFailed(this ILogger log, string sessionId, Exception error);
}
