namespace Ens.Machine;

/// <summary>What the source put at a code address.</summary>
internal enum CellUse : byte
{
    Nothing,

    /// <summary>The first cell of an instruction.</summary>
    Instruction,

    /// <summary>A later cell of an instruction.</summary>
    Operand,

    Data,
}

/// <summary>A program as it was loaded, in tables that can be read after every step.</summary>
internal sealed class ProgramLayout
{
    private readonly MachineDefinition _machine;
    private readonly ProgramImage _program;
    private readonly Cpu _loaded;
    private readonly CellUse[] _uses;
    private readonly int[] _lines;
    private readonly Dictionary<int, string> _labels = [];

    public ProgramLayout(RecordedRun run)
    {
        (_machine, _program) = (run.Machine, run.Program);
        _loaded = run.NewCpu();
        CodeIsInMemory = _machine.Memory.HoldsCode;
        StackIsInMemory = CodeIsInMemory && _machine.Registers.Any(register => register.Role == RegisterRole.StackPointer);
        foreach (var statement in _program.Statements)
        {
            End = Math.Max(End, statement.Address + statement.Length);
        }

        _uses = new CellUse[End];
        _lines = new int[End];
        foreach (var (line, address, length, isCode) in _program.Statements)
        {
            _lines.AsSpan(address, length).Fill(line);
            _uses.AsSpan(address, length).Fill(isCode ? CellUse.Operand : CellUse.Data);
            _uses[address] = isCode ? CellUse.Instruction : CellUse.Data;
        }

        while (LowestInstruction < End && !IsInstruction(LowestInstruction))
        {
            LowestInstruction++;
        }

        foreach (var symbol in _program.Symbols)
        {
            if (symbol.IsAddress)
            {
                _labels[symbol.Value] = symbol.Name;
            }
        }
    }

    /// <summary>The address after the program's last cell.</summary>
    public int End { get; }

    public int LowestInstruction { get; }

    public int Entry => _program.Entry;

    public bool CodeIsInMemory { get; }

    /// <summary>Whether the machine has a stack that can grow into the program.</summary>
    public bool StackIsInMemory { get; }

    /// <summary>How many values the program counter can take.</summary>
    public int CodeAddresses => CodeIsInMemory ? _machine.Memory.Cells : End + 1;

    public ITraceable Traced => (ITraceable)_loaded;

    public CellUse UseOf(int address) => (uint)address < (uint)_uses.Length ? _uses[address] : CellUse.Nothing;

    public bool IsInstruction(int address) => UseOf(address) == CellUse.Instruction;

    /// <summary>The source line, or 0 where the program has nothing.</summary>
    public int LineAt(int address) => (uint)address < (uint)_lines.Length ? _lines[address] : 0;

    public string? LabelAt(int address) => _labels.GetValueOrDefault(address);

    /// <summary>The first address of the statement that covers <paramref name="address"/>.</summary>
    public int StartOf(int address)
    {
        var line = LineAt(address);
        while (line != 0 && LineAt(address - 1) == line)
        {
            address--;
        }

        return address;
    }

    public string MnemonicAt(int address) =>
        _machine.Disassemble(_program, _loaded.Memory.Read, address, hexadecimal: false).Text?.Split(' ')[0] ?? "?";

    /// <summary>The instruction that the source put at <paramref name="address"/>.</summary>
    public Preview PreviewLoaded(int address)
    {
        var counter = _machine.Registers.TakeWhile(register => register.Role != RegisterRole.ProgramCounter).Count();
        _loaded.SetRegister(counter, (uint)address);
        return Traced.PreviewNext();
    }

    public bool IsBlank(Cpu cpu, int address) => IsInMemory(address) && cpu.Memory.Read(address) == 0;

    /// <summary>Whether the source put an instruction, or data other than zero, at <paramref name="address"/>.</summary>
    public bool HasContent(int address) => UseOf(address) is CellUse.Instruction or CellUse.Operand || !IsBlank(_loaded, address);

    public bool HasChanged(Cpu cpu, int address) => IsInMemory(address) && cpu.Memory.Read(address) != _loaded.Memory.Read(address);

    /// <summary>The first cell of the instruction at <paramref name="address"/> that no longer holds what was loaded.</summary>
    public int? OverwrittenCellOf(Cpu cpu, int address)
    {
        for (var cell = address; cell == address || UseOf(cell) == CellUse.Operand; cell++)
        {
            if (HasChanged(cpu, cell))
            {
                return cell;
            }
        }

        return null;
    }

    public bool HasOverwrittenCode(Cpu cpu)
    {
        for (var address = 0; address < End; address++)
        {
            if (_uses[address] is CellUse.Instruction or CellUse.Operand && HasChanged(cpu, address))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsInMemory(int address) => CodeIsInMemory && (uint)address < (uint)_loaded.Memory.Cells;
}
