namespace Classroom.Web;

/// <summary>Keeps one state for as long as memory stays the same, so that a view of memory renders only when a cell changes.</summary>
internal sealed class MemorySeen
{
    private MachineState? _seen;
    private string? _machine;

    /// <summary>States of two machines cannot be compared, so a change of machine is a change of memory.</summary>
    public MachineState In(string machine, MachineState state)
    {
        _seen = _seen is null || machine != _machine || state.ChangedCells(_seen).Any() ? state : _seen;
        _machine = machine;
        return _seen;
    }
}
