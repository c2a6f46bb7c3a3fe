using Microsoft.AspNetCore.Components;

namespace Classroom.Web;

/// <summary>Takes a table to an address, to where a register points, or to a label.</summary>
public sealed partial class GoToBar
{
    /// <summary>A compiler's output has thousands of labels, and then the name is typed.</summary>
    private const int LongestList = 300;

    private Mode _mode;
    private string _target = "";
    private string? _error;
    private bool _isStale;

    private enum Mode
    {
        Address,
        Register,
        Label,
    }

    [Parameter, EditorRequired]
    public int Length { get; set; }

    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    [Parameter]
    public bool ForMemory { get; set; }

    [Parameter, EditorRequired]
    public EventCallback<int> OnGo { get; set; }

    protected override object? Shows => (View.Program, View.Setup.Machine);

    /// <summary>On a machine whose code is outside memory, labels are instruction numbers and not memory addresses.</summary>
    private Labels Labels => Labels.Of(ForMemory && !View.Definition.Memory.HoldsCode ? ProgramImage.Empty : View.Program.Image);

    // The parent table renders at every step, which changes nothing in this bar.
    protected override bool ShouldRender()
    {
        var isStale = _isStale;
        _isStale = false;
        return isStale;
    }

    protected override void OnShownChanged()
    {
        if (_mode != Mode.Address && !Names(_mode).Contains(_target))
        {
            _mode = Names(_mode).Length > 0 ? _mode : Mode.Address;
            Restart();
        }

        Show(_error);
    }

    private string[] Names(Mode mode) => mode switch
    {
        Mode.Label => [.. Labels.All.Select(label => label.Name)],
        Mode.Register =>
        [
            .. View.Definition.Registers.Where(register => register.Role != RegisterRole.Status)
                .OrderByDescending(register => register.HoldsAddress())
                .Select(register => register.Name),
        ],
        _ => [],
    };

    private void Restart()
    {
        _target = Names(_mode).FirstOrDefault("");
        Show(error: null);
    }

    private Task Go()
    {
        var target = _target.Trim();
        var register = View.Definition.Registers.Zip(View.Machine.Registers).FirstOrDefault(pair => pair.First.Name == target);
        var address = _mode == Mode.Register ? register.Second : Notation.Read(target) ?? Labels.Find(target);
        var isThere = address >= 0 && address < Length;
        Show(isThere ? null : TableText.NoSuchAddress.With(Notation.Address(Length - 1)));
        return isThere ? OnGo.InvokeAsync((int)address!) : Task.CompletedTask;
    }

    private void Show(string? error)
    {
        _error = error;
        _isStale = true;
        StateHasChanged();
    }
}
