using Ens.Machine;

namespace Classroom.Grains;

/// <summary>Keeps a seat's tile on the wall up to date: only on change, and at most about twice a second.</summary>
internal sealed class SummaryReporter(string sessionId, SessionAccess access, Func<SessionSummary> summarize, GrainServices services)
{
    private const int ExcerptLines = 3;
    private const int LineWidth = 48;
    private const int OutputCharacters = 80;
    private const int ArgumentWidth = 200;

    private static readonly TimeSpan _spacing = TimeSpan.FromSeconds(1);

    private SessionSummary? _reported;
    private long _reportedAt;
    private DateTimeOffset? _failingSince;
    private DateTimeOffset? _presentSince;

    /// <param name="now">True from the session's timer, which sends a change that came too soon after the last report.</param>
    public void Report(bool now = false)
    {
        var isDue = now || _reported is null || services.Time.GetElapsedTime(_reportedAt) >= _spacing;
        if (isDue && access.Rules?.Kind == SessionKind.Seat && summarize() is var summary && summary != _reported)
        {
            _reported = summary;
            _reportedAt = services.Time.GetTimestamp();
            access.Classroom!.Report(sessionId, summary).Ignore();
        }
    }

    public SessionSummary Summarize(SessionView view, SessionMachine machine, bool isPresent)
    {
        var error = view.Problems.FirstError();
        _failingSince = error is null ? null : _failingSince ?? services.Now;
        _presentSince = isPresent ? _presentSince ?? services.Now : null;
        var cause = error is null ? view.Run.Cause : null;
        var line = error?.Line ?? cause?.Line ?? view.CurrentLine;
        var start = Math.Max((line ?? 1) - (ExcerptLines / 2), 1);
        return new()
        {
            IsPresent = isPresent,
            PresentSince = _presentSince,
            State = view.Run.State,
            Stop = view.Run.Stop,
            Step = view.Machine.Step,
            Line = line,
            Excerpt = Excerpt(view.Source.Text, start),
            ExcerptStart = start,
            Errors = view.Problems.ErrorCount(),
            Trouble = Shortened(error?.Message ?? view.Run.Fault?.Describe()),
            Cause = cause is null ? null : cause with { Message = Shortened(cause.Message)! },
            FailingSince = _failingSince,
            Faults = machine.Faults,
            Output = EarlierRuns.LastOutput(view.Machine.Console, machine.Debugger.Options.EarlierConsole, OutputCharacters),
            LastActivity = machine.LastActivity,
        };
    }

    private static Message? Shortened(Message? message) => message?.Arguments.Any(argument => argument.Length > ArgumentWidth) == true
        ? message with { Arguments = [.. message.Arguments.Select(argument => Cut(argument, ArgumentWidth))] }
        : message;

    private static string Excerpt(ReadOnlySpan<char> source, int start)
    {
        List<string> lines = [];
        var number = 0;
        foreach (var range in source.Split('\n'))
        {
            if (++number >= start + ExcerptLines)
            {
                break;
            }

            if (number >= start)
            {
                lines.Add(Cut(source[range].Trim(), LineWidth));
            }
        }

        return string.Join('\n', lines);
    }

    private static string Cut(ReadOnlySpan<char> text, int width) =>
        new(text.Length <= width ? text : text[..(char.IsHighSurrogate(text[width - 1]) ? width - 1 : width)]);
}
