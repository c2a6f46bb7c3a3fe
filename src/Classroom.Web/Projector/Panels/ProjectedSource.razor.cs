using System.Globalization;

namespace Classroom.Web;

/// <summary>Shows the lines around the latest change: the current instruction or the last edit.</summary>
public sealed partial class ProjectedSource
{
    private const string Current = "current";
    private const int Rows = 15;
    private const int Margin = 2;
    private const int RowsAbove = Rows / 3;

    private SourceText? _source;
    private (int?, long)? _position;
    private int _lineCount;
    private int _first = 1;

    protected override object Shows => (View.Source, View.CurrentLine, ErrorLine, View.Setup.Machine, IsImage ? View.Machine : null);

    private int? ErrorLine => View.Problems.FirstError()?.Line;

    private bool IsImage => View.ShowsImage();

    /// <summary>
    /// The first line to show. It does not change while the line is inside the margins, so that a short loop does not scroll.
    /// </summary>
    internal static int Scrolled(int first, int line, int lineCount) => Math.Clamp(
        line >= first + Margin && line < first + Rows - Margin ? first : line - RowsAbove,
        1,
        Math.Max(lineCount - Rows + 1, 1));

    protected override void OnInitialized() => Scroll();

    protected override void OnShownChanged()
    {
        Scroll();
        StateHasChanged();
    }

    private void Scroll()
    {
        var (text, position) = (View.Source.Text, (View.CurrentLine, View.Machine.Step));
        var edit = _source is null ? null : View.Source.EditFrom(_source);
        _lineCount = _source is null || edit is not null ? text.AsSpan().Count('\n') + 1 : _lineCount;
        var line = edit is not null ? text.AsSpan(0, edit.Start).Count('\n') + 1
            : _source is null ? ErrorLine ?? View.CurrentLine
            : position != _position ? View.CurrentLine
            : null;
        _source = View.Source;
        _position = position;
        _first = line is null ? _first : Scrolled(_first, line.Value, _lineCount);
    }

    private List<(string Label, string Text, string? Mark)> SourceLines()
    {
        List<(string, string, string?)> lines = [];
        var (number, current, error) = (0, View.CurrentLine, ErrorLine);
        foreach (var range in View.Source.Text.AsSpan().Split('\n'))
        {
            if (++number >= _first + Rows)
            {
                break;
            }

            if (number >= _first)
            {
                var mark = number == error ? "wrong" : number == current ? Current : null;
                lines.Add((number.ToString(CultureInfo.InvariantCulture), View.Source.Text[range], mark));
            }
        }

        return lines;
    }

    private IEnumerable<(string Label, string Text, string? Mark)> Disassembly()
    {
        var address = View.Machine.Pc;
        for (var row = 0; row < Rows && address >= 0 && address < View.Definition.Memory.Cells; row++)
        {
            var (text, length) = View.Definition.Disassemble(View.Program.Image, View.Machine.Read, address, hexadecimal: false);
            yield return (new Notation(View.Definition, new()).Address(address), text ?? "?", row == 0 ? Current : null);
            address += length;
        }
    }
}
