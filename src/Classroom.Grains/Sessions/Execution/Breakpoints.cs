namespace Classroom.Grains;

/// <summary>Breakpoints and watchpoints. A breakpoint is tied to its line, so it survives edits and reassembly.</summary>
internal sealed class Breakpoints(SessionStore store, Bench bench)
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
        else if (bench.LineAt(address) is { } line && AddressOf(line) == address)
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

    /// <summary>Hands the marks to the debugger, which takes them even in the middle of a run.</summary>
    public void Arm()
    {
        bench.Debugger.SetBreakpoints([.. Marks.Lines.Select(AddressOf).OfType<int>().Concat(Marks.Addresses)]);
        bench.Debugger.SetWatchpoints(Marks.Cells);
    }

    public int? AddressOf(int line) => bench.Lines.AddressOf(bench.Program, line);

    private static int[] Set(IReadOnlyList<int> marks, int mark, bool on)
    {
        int[] changed = on ? [.. marks.Union([mark]).Order()] : [.. marks.Except([mark])];
        RefusedException.ThrowIf(changed.Length > MostMarks, "too-many-breakpoints", MostMarks);
        return changed;
    }
}
