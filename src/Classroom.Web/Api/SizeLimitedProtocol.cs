using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Protocol;
using Microsoft.Extensions.Options;

namespace Classroom.Web;

/// <summary>
/// SignalR's JSON protocol, except that a message past the size limit is discarded as it arrives and answered with a refusal.
/// SignalR's own limit closes the connection, usually before the client can read why.
/// </summary>
internal sealed partial class SizeLimitedProtocol(IOptions<JsonHubProtocolOptions> options, Limits limits) : IHubProtocol
{
    private const byte MessageSeparator = 0x1E;

    // Clients write the invocation's id before or after its arguments, so it is within this many bytes of one end.
    private const int IdWindow = 256;

    // Returned for each discarded part, because SignalR keeps the input unless it gets a message. It ignores an unknown id.
    private static readonly HubMessage _ignored = new CancelInvocationMessage("");

    private readonly JsonHubProtocol _json = new(options);

    // One protocol serves all connections, and each has its own binder. The value is the id of the invocation being discarded.
    private readonly ConditionalWeakTable<IInvocationBinder, string?> _discarding = [];

    public string Name => _json.Name;

    public int Version => _json.Version;

    public TransferFormat TransferFormat => _json.TransferFormat;

    /// <summary>JSON may write one byte of source as six. A source just past its limit must arrive, to be refused as a source.</summary>
    public static long MessageBytes(Limits limits) => (6L * limits.SourceBytes) + 65_536;

    public bool IsVersionSupported(int version) => _json.IsVersionSupported(version);

    public void WriteMessage(HubMessage message, IBufferWriter<byte> output) => _json.WriteMessage(message, output);

    public ReadOnlyMemory<byte> GetMessageBytes(HubMessage message) => _json.GetMessageBytes(message);

    public bool TryParseMessage(ref ReadOnlySequence<byte> input, IInvocationBinder binder, [NotNullWhen(true)] out HubMessage? message)
    {
        if (!_discarding.TryGetValue(binder, out var invocationId))
        {
            if (_json.TryParseMessage(ref input, binder, out message) || input.Length < MessageBytes(limits))
            {
                return message is not null;
            }

            invocationId = FindId(input.Slice(0, IdWindow));
            _discarding.Add(binder, invocationId);
        }

        message = Discard(ref input, binder, invocationId);
        return message is not null;
    }

    private static string? FindId(ReadOnlySequence<byte> bytes) =>
        InvocationId().Match(Encoding.UTF8.GetString(bytes)) is { Success: true } found ? found.Groups[1].Value : null;

    // Inside a JSON string the quotes would be escaped, so the text of an argument cannot match.
    [GeneratedRegex("""
        "invocationId"\s*:\s*"([^"]*)"
        """)]
    private static partial Regex InvocationId();

    /// <summary>Consumes what has arrived of the message. At its end, gives the invocation that the hub answers with a refusal.</summary>
    private HubMessage? Discard(ref ReadOnlySequence<byte> input, IInvocationBinder binder, string? invocationId)
    {
        var end = input.PositionOf(MessageSeparator);
        var arrived = input.Slice(input.Start, end ?? input.End);
        var tail = arrived.Slice(Math.Max(arrived.Length - IdWindow, 0));
        if (end is null)
        {
            input = tail;
            return arrived.Length > IdWindow ? _ignored : null;
        }

        _discarding.Remove(binder);
        input = input.Slice(input.GetPosition(1, end.Value));
        return new InvocationMessage(invocationId ?? FindId(tail), nameof(ClassroomHub.Send), ["", new OversizedCommand()]);
    }
}

/// <summary>Stands for a command that was discarded for its size. A client cannot send it, because it is not declared.</summary>
internal sealed record OversizedCommand : SessionCommand;
