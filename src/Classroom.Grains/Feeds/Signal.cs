using System.Threading.Channels;

namespace Classroom.Grains;

/// <summary>Says that something has happened since the last wait, however many times it did.</summary>
internal sealed class Signal
{
    private readonly Channel<bool> _slot = Channel.CreateBounded<bool>(1);

    public void Set() => _slot.Writer.TryWrite(true);

    public ValueTask<bool> Wait(CancellationToken cancel) => _slot.Reader.ReadAsync(cancel);
}
