namespace Ens.Machine;

/// <summary>
/// A stretch of a run outside the program's instructions. Many are harmless: a program may slide through a gap or a few
/// zeros, or run code that it has generated.
/// </summary>
internal sealed class Excursion(Departure departure, Mishap mishap, bool entersWrittenCells)
{
    public Departure Departure => departure;

    /// <summary>What to report: the departure, or the overwriting that led to it.</summary>
    public Mishap Mishap => mishap;

    /// <summary>Whether it has run empty memory above the program, where nothing can lead back but chance or wrapping round.</summary>
    public bool RanPastProgram { get; set; }

    /// <summary>False while it has only been in the middle of instructions.</summary>
    public bool LeftCode { get; set; }

    /// <summary>Whether the program jumped to cells that it had written, and has stayed in them.</summary>
    public bool RunsGeneratedCode => entersWrittenCells && departure.Route == Route.Jump && !RanPastProgram;

    /// <summary>A jump into the middle of an instruction is not reported unless the run goes on to leave the code.</summary>
    public bool IsReportable => LeftCode || departure.IsWrongReturn || mishap is Overwritten;

    /// <summary>Whether it still explains a bad end after coming back to the instruction at <paramref name="address"/>.</summary>
    public bool IsDecisive(int address, ProgramLayout layout, bool isFirstInstruction, bool isUncalledRoutine)
    {
        if (RanPastProgram)
        {
            return true;
        }

        var isAimed = entersWrittenCells || layout.LabelAt(departure.To) is not null;
        var restarts = isFirstInstruction || address == layout.LowestInstruction;
        return departure.Route switch
        {
            Route.Start => false,
            Route.Jump or Route.Interrupt => !isAimed && restarts,
            Route.FallThrough or Route.Return => restarts || isUncalledRoutine,

            // A routine may skip the data after its call by changing its return address, and land on a zero there.
            Route.ReturnAddressReplaced or Route.ReturnUnexplained => restarts,
            _ => restarts || !isAimed,
        };
    }
}
