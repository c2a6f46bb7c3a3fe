namespace Classroom.Web;

/// <summary>The instructions of a program that has no source. It scrolls only when the current one nears the end of the rows.</summary>
internal sealed class ImageListing
{
    private const int RowsKeptBelow = 2;

    // Decoding that starts inside an instruction falls into step after a few, so it starts well before the rows that are shown.
    private const int CellsDecodedBefore = 64;

    private ProgramImage? _program;
    private int _first;

    /// <summary>A cell that starts no instruction has a row of its own, with no text.</summary>
    public List<(int Address, DecodedInstruction Instruction)> Around(SessionView view, int current, int rows)
    {
        var program = view.Program.Image;
        var shown = From(_first).Take(rows).ToList();
        if (!ReferenceEquals(program, _program) || !shown.Take(rows - RowsKeptBelow).Any(row => row.Address == current))
        {
            var loadedFrom = program.Segments.Select(segment => segment.Start).Where(start => start <= current).DefaultIfEmpty().Max();
            var above = From(Math.Max(loadedFrom, current - CellsDecodedBefore)).TakeWhile(row => row.Address < current);
            _first = above.TakeLast(rows / 3).Select(row => row.Address).FirstOrDefault(Math.Max(current, 0));
            _program = program;
            shown = [.. From(_first).Take(rows)];
        }

        return shown;

        IEnumerable<(int Address, DecodedInstruction Instruction)> From(int address)
        {
            while (address < view.Definition.Memory.Cells)
            {
                var decoded = view.Definition.Disassemble(program, view.Machine.Read, address, hexadecimal: false);

                // Instructions are known to start at these two addresses, so whatever would run into one is data.
                var isData = Enumerable.Range(address + 1, decoded.Length - 1).Any(cell => cell == current || cell == program.Entry);
                yield return (address, isData ? new(Text: null, Length: 1) : decoded);
                address += isData ? 1 : decoded.Length;
            }
        }
    }
}
