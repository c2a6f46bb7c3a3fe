namespace Ens.Machine;

/// <summary>
/// A stretch of a run outside the program's instructions. Many are harmless: a program may slide through a gap or a few
/// zeros, or run code that it has generated.
/// </summary>
/// <param name="departure">How it began.</param>
/// <param name="mishap">What to report: the departure, or the overwriting that led to it.</param>
/// <param name="entersWrittenCells">Whether its first cell was written during the run.</param>
/// <param name="isNamedInSource">Whether its first address has a label, or is the start address written as a jump's operand.</param>
internal sealed class Excursion(Departure departure, Mishap mishap, bool entersWrittenCells, bool isNamedInSource)
{
    // A zero is a NOP, so generated code may contain a few.
    private const int MostNopsInGeneratedCode = 64;

    public Departure Departure => departure;

    public Mishap Mishap => mishap;

    /// <summary>How many zero cells above the program it has run.</summary>
    public long BlanksPastProgram { get; set; }

    /// <summary>Whether it is in the empty memory above the program, from which only chance or wrapping round leads back.</summary>
    public bool RanPastProgram => BlanksPastProgram > (entersWrittenCells && departure.Route == Route.Jump ? MostNopsInGeneratedCode : 0);

    /// <summary>False while it has only been in the middle of instructions.</summary>
    public bool LeftCode { get; set; }

    /// <summary>Whether the program jumped to cells that it had written, and has stayed in them.</summary>
    public bool RunsGeneratedCode => entersWrittenCells && departure.Route == Route.Jump && !RanPastProgram;

    /// <summary>A jump into the middle of an instruction is not reported unless the run goes on to leave the code.</summary>
    public bool IsReportable => LeftCode || departure.IsWrongReturn || mishap is Overwritten;

    /// <summary>Whether it still explains a bad end although the run has come back to an instruction.</summary>
    /// <param name="restarts">Whether that instruction is the program's first.</param>
    /// <param name="isUncalledRoutine">Whether it starts a routine, and no call is under way.</param>
    public bool IsDecisive(bool restarts, bool isUncalledRoutine)
    {
        var isAimed = entersWrittenCells || isNamedInSource;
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
