using System.Globalization;

namespace Ens.Cli;

/// <summary>The object that <c>ens run --json</c> prints. It has the same keys whatever the status.</summary>
internal static class JsonResult
{
    public static void Write(
        TextWriter target, LoadedProgram program, RunStatus status, HeadlessRun? run, string output, Dump[] dumps, Message[] notes)
    {
        var (machine, cpu) = (program.Machine, run?.Cpu);
        JsonObjectWriter.Write(target, json =>
        {
            json.Text("machine", machine.Id);
            json.Text("status", Name(status));
            json.Text("fault", run?.Fault?.Name());
            RunCause.Write(json, RunCause.Find(program, run, status));
            json.Text("output", output);
            json.Number("steps", cpu?.Steps ?? 0);
            json.Object("registers", registers => WriteRegisters(registers, machine, cpu));
            json.Object("flags", flags => WriteFlags(flags, machine, cpu));
            json.Object("memory", memory => WriteDumps(memory, dumps, cpu));
            json.Objects("diagnostics", program.Assembly.Diagnostics, WriteDiagnostic);
            json.Objects("notices", Notices(program, run, notes), WriteNotice);
        });
        target.WriteLine();
    }

    private static string Name(RunStatus status) => status switch
    {
        RunStatus.Halted => "halted",
        RunStatus.AssemblyError => "assembly-error",
        RunStatus.Fault => "fault",
        RunStatus.StepLimit => "step-limit",
        _ => "needs-input",
    };

    private static void WriteRegisters(JsonObjectWriter json, MachineDefinition machine, Cpu? cpu)
    {
        for (var i = 0; cpu is not null && i < machine.Registers.Count; i++)
        {
            json.Number(machine.Registers[i].Name, cpu.GetRegister(i));
        }
    }

    private static void WriteFlags(JsonObjectWriter json, MachineDefinition machine, Cpu? cpu)
    {
        for (var i = 0; cpu is not null && i < machine.Flags.Count; i++)
        {
            json.Number(machine.Flags[i], cpu.GetFlag(i) ? 1 : 0);
        }
    }

    // The start address is the key, so only the longest of the dumps that share one is written.
    private static void WriteDumps(JsonObjectWriter json, Dump[] dumps, Cpu? cpu)
    {
        for (var i = 0; cpu is not null && i < dumps.Length; i++)
        {
            var dump = dumps[i];
            if (Array.IndexOf(dumps, dump) == i && !Array.Exists(dumps, other => other.Start == dump.Start && other.Count > dump.Count))
            {
                json.Numbers(dump.Start.ToString(CultureInfo.InvariantCulture), dump.Read(cpu.Memory));
            }
        }
    }

    private static void WriteDiagnostic(JsonObjectWriter json, Diagnostic diagnostic)
    {
        json.Text("severity", diagnostic.Severity == Severity.Error ? "error" : "warning");
        json.Number("line", diagnostic.Line);
        json.Number("column", diagnostic.Column);
        WriteMessage(json, diagnostic.Message);
        if (diagnostic.Fix is { } fix)
        {
            json.Object("fix", edit =>
            {
                edit.Number("column", fix.Column);
                edit.Number("length", fix.Length);
                edit.Text("text", fix.Text);
            });
        }
    }

    // Every notice has an address, because scripts read it. For a note on the whole file it is 0.
    private static PlacedNotice[] Notices(LoadedProgram program, HeadlessRun? run, Message[] notes) =>
    [
        .. program.Assembly.Notices.Select(notice => new PlacedNotice(program.AddressOf(notice.Line), notice.Line, notice.Message)),
        .. (run?.Notices ?? []).Select(notice => new PlacedNotice(notice.Address, program.LineOf(notice.Address), notice.Message)),
        .. notes.Select(note => new PlacedNotice(Address: 0, Line: null, note)),
    ];

    private static void WriteNotice(JsonObjectWriter json, PlacedNotice notice)
    {
        json.Number("address", notice.Address);
        if (notice.Line is { } line)
        {
            json.Number("line", line);
        }

        WriteMessage(json, notice.Message);
    }

    private static void WriteMessage(JsonObjectWriter json, Message message)
    {
        json.Text("code", message.Code);
        json.Text("message", message.ToString());
    }

    private sealed record PlacedNotice(int Address, int? Line, Message Message);
}
