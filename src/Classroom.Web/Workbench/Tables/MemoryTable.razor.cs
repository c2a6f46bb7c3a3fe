using System.Numerics;
using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

public sealed partial class MemoryTable
{
    private const int MostColumns = 16;
    private const int MarkerWidth = 10;
    private const int CellPadding = 2;

    private EventCallback<int> _goTo;
    private (string Name, uint Address)[] _pointers = [];
    private (uint Now, uint Old)[] _cells = [];
    private ProgramImage? _placedFor;

    /// <summary>True for the second of two tables, which scrolls only by its own controls.</summary>
    [Parameter]
    public bool IsSecond { get; set; }

    protected override int Length => View.Definition.Memory.Cells;

    protected override int Stride =>
        Preferences.GroupMemory ? 1 << BitOperations.Log2((uint)Math.Clamp(CellsAcross, 1, MostColumns)) : 1;

    /// <summary>A step that changes no visible cell causes no render.</summary>
    protected override object? Shows
    {
        get
        {
            LookAgain();
            return (_cells, _pointers, View.Program, View.Marks, View.Gesture.Pointing, View.Setup.Machine);
        }
    }

    private int CellsAcross => (Width - MarkerWidth - Notation.AddressWidth) / (Notation.CellWidth + CellPadding);

    private string Title => IsSecond ? TableText.SecondMemory : PanelText.Memory;

    /// <summary>The address after the last in sight, counting a row that shows only in part.</summary>
    private int End => Math.Min(First + ((Rows + 1) * Stride), Length);

    public override void Dispose()
    {
        Viewpoint.CellWanted -= GoTo;
        base.Dispose();
    }

    protected override void OnInitialized()
    {
        base.OnInitialized();
        _goTo = EventCallback.Factory.Create<int>(this, GoTo);
        if (!IsSecond)
        {
            Viewpoint.CellWanted += GoTo;
        }
    }

    // Scrolling and the viewer's choices also change what is in sight.
    protected override bool ShouldRender()
    {
        LookAgain();
        return true;
    }

    private static string? Letter(RegionKind? region) => region switch { RegionKind.Code => "C", RegionKind.Data => "D", _ => null };

    private static void Keep<T>(ref T[] kept, T[] seen) => kept = seen.AsSpan().SequenceEqual(kept) ? kept : seen;

    private void LookAgain()
    {
        StartAtTheData();
        var (first, end, machine, before) = (First, End, View.Machine, Session.Before);
        var holdsCode = View.Definition.Memory.HoldsCode;
        Keep(ref _cells, [.. Enumerable.Range(first, end - first).Select(address => (machine.Read(address), before.Read(address)))]);
        Keep(ref _pointers,
        [
            .. View.Definition.Registers.Zip(machine.Registers)
                .Where(pair => pair.First.HoldsAddress() && (holdsCode || pair.First.Role != RegisterRole.ProgramCounter))
                .Where(pair => pair.Second >= first && pair.Second < end)
                .OrderBy(pair => pair.First.Role)
                .Select(pair => (pair.First.Name, pair.Second)),
        ]);
    }

    /// <summary>Until the viewer goes elsewhere, the table opens where a program's changes are most likely to be.</summary>
    private void StartAtTheData()
    {
        var program = View.Program.Image;
        if (!WasMoved && !ReferenceEquals(program, _placedFor))
        {
            _placedFor = program;
            var data = ProgramMap.Of(program).Regions.Where(region => region.Kind == RegionKind.Data).Select(region => region.Start);
            First = IsSecond ? Length : data.FirstOrDefault(View.Definition.Memory.HoldsCode ? program.Entry : 0);
        }
    }

    private string? PointersIn(int start, int count)
    {
        var names = _pointers.Where(pointer => pointer.Address >= start && pointer.Address < start + count).Select(pointer => pointer.Name);
        return string.Join(' ', names) is { Length: > 0 } list ? $"{list} ▸" : null;
    }
}
