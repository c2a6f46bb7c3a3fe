using System.Globalization;

namespace Ens.Cli;

/// <summary>The object that <c>ens run --json</c> prints. It has the same keys whatever the status.</summary>
internal static class JsonResult
{
    public static void Write(TextWriter target, LoadedProgram program, RunStatus status, HeadlessRun? run, string output, Dump[] dumps)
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
            json.Objects("notices", run?.Notices ?? [], (item, notice) => WriteNotice(item, notice, program.LineOf(notice.Address)));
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

    // The start address is the key, so of the dumps that share one, the longest stands for all.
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
    }

    private static void WriteNotice(JsonObjectWriter json, Notice notice, int? line)
    {
        json.Number("address", notice.Address);
        if (line is not null)
        {
            json.Number("line", line.Value);
        }

        WriteMessage(json, notice.Message);
    }

    private static void WriteMessage(JsonObjectWriter json, Message message)
    {
        json.Text("code", message.Code);
        json.Text("message", message.ToString());
    }
}
