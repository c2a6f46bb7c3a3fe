using System.Globalization;

namespace Ens.Machine;

/// <summary>Turns what a search found into a <see cref="Cause"/>, in terms of the source's lines, labels and mnemonics.</summary>
internal sealed class CauseWording(MachineDefinition machine, ProgramLayout layout)
{
    private const string Return = "RET";

    private string Halt => layout.Traced.HaltInstruction;

    public Cause? Describe(Mishap mishap, Writer? writer) => mishap switch
    {
        Overwritten overwritten when writer is not null => Describe(overwritten, writer),
        Overwritten { Otherwise: { } departure } => Describe(departure, writer: null),
        Departure departure => Describe(departure, writer),
        Runaway runaway => At(
            runaway,
            CauseCodes.RunawayRecursion,
            "call",
            layout.LabelAt(runaway.Routine) ?? layout.Traced.FormatAddress(runaway.Routine),
            runaway.Depth),
        _ => null,
    };

    public Cause DescribeLoop(LoopStudy loop, ExitTestStudy? test, long step)
    {
        var head = LineAndLabel(loop.Head.Address);
        var (testLine, names) = test is null ? (0, "") : (layout.LineAt(test.Address), string.Join(", ", test.Reads.Select(NameOf)));
        var variant = test switch
        {
            null => "no-test",
            { Reads: [] } => "test",
            { ValuesChange: true } => "values-repeat",
            _ => "values-same",
        };
        Message message = new($"cause.{CauseCodes.EndlessLoop}.{variant}", head, testLine, names);
        return new(CauseCodes.EndlessLoop, layout.LineAt(loop.Lowest!.Address), step, message);
    }

    private Cause Describe(Overwritten overwritten, Writer writer)
    {
        var variant = writer.Flow is Flow.Push or Flow.Call ? "stack" : "store";
        return At(writer.Address, writer.Step, CauseCodes.OverwroteCode, variant, LineAndLabel(overwritten.Address));
    }

    private Cause Describe(Departure departure, Writer? writer)
    {
        var to = layout.Traced.FormatAddress(departure.To);
        if (departure.IsWrongReturn)
        {
            return DescribeWrongReturn(departure, writer, to);
        }

        if (layout.UseOf(departure.To) == CellUse.Data)
        {
            return DescribeRunIntoData(departure);
        }

        return departure switch
        {
            { Route: Route.Return, Call: { } call } when layout.IsInstruction(call) =>
                At(departure, CauseCodes.BadReturn, "last-call", layout.LineAt(call), departure.IsInRoutine ? Return : Halt),
            { Route: Route.Return } => At(departure, CauseCodes.BadReturn, "other", to),
            { Route: Route.Interrupt } => At(departure, CauseCodes.LeftProgram, "interrupt", to),
            { Route: Route.FallThrough, IsInRoutine: true } => At(departure, CauseCodes.LeftProgram, "routine", Return),
            { Route: Route.FallThrough } => At(departure, CauseCodes.LeftProgram, "end", Halt),
            _ => At(departure, CauseCodes.LeftProgram, "jump", to),
        };
    }

    private Cause DescribeWrongReturn(Departure departure, Writer? writer, string to) => departure switch
    {
        { Route: Route.ReturnAfterPush, Unmatched: { } push } => At(departure, CauseCodes.BadReturn, "push", to, layout.LineAt(push)),
        { Route: Route.ReturnAfterPop, Unmatched: { } pop } => At(departure, CauseCodes.BadReturn, "pop", to, layout.LineAt(pop)),
        { Route: Route.ReturnWithoutCall } => At(departure, CauseCodes.BadReturn, "no-call", to, Halt),
        _ when writer is { Flow: not Flow.Call } =>
            At(departure, CauseCodes.BadReturn, "store", to, layout.MnemonicAt(writer.Address), layout.LineAt(writer.Address)),
        _ => At(departure, CauseCodes.BadReturn, "other", to),
    };

    private Cause DescribeRunIntoData(Departure departure)
    {
        var data = LineAndLabel(layout.StartOf(departure.To));
        var from = layout.LineAt(departure.Route == Route.Return ? departure.Call ?? departure.Address : departure.Address);
        Message message = departure.Route switch
        {
            Route.Start => new("cause.ran-data.start", data),
            Route.Jump => new("cause.ran-data.jump", data, from, layout.MnemonicAt(departure.Address)),
            Route.Interrupt => new("cause.ran-data.interrupt", data, from),
            _ => new("cause.ran-data.fall", data, from, departure.IsInRoutine ? Return : Halt),
        };
        var step = departure.Route == Route.Start ? departure.Step : departure.Step + 1;
        return new(CauseCodes.RanData, layout.LineAt(departure.To), step, message);
    }

    private Cause At(Mishap mishap, string code, string variant, params ReadOnlySpan<object> arguments) =>
        At(mishap.Address, mishap.Step, code, variant, arguments);

    /// <summary>A cause at an instruction. Its text gets the mnemonic as {0}, the line as {1}, and then the arguments.</summary>
    private Cause At(int address, long step, string code, string variant, params ReadOnlySpan<object> arguments)
    {
        var line = layout.LineAt(address);
        ReadOnlySpan<object> all = [layout.MnemonicAt(address), line, .. arguments];
        return new(code, line, step, new($"cause.{code}.{variant}", all));
    }

    private string LineAndLabel(int address)
    {
        var line = layout.LineAt(address).ToString(CultureInfo.InvariantCulture);
        return layout.LabelAt(address) is { } label ? $"{line} ({label})" : line;
    }

    private string NameOf(Location location) =>
        location.IsRegister ? machine.Registers[location.Index].Name
        : layout.UseOf(location.Index) == CellUse.Data && layout.LabelAt(location.Index) is { } label ? label
        : layout.Traced.FormatCell(location.Index);
}
