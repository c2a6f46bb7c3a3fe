using System.Globalization;
using Ens.Machine.Mv2021;
using static System.FormattableString;

namespace Ens.Cli;

/// <summary>The screens of <c>mvx</c>. The course specifies their wording, so it is Spanish in every language.</summary>
internal sealed class MvDebugger(Mv2021Cpu cpu, Terminal terminal)
{
    private const string ClearScreen = "\e[2J\e[H";
    private const int PanelLines = 10;

    public bool Prompts { get; init; }

    public bool Clears { get; init; }

    public bool ShowsPanel { get; init; }

    public RunStatus Run()
    {
        Redraw();
        var unlimited = RunUntil(long.MaxValue);
        for (var stepping = false; ; terminal.Out.Flush())
        {
            var status = stepping ? RunUntil(cpu.Steps + 1).RunToEnd() : unlimited.RunSlice();
            if ((cpu.MetBreakpoint || status == RunStatus.StepLimit) && (Prompts || ShowsPanel))
            {
                Redraw();
                stepping = Prompts && AskToStep();
            }

            if (status is not (null or RunStatus.StepLimit))
            {
                return status.Value;
            }
        }
    }

    private HeadlessRun RunUntil(long step) => new(cpu, terminal.In, terminal.Out, step);

    private void Redraw()
    {
        terminal.Out.Write(Clears ? ClearScreen : "");
        if (ShowsPanel)
        {
            ShowCode();
            ShowRegisters();
        }
    }

    /// <summary>Takes commands until one lets the program go on; true when that is for a single instruction.</summary>
    private bool AskToStep()
    {
        while (true)
        {
            terminal.Out.Write(Invariant($"[{cpu.Pc:D4}] cmd: "));
            terminal.Out.Flush();
            switch (terminal.In.ReadLine()?.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
            {
                case null or []:
                    return false;
                case ["p" or "P"]:
                    return true;
                case { Length: <= 2 } words when Address(words[0]) is { } first && Address(words[^1]) is { } last:
                    ShowCells(first, Math.Min(last, cpu.Memory.Cells - 1));
                    break;
            }
        }
    }

    private static int? Address(string word) =>
        int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var address) ? address : null;

    private void ShowCells(int first, int last)
    {
        for (var address = first; address <= last; address++)
        {
            var cell = cpu.Memory.Read(address);
            terminal.Out.WriteLine(Invariant($"[{address:D4}]: {cell >> 16:X4} {cell & 0xFFFF:X4} {(int)cell}"));
        }
    }

    private void ShowCode()
    {
        terminal.Out.WriteLine("Código:");
        var end = Math.Clamp(cpu.RegisterByCode(Register.Ds), 0, cpu.Memory.Cells);
        var start = Math.Max(0, Math.Min(cpu.Pc - (PanelLines / 2), end - PanelLines));
        for (var address = start; address < Math.Min(start + PanelLines, end); address++)
        {
            var word = cpu.Memory.Read(address);
            var mark = address == cpu.Pc ? '>' : ' ';
            terminal.Out.WriteLine($"{mark}{MvListing.Cell(address, word)}{address + 1,3}: {Disassemble(word)}");
        }
    }

    private static string Disassemble(uint word)
    {
        var instruction = Instruction.Decode(word, out _);
        return instruction.Operation == Operation.Invalid ? "???" : instruction.FormatOperands(hexadecimal: false) switch
        {
            [var a, var b] => $"{instruction.Row.Mnemonic,-4}{a,9}, {b}",
            [var a] => $"{instruction.Row.Mnemonic,-4}{a,9}",
            _ => instruction.Row.Mnemonic,
        };
    }

    private void ShowRegisters()
    {
        terminal.Out.WriteLine("Registros:");
        var entries = Register.Names.Select((name, code) =>
            name is null ? $"{"",16} |" : Invariant($"{name} = {cpu.RegisterByCode(code),11} |"));
        foreach (var row in entries.Chunk(4))
        {
            terminal.Out.WriteLine(string.Join(' ', row));
        }
    }
}
