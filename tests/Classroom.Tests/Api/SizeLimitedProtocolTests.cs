using System.Buffers;
using System.Text;
using Classroom.Grains;
using Classroom.Web;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Protocol;
using Microsoft.Extensions.Options;

namespace Classroom.Tests.Api;

[Trait("Area", "Security")]
public sealed class SizeLimitedProtocolTests
{
    private const string Ping = "{\"type\":6}\u001e";

    [Theory]
    [InlineData("""{"type":1,"invocationId":"7","target":"Send","arguments":["TEXT"]}""", 4_096)]
    [InlineData("""{"target":"Send","arguments":["TEXT"],"invocationId": "7","type":1}""", 4_096)]
    [InlineData("""{"target":"Send","arguments":["TEXT"],"invocationId":"7","type":1}""", 7)]
    [InlineData("""{"target":"Send","arguments":["\"invocationId\":\"1\"TEXT"],"invocationId":"7","type":1}""", 4_096)]
    public void AnOversizedMessageIsAnsweredUnderItsIdAndTheNextIsRead(string json, int bytesPerRead)
    {
        var limits = new Limits { SourceBytes = 1 };
        var protocol = new SizeLimitedProtocol(Options.Create(new JsonHubProtocolOptions()), limits);
        var sent = Encoding.UTF8.GetBytes($"{json.Replace("TEXT", new string('a', 100_000))}\u001e{Ping}");
        var binder = new NoBinder();
        List<HubMessage> read = [];

        var consumed = 0;
        for (var arrived = bytesPerRead; arrived < sent.Length + bytesPerRead; arrived += bytesPerRead)
        {
            var end = Math.Min(arrived, sent.Length);
            var input = new ReadOnlySequence<byte>(sent.AsMemory(consumed..end));
            while (protocol.TryParseMessage(ref input, binder, out var message))
            {
                read.Add(message);
            }

            consumed = end - (int)input.Length;
            Assert.InRange(input.Length, 0, SizeLimitedProtocol.MessageBytes(limits));
        }

        Assert.Equal("7", Assert.Single(read.OfType<InvocationMessage>()).InvocationId);
        Assert.IsType<PingMessage>(read[^1]);
    }

    private sealed class NoBinder : IInvocationBinder
    {
        public IReadOnlyList<Type> GetParameterTypes(string methodName) => throw new NotSupportedException();

        public Type GetReturnType(string invocationId) => throw new NotSupportedException();

        public Type GetStreamItemType(string streamId) => throw new NotSupportedException();
    }
}
