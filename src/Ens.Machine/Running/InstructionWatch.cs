namespace Ens.Machine;

/// <summary>
/// Runs a CPU one instruction at a time and notes which ones complete. It reads each from memory just before it runs,
/// so an instruction that was written as data, or by the program itself, counts like any other.
/// </summary>
/// <param name="forbidden">The name to report for each forbidden mnemonic.</param>
/// <param name="notYetRun">Required mnemonics. Each is removed when it runs.</param>
internal sealed class InstructionWatch(IReadOnlyDictionary<string, string> forbidden, Dictionary<string, string> notYetRun)
{
    // Single steps cost many times more than the fast loop, so a slice has fewer of them and takes about as long.
    private const int MostSteps = 4096;

    // The caller limits and drains the output, but only between slices.
    private const int MostOutput = 8192;

    public (string Mnemonic, int Address)? FirstForbidden { get; private set; }

    /// <summary>False once no further instruction can change the verdict, so that the rest can run at full speed.</summary>
    public bool IsNeeded => notYetRun.Count > 0 || (forbidden.Count > 0 && FirstForbidden is null);

    /// <summary>Does what <see cref="Cpu.Run"/> does with no breakpoints, but may use less of the budget.</summary>
    public StopReason Run(Cpu cpu, int budget)
    {
        var end = cpu.Steps + Math.Min(budget, MostSteps);
        while (true)
        {
            var mnemonic = cpu.NextMnemonic;
            var address = cpu.Pc;
            var before = cpu.Steps;
            var reason = cpu.Run(Math.Min(budget, 1), AddressSet.Empty);
            if (cpu.Steps == before)
            {
                return reason;
            }

            if (mnemonic is not null)
            {
                Note(mnemonic, address);
            }

            if (reason != StopReason.Budget || cpu.Steps >= end || cpu.Output.Length > MostOutput)
            {
                return reason;
            }
        }
    }

    private void Note(string mnemonic, int address)
    {
        notYetRun.Remove(mnemonic);
        if (FirstForbidden is null && forbidden.TryGetValue(mnemonic, out var name))
        {
            FirstForbidden = (name, address);
        }
    }
}
