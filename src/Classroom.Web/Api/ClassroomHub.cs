using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.SignalR;

namespace Classroom.Web;

/// <summary>The same commands and frames that the pages use, for any SignalR client. It checks nothing: the grains do.</summary>
internal sealed class ClassroomHub(Sessions sessions, Classrooms classrooms, Limits limits) : Hub
{
    public const string Path = "/hubs/classroom";

    // A page needs three. Staff may follow every student of a class at once.
    private const int MostStreams = 32;
    private const int MostStaffStreams = 2_048;

    private Actor Caller => (Actor)Context.Items[nameof(Caller)]!;

    private int StreamLimit => Caller.Kind == ActorKind.Staff ? MostStaffStreams : MostStreams;

    private SemaphoreSlim FreeStreams => (SemaphoreSlim)Context.Items[nameof(FreeStreams)]!;

    public override Task OnConnectedAsync()
    {
        Context.Items[nameof(Caller)] = Context.GetHttpContext()!.Caller(Context.ConnectionId);
        Context.Items[nameof(FreeStreams)] = new SemaphoreSlim(StreamLimit);
        return Task.CompletedTask;
    }

    public async Task<Answer> Send(string sessionId, SessionCommand? command) => Answer.To(command is OversizedCommand
        ? new(new("message-too-large", SizeLimitedProtocol.MessageBytes(limits), limits.SourceBytes))
        : await sessions.Send(Caller, sessionId, command ?? throw NoCommand()));

    public async Task<Answer> SendToClass(string classId, ClassCommand? command) =>
        Answer.To(await classrooms.Send(Caller, classId, command ?? throw NoCommand()));

    public IAsyncEnumerable<Update<SessionFrame>> WatchSession(string sessionId, CancellationToken cancel) =>
        Stream<SessionView, SessionFrame>(Counted(sessions.Watch(Caller, sessionId, cancel)), cancel);

    public IAsyncEnumerable<Update<BoardFrame>> WatchBoard(string classId, CancellationToken cancel) =>
        Stream<Board, BoardFrame>(Counted(classrooms.WatchBoard(Caller, classId, cancel)), cancel);

    public IAsyncEnumerable<Update<WallFrame>> WatchWall(string classId, CancellationToken cancel) =>
        Stream<WallView, WallFrame>(Counted(classrooms.WatchWall(Caller, classId, cancel)), cancel);

    private static HubException NoCommand() => new(ApiText.NoCommand);

    private async IAsyncEnumerable<T> Counted<T>(IAsyncEnumerable<T> sights)
    {
        var free = FreeStreams;
        if (!await free.WaitAsync(0))
        {
            throw new RefusedException("too-many-streams", StreamLimit);
        }

        try
        {
            await foreach (var sight in sights)
            {
                yield return sight;
            }
        }
        finally
        {
            free.Release();
        }
    }

    /// <summary>Each frame is made from the last view this client was sent, so a slow one skips views and never sees a gap.</summary>
    private static async IAsyncEnumerable<Update<TFrame>> Stream<TView, TFrame>(
        IAsyncEnumerable<Sight<TView>> sights, [EnumeratorCancellation] CancellationToken cancel)
        where TView : IView<TView, TFrame>
        where TFrame : Frame
    {
        Sight<TView>? sent = null;
        long number = 0;
        await using var feed = sights.GetAsyncEnumerator(cancel);
        while (true)
        {
            Message? ended = null;
            try
            {
                await feed.MoveNextAsync();
            }
            catch (RefusedException refused)
            {
                ended = refused.Reason;
            }

            if (ended is not null)
            {
                yield return new(number, Ended: Reason.Of(ended));
                yield break;
            }

            var sight = feed.Current;
            var frame = sight.View.FrameFrom(sent is null ? TView.Empty : sent.View);
            if (frame is not null || sight.You != sent?.You || sight.IsStale != sent.IsStale)
            {
                yield return new(number++, frame, sight.You == sent?.You ? null : sight.You, sight.IsStale ? true : null);
            }

            sent = sight;
        }
    }
}
