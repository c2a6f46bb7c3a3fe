using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Ens.Machine.Reg32;

/// <summary>Writes instructions back as source. Jumps take only labels, so the program's own are used.</summary>
internal static class Disassembler
{
    private static readonly ConditionalWeakTable<ProgramImage, Dictionary<int, string>> _labels = [];

    public static DecodedInstruction Read(ProgramImage program, int number)
    {
        if (number < 0 || number >= Instruction.CountIn(program))
        {
            return new(null, 1);
        }

        var instruction = Instruction.At(program, number);
        var text = new StringBuilder();
        foreach (var part in instruction.Form.Parts)
        {
            text.Append(text.Length == 0 || text[^1] == '[' || part is "," or "]" ? "" : " ").Append(part switch
            {
                "ri" => $"r{instruction.I}",
                "rj" => $"r{instruction.J}",
                "rk" => $"r{instruction.K}",
                "n" => instruction.Value.ToString(CultureInfo.InvariantCulture),
                "L" => LabelOf(program, instruction.Value),
                _ => part,
            });
        }

        return new(text.ToString(), 1);
    }

    public static string LabelOf(ProgramImage program, int number) => _labels
        .GetValue(program, static program => program.Symbols
            .DistinctBy(label => label.Value)
            .ToDictionary(label => label.Value, label => label.Name))
        .GetValueOrDefault(number) ?? string.Create(CultureInfo.InvariantCulture, $"L{number}");
}
