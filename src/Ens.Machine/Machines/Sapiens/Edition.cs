namespace Ens.Machine.Sapiens;

/// <summary>The instruction set as one of the two SimuS simulators has it. Only their shifts differ.</summary>
internal sealed class Edition
{
    private Edition(bool isWeb)
    {
        IsWeb = isWeb;
        Forms = Array.ConvertAll(InstructionTable.Forms, row => isWeb && row.IsShift ? row.WithCount() : row);
        ByMnemonic = Forms.ToDictionary(row => row.Mnemonic, StringComparer.OrdinalIgnoreCase);
    }

    public static SettingInfo Setting { get; } = new("edition", "desktop") { Choices = ["desktop", "web"], ChangesAssembly = true };

    public static Edition Desktop => field ??= new(isWeb: false);

    public static Edition Web => field ??= new(isWeb: true);

    public bool IsWeb { get; }

    public InstructionForm[] Forms { get; }

    public Dictionary<string, InstructionForm> ByMnemonic { get; }

    /// <summary>What each first byte means.</summary>
    public Decoding[] Decodings => field ??= DecodeEveryByte();

    /// <summary>The instruction with this byte's opcode, whether or not it has that mode.</summary>
    public InstructionForm? Find(int firstByte) => InstructionTable.Find(firstByte) is { } row ? ByMnemonic[row.Mnemonic] : null;

    private Decoding[] DecodeEveryByte()
    {
        var decodings = new Decoding[256];
        for (var first = 0; first < decodings.Length; first++)
        {
            decodings[first] = Find(first) switch
            {
                { Modes: [var only] } row => new(row.Operation, only),
                { } row when row.Modes.Any(mode => row.FirstByte(mode) == first) => new(row.Operation, (Mode)(first & 3)),
                _ => new(Operation.Invalid, Mode.None),
            };
        }

        return decodings;
    }
}
