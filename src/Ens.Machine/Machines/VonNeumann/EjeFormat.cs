namespace Ens.Machine.VonNeumann;

/// <summary>The assembler's output: the load address, PC, R7, and then the image.</summary>
internal sealed class EjeFormat : ImageFormat
{
    public override string Extension => ".eje";

    public static ProgramImage Load(int origin, int entry, int stack, IReadOnlyList<uint> words) =>
        origin + words.Count > VonNeumannMachine.MemorySize
            ? throw new BadInputException(new("vonneumann.image-too-large"))
            : new()
            {
                Segments = [new(origin, words)],
                Entry = entry,
                StartValues = new Dictionary<string, int> { [VonNeumannMachine.StackStart] = stack },
            };

    public override byte[] Write(ProgramImage program)
    {
        var (origin, words) = program.Segments is [var image] ? image : new Segment(0, []);
        var stack = program.StartValues.GetValueOrDefault(VonNeumannMachine.StackStart);
        return HexWords.Write([(uint)origin, (uint)program.Entry, (uint)stack, .. words]);
    }

    public override ProgramImage Read(ReadOnlySpan<byte> file) => HexWords.Read(file) is [var origin, var entry, var stack, .. var image]
        ? Load((int)origin, (int)entry, (int)stack, image)
        : throw new BadInputException(new("vonneumann.image-truncated"));
}
