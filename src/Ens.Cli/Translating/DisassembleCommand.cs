using System.CommandLine;
using System.Globalization;

namespace Ens.Cli;

/// <summary><c>ens disasm</c>: lists a program as the machine sees it, an address, its cells and their meaning on each line.</summary>
internal sealed class DisassembleCommand : ProgramCommand
{
    private const int CellsWidth = 16;

    // An image does not say where its program ends, so this many zeros in a row are taken for unused memory.
    private const int Gap = 16;

    private readonly Terminal _terminal;
    private readonly Option<bool> _hexadecimal = new("--hex") { Description = TranslateText.Hexadecimal };

    public DisassembleCommand(Terminal terminal)
        : base("disasm", TranslateText.Disassemble)
    {
        _terminal = terminal;
        Add(_hexadecimal);
    }

    protected override int Execute(ParseResult parsed, LoadedProgram program)
    {
        program.ReportDiagnostics(_terminal);
        if (program.Image is not { } image)
        {
            return ExitCode.AssemblyError;
        }

        var (machine, hexadecimal) = (program.Machine, parsed.GetValue(_hexadecimal));
        var memory = new PagedMemory<uint>(machine.Memory.Cells);
        memory.Load(image);
        uint Read(int address) => memory[address % memory.Cells];

        var next = 0;
        foreach (var start in image.Statements.Count > 0 ? Instructions(image) : UsedAddresses(image))
        {
            if (start >= next)
            {
                var (text, length) = machine.Disassemble(image, Read, start, hexadecimal);
                var cells = Enumerable.Range(start, length)
                    .Select(address => Read(address).ToString($"X{machine.Memory.CellBits / 4}", CultureInfo.InvariantCulture));
                var place = start.ToString(hexadecimal ? "X4" : "D5", CultureInfo.InvariantCulture);
                var column = machine.Memory.HoldsCode ? $"{string.Join(' ', cells)} ".PadRight(CellsWidth) : "";
                _terminal.Out.WriteLine($"{place}  {column}{text ?? "?"}");
                next = start + length;
            }
        }

        return ExitCode.Success;
    }

    private static IEnumerable<int> Instructions(ProgramImage image) =>
        image.Statements.Where(statement => statement.IsCode).Select(statement => statement.Address).Order();

    private static IEnumerable<int> UsedAddresses(ProgramImage image)
    {
        foreach (var (start, cells) in image.Segments.OrderBy(segment => segment.Start))
        {
            for (var i = 0; i < cells.Count;)
            {
                var zeros = cells.Skip(i).TakeWhile(cell => cell == 0).Count();
                var end = i + Math.Max(zeros, 1);
                for (i = zeros >= Gap ? end : i; i < end; i++)
                {
                    yield return start + i;
                }
            }
        }
    }
}
