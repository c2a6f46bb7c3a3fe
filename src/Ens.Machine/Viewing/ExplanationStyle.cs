using System.Text.RegularExpressions;
using static Ens.Machine.ArgumentKind;

namespace Ens.Machine;

/// <summary>
/// How one viewer wants the addresses and numbers of an explanation written. A machine words <see cref="MachineState.Explanation"/>
/// once for all its viewers, and each of them rewrites it with their own style.
/// </summary>
public sealed partial class ExplanationStyle
{
    /// <summary>Names the instruction at an address.</summary>
    public required Func<int, string> Instruction { get; init; }

    /// <summary>Names the memory cell at an address.</summary>
    public required Func<int, string> Cell { get; init; }

    /// <summary>Writes a value.</summary>
    public required Func<long, string> Number { get; init; }

    /// <summary>An explanation of <paramref name="machine"/>, in this style.</summary>
    public Message Apply(MachineDefinition machine, Message explanation)
    {
        var kinds = CommonArguments(explanation.Code) ?? machine.ArgumentsOf(explanation.Code);
        return kinds.Length == 0 ? explanation : explanation with
        {
            Arguments = [.. explanation.Arguments.Select((text, index) => Rewrite(machine, text, kinds.ElementAtOrDefault(index)))],
        };
    }

    private static ArgumentKind[]? CommonArguments(string code) => code switch
    {
        "explain.formula" or "explain.push" or "explain.write" => [Values],
        "explain.pop" or "explain.read" or "explain.compare" => [Values, Values],
        "explain.jump" or "explain.return" => [CodeAddress],
        "explain.call" => [CodeAddress, CodeAddress],
        "explain.branch-taken" => [Verbatim, CodeAddress],
        _ => null,
    };

    /// <summary>Quoted text, which is matched so that it is passed over; an address in brackets; or a decimal number.</summary>
    [GeneratedRegex("""
        ".*"|'.{1,2}'|\[(?<cell>[0-9][0-9A-F]*h?)\]|(?<owner>\b[A-Z](?: = | \())?(?<![\w%])(?<number>-?[0-9]+)\b
        """)]
    private static partial Regex Parts();

    private string Rewrite(MachineDefinition machine, string text, ArgumentKind kind) => kind switch
    {
        Verbatim => text,
        CodeAddress when machine.ParseNumber(text) is { } address => Instruction((int)address),
        DataAddress when machine.ParseNumber(text) is { } address => Cell((int)address),
        _ => Parts().Replace(text, part => RewritePart(machine, part)),
    };

    private string RewritePart(MachineDefinition machine, Match part)
    {
        var (cell, owner, number) = (part.Groups["cell"], part.Groups["owner"], part.Groups["number"]);
        if (cell.Success && machine.ParseNumber(cell.Value) is { } address)
        {
            return $"[{Cell((int)address)}]";
        }

        // The value of a flag, as in "C = 1", is one bit in any format.
        var isFlag = owner.Success && machine.Flags.Contains(owner.Value[..1]);
        return number.Success && !isFlag && Numbers.Parse(number.ValueSpan) is { } value ? owner.Value + Number(value) : part.Value;
    }
}

/// <summary>What an argument of an explanation is.</summary>
internal enum ArgumentKind
{
    /// <summary>Flags, a port or a count, which every viewer sees alike.</summary>
    Verbatim,

    /// <summary>Text in which decimal numbers are values, and numbers in brackets are addresses.</summary>
    Values,

    CodeAddress,
    DataAddress,
}
