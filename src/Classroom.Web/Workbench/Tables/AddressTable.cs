using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>
/// A table over a whole address space that renders only its visible rows. The browser reports how many rows fit and how far they were
/// scrolled (table.js). Each viewer has their own scroll position.
/// </summary>
public abstract class AddressTable : WorkbenchPanel
{
    private const int MostRows = 120;
    private const int MostRowsPerScroll = 10 * MostRows;

    /// <summary>Browsers cap the height of an element, so past this many rows the scroll bar is only proportional.</summary>
    private const int MostScrolledRows = 200_000;

    protected ElementReference Element { get; set; }

    /// <summary>The address at the top.</summary>
    protected int First
    {
        get => Align(Math.Clamp(field, 0, LastFirst));
        set;
    }

    /// <summary>How many whole rows are in sight.</summary>
    protected int Rows { get; private set; } = 10;

    /// <summary>How many characters fit across.</summary>
    protected int Width { get; private set; } = 40;

    /// <summary>Where the viewer last asked to go.</summary>
    protected int? Found { get; private set; }

    protected bool WasMoved { get; private set; }

    /// <summary>How many addresses there are.</summary>
    protected abstract int Length { get; }

    /// <summary>The fewest addresses that a row covers.</summary>
    protected virtual int Stride => 1;

    protected int LastFirst => Math.Max(Length - (Rows * Stride), 0);

    protected int ScrolledRows => Math.Min(LastFirst / Stride, MostScrolledRows);

    [JSInvokable]
    public void Resize(int rows, int width)
    {
        Rows = Math.Clamp(rows, 1, MostRows);
        Width = width;
        StateHasChanged();
    }

    [JSInvokable]
    public void ScrollBy(int rows) => ScrollTo(Move(First, Math.Clamp(rows, -MostRowsPerScroll, MostRowsPerScroll)));

    [JSInvokable]
    public void ScrollTo(int address)
    {
        First = address;
        WasMoved = true;
        StateHasChanged();
    }

    protected void GoTo(int address)
    {
        Found = address;
        ScrollTo(address);
    }

    /// <summary>The start of the row that holds an address.</summary>
    protected virtual int Align(int address) => address - (address % Stride);

    /// <summary>The address some rows below another, or above it.</summary>
    protected virtual int Move(int address, int rows) => address + (rows * Stride);

    protected override Task OnAfterRenderAsync(bool firstRender) => firstRender ? Attach("attachTable", Element) : Task.CompletedTask;
}
