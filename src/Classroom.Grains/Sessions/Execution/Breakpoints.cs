namespace Classroom.Grains;

/// <summary>Breakpoints and watchpoints. A breakpoint is tied to its line, so it survives edits and reassembly.</summary>
internal sealed class Breakpoints(SessionStore store, SessionMachine machine)
{
    private const int MostMarks = 200;

    public Marks Marks => store.Session.Value.Marks;

    public void SetLine(int line, bool on) => Replace(Marks with { Lines = Set(Marks.Lines, line, on) });

    public void SetAddress(int address, bool on)
    {
        if (!on)
        {
            int[] otherLines = [.. Marks.Lines.Where(line => AddressOf(line) != address)];
            Replace(Marks with { Lines = otherLines, Addresses = Set(Marks.Addresses, address, on) });
        }
        else if (machine.LineAt(address) is { } line && AddressOf(line) == address)
        {
            SetLine(line, on);
        }
        else
        {
            Replace(Marks with { Addresses = Set(Marks.Addresses, address, on) });
        }
    }

    public void SetCell(int address, bool on) => Replace(Marks with { Cells = Set(Marks.Cells, address, on) });

    public void FollowEdit(LineMap edit)
    {
        int[] lines = [.. Marks.Lines.Select(edit.ToEdited).OfType<int>()];
        if (!lines.SequenceEqual(Marks.Lines))
        {
            Replace(Marks with { Lines = lines });
        }
    }

    public void Replace(Marks marks)
    {
        store.Update(stored => stored with { Marks = marks });
        Arm();
    }

    /// <summary>Sets the breakpoints and watchpoints in the debugger. It accepts them even during a run.</summary>
    public void Arm()
    {
        machine.Debugger.SetBreakpoints([.. Marks.Lines.Select(AddressOf).OfType<int>().Concat(Marks.Addresses)]);
        machine.Debugger.SetWatchpoints(Marks.Cells);
    }

    public int? AddressOf(int line) => machine.Lines.AddressOf(machine.Program, line);

    private static int[] Set(IReadOnlyList<int> marks, int mark, bool on)
    {
        int[] changed = on ? [.. marks.Union([mark]).Order()] : [.. marks.Except([mark])];
        RefusedException.ThrowIf(changed.Length > MostMarks, "too-many-breakpoints", MostMarks);
        return changed;
    }
}
