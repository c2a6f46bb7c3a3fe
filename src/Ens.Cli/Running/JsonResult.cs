using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Ens.Cli;

/// <summary>The object that <c>ens run --json</c> prints. It has the same keys whatever the status.</summary>
internal static class JsonResult
{
    public static void Write(TextWriter target, LoadedProgram program, RunStatus status, HeadlessRun? run, string output, Dump[] dumps)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        json.WriteStartObject();
        json.WriteString("machine", program.Machine.Id);
        json.WriteString("status", JsonNamingPolicy.KebabCaseLower.ConvertName(status.ToString()));
        json.WriteString("fault", run?.Fault?.Name());
        json.WriteString("output", output);
        json.WriteNumber("steps", run?.Cpu.Steps ?? 0);
        WriteState(json, program.Machine, run?.Cpu, dumps);
        WriteDiagnostics(json, program.Assembly.Diagnostics);
        WriteNotices(json, program, run?.Notices ?? []);
        json.WriteEndObject();
        json.Flush();
        target.WriteLine(Encoding.UTF8.GetString(buffer.WrittenSpan));
    }

    private static void WriteState(Utf8JsonWriter json, MachineDefinition machine, Cpu? cpu, Dump[] dumps)
    {
        json.WriteStartObject("registers");
        for (var i = 0; cpu is not null && i < machine.Registers.Count; i++)
        {
            json.WriteNumber(machine.Registers[i].Name, cpu.GetRegister(i));
        }

        json.WriteEndObject();
        json.WriteStartObject("flags");
        for (var i = 0; cpu is not null && i < machine.Flags.Count; i++)
        {
            json.WriteNumber(machine.Flags[i], cpu.GetFlag(i) ? 1 : 0);
        }

        json.WriteEndObject();
        json.WriteStartObject("memory");
        if (cpu is not null && dumps.Length > 0)
        {
            WriteDumps(json, cpu.Memory, dumps);
        }

        json.WriteEndObject();
    }

    // The start address is the key, so of two dumps that share one, the longer stands for both.
    private static void WriteDumps(Utf8JsonWriter json, PagedMemory memory, Dump[] dumps)
    {
        foreach (var dump in dumps.GroupBy(dump => dump.Start).Select(same => same.MaxBy(dump => dump.Count)!))
        {
            json.WriteStartArray(dump.Start.ToString(CultureInfo.InvariantCulture));
            foreach (var cell in dump.Read(memory))
            {
                json.WriteNumberValue(cell);
            }

            json.WriteEndArray();
        }
    }

    private static void WriteDiagnostics(Utf8JsonWriter json, IReadOnlyList<Diagnostic> diagnostics)
    {
        json.WriteStartArray("diagnostics");
        foreach (var (severity, line, column, _, message) in diagnostics)
        {
            json.WriteStartObject();
            json.WriteString("severity", severity == Severity.Error ? "error" : "warning");
            json.WriteNumber("line", line);
            json.WriteNumber("column", column);
            WriteMessage(json, message);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteNotices(Utf8JsonWriter json, LoadedProgram program, List<Notice> notices)
    {
        json.WriteStartArray("notices");
        foreach (var (address, message) in notices)
        {
            json.WriteStartObject();
            json.WriteNumber("address", address);
            if (program.LineOf(address) is { } line)
            {
                json.WriteNumber("line", line);
            }

            WriteMessage(json, message);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteMessage(Utf8JsonWriter json, Message message)
    {
        json.WriteString("code", message.Code);
        json.WriteString("message", message.ToString());
    }
}
