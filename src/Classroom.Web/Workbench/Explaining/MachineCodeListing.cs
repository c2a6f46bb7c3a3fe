using System.Text.Json;

namespace Classroom.Web;

/// <summary>The address and the first cells of each line of the loaded program, as the JSON that <c>listing.js</c> takes.</summary>
internal sealed class MachineCodeListing
{
    private const int CellsShown = 3;

    private (LoadedProgram? Program, string Machine, bool HexAddresses) _madeFor;
    private string _json = "";

    /// <summary>The listing is made again only when the program or the format of addresses has changed.</summary>
    public string Of(SessionView view, Preferences preferences)
    {
        var wanted = (view.Program, view.Setup.Machine, preferences.HexAddresses);
        if (_madeFor != wanted)
        {
            _madeFor = wanted;
            var lines = Lines(view.Definition, view.Program.Image, new(view.Definition, preferences));
            _json = JsonSerializer.Serialize(new { view.Program.Revision, Lines = lines }, JsonSerializerOptions.Web);
        }

        return _json;
    }

    private static Dictionary<int, string> Lines(MachineDefinition machine, ProgramImage program, Notation notation)
    {
        var loaded = new Dictionary<int, uint>();
        foreach (var (start, cells) in program.Segments)
        {
            foreach (var (index, cell) in cells.Index())
            {
                loaded[start + index] = cell;
            }
        }

        var width = program.Statements.Select(statement => notation.Address(statement.Address).Length).DefaultIfEmpty().Max();
        return program.Statements.DistinctBy(statement => statement.Line).ToDictionary(statement => statement.Line, statement =>
        {
            var cells = string.Concat(Enumerable.Range(statement.Address, Math.Min(statement.Length, CellsShown))
                .TakeWhile(loaded.ContainsKey)
                .Select(address => " " + Notation.Hexadecimal(loaded[address], machine.Memory.CellBits)["0x".Length..]));
            var more = cells.Length > 0 && statement.Length > CellsShown ? "…" : "";
            return $"{notation.Address(statement.Address).PadLeft(width)}:{cells}{more}";
        });
    }
}
