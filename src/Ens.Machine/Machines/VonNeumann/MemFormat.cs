namespace Ens.Machine.VonNeumann;

/// <summary>The desktop simulator's bare list of words. It names no address, so it loads as a source with no header does.</summary>
internal sealed class MemFormat : ImageFormat
{
    private const int Origin = VonNeumannMachine.DefaultOrigin;

    public override string Extension => ".mem";

    public override byte[] Write(ProgramImage program) => HexWords.Write(program.Segments.SelectMany(segment => segment.Cells));

    public override ProgramImage Read(ReadOnlySpan<byte> file) => HexWords.Read(file) is [_, ..] words
        ? EjeFormat.Load(Origin, entry: Origin, (ushort)(Origin + words.Count + VonNeumannMachine.DefaultStackSize), words)
        : throw new BadInputException(new("file.empty"));
}
