using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

/// <summary>Shows the lines around the latest change: the current instruction, an edit, a cause, or what staff point at.</summary>
public sealed partial class ProjectedSource
{
    internal const int NormalRows = 15;

    private const string Current = "current";
    private const int Margin = 2;

    private readonly ImageListing _listing = new();
    private SourceText? _source;
    private (int?, long)? _position;
    private int? _pointed;
    private int? _causeLine;
    private int _lineCount;
    private int _followed = 1;
    private int _first = 1;

    /// <summary>How many lines fit.</summary>
    [Parameter]
    public int Rows { get; set; } = NormalRows;

    protected override object Shows =>
        (View.Source, View.CurrentLine, WrongLine, View.Gesture.Pointing, View.Setup.Machine, IsImage ? View.Machine : null);

    private int? WrongLine => View.Problems.FirstError()?.Line ?? View.Run.Cause?.Line;

    private int? PointedLine => View.Gesture.Pointing is { Target: PointTarget.Line } pointing ? pointing.At : null;

    private bool IsImage => View.ShowsImage();

    /// <summary>
    /// The first line to show. It does not change while the line is inside the margins, so that a short loop does not scroll.
    /// </summary>
    internal static int Scrolled(int first, int line, int lineCount, int rows = NormalRows) => Math.Clamp(
        line >= first + Margin && line < first + rows - Margin ? first : line - (rows / 3),
        1,
        Math.Max(lineCount - rows + 1, 1));

    protected override void OnParametersSet() => Scroll();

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
            : _source is null ? PointedLine ?? WrongLine ?? View.CurrentLine
            : PointedLine != _pointed ? PointedLine ?? View.CurrentLine
            : View.Run.Cause is { } cause && cause.Line != _causeLine ? cause.Line
            : position != _position ? View.CurrentLine
            : null;
        _source = View.Source;
        _position = position;
        _pointed = PointedLine;
        _causeLine = View.Run.Cause?.Line;
        _followed = line ?? _followed;
        _first = Scrolled(_first, _followed, _lineCount, Rows);
    }

    private List<Line> SourceLines()
    {
        List<Line> lines = [];
        var (number, current, wrong) = (0, View.CurrentLine, WrongLine);
        foreach (var range in View.Source.Text.AsSpan().Split('\n'))
        {
            if (++number >= _first + Rows)
            {
                break;
            }

            if (number >= _first)
            {
                var mark = number == wrong ? "wrong" : number == current ? Current : null;
                lines.Add(new(Notation.Plain(number), View.Source.Text[range], mark, IsPointed: number == PointedLine));
            }
        }

        return lines;
    }

    private IEnumerable<Line> ImageLines()
    {
        var notation = new Notation(View.Definition, new());
        var current = View.Run.Fault?.Address ?? View.Run.HaltedAt ?? View.Machine.Pc;
        foreach (var (address, (text, length)) in _listing.Around(View, current, Rows))
        {
            int[] addresses = [.. Enumerable.Range(address, length)];
            var cells = addresses.Select(cell => Notation.Hexadecimal(View.Machine.Read(cell), View.Definition.Memory.CellBits));
            yield return new(
                notation.Address(address),
                text ?? ProjectorText.Data.With(notation.Cell(View.Machine.Read(address))),
                Mark: address == current ? Current : null,
                IsPointed: addresses.Any(cell => View.PointerAt(PointTarget.Cell, cell) is not null),
                Cells: View.Definition.Memory.HoldsCode ? string.Join(' ', cells.Select(cell => cell["0x".Length..])) : null);
        }
    }

    /// <param name="Cells">What memory holds there, in hexadecimal. In an image, data can look like an instruction.</param>
    private sealed record Line(string Label, string Text, string? Mark, bool IsPointed, string? Cells = null);
}
