using static Ens.Machine.SuffixedNumber;

namespace Ens.Machine.Sapiens;

// One line about each step. Locals hold what was there before it; fields, read when the line is asked for, what it left.
internal sealed partial class SapiensCpu
{
    public override Func<Message> ExplainNext()
    {
        var (operation, mode) = _edition.Decodings[_memory[_pc]];
        var address = OperandAddress(mode);
        var (ac, value, carry, next) = (_ac, _memory[address], _carry, Word((ushort)(_pc + InstructionForm.Length(mode))));
        var cell = $"[{Word(address)}]";
        var source = mode is Mode.Direct or Mode.Indirect ? $"{cell} = " : "";
        var operand = source == "" ? $"{value}" : $"{cell} ({value})";
        var (n, z, c) = ($"N = {(Negative ? 1 : 0)}", $"Z = {(Zero ? 1 : 0)}", $"C = {carry}");

        Func<Message> Result(string formula) => () => Formula($"AC = {formula} = {_ac}");
        Func<Message> Shift(string sign) => () => Formula($"AC = AC ({ac}) {sign} {(_edition.IsWeb ? value : 1)} = {_ac}, C = {_carry}");
        Func<Message> Branch(string flags, bool taken) =>
            () => taken ? new("explain.branch-taken", flags, Word(address)) : new("explain.branch-not-taken", flags);

        return operation switch
        {
            Operation.Sta => () => Formula($"{cell} = AC ({ac})"),
            Operation.Sts => () => Formula($"{cell} = SP ({Word(_sp)})"),
            Operation.Lda => () => Formula($"AC = {source}{_ac}"),
            Operation.Lds => () => Formula($"SP = {source}{Word(_sp)}"),
            Operation.Add => Result($"AC ({ac}) + {operand}"),
            Operation.Adc => Result($"AC ({ac}) + {operand} + C ({carry})"),
            Operation.Sub => Result($"AC ({ac}) - {operand}"),
            Operation.Sbc => Result($"AC ({ac}) - {operand} - C ({carry})"),
            Operation.Or => Result($"AC ({ac}) OR {operand}"),
            Operation.Xor => Result($"AC ({ac}) XOR {operand}"),
            Operation.And => Result($"AC ({ac}) AND {operand}"),
            Operation.Not => Result($"NOT AC ({ac})"),
            Operation.Shl => Shift("<<"),
            Operation.Shr or Operation.Sra => Shift(">>"),
            Operation.Jmp => () => new("explain.jump", Word(address)),
            Operation.Jn => Branch(n, Negative),
            Operation.Jp => Branch($"{n}, {z}", !Negative && !Zero),
            Operation.Jz => Branch(z, Zero),
            Operation.Jnz => Branch(z, !Zero),
            Operation.Jc => Branch(c, carry != 0),
            Operation.Jnc => Branch(c, carry == 0),
            Operation.In when value <= 3 => () => new("sapiens.explain.in", _ac, value),
            Operation.Out when value <= 3 => () => new("sapiens.explain.out", ac, value),
            Operation.In or Operation.Out => () => new("sapiens.explain.no-device", value),
            Operation.Jsr => () => new("explain.call", Word(address), next),
            Operation.Ret => () => new("explain.return", Word(_pc)),
            Operation.Push => () => new("explain.push", $"AC ({ac})"),
            Operation.Pop => () => new("explain.pop", "AC", _ac),
            Operation.Trap => ExplainTrap((Service)ac, address),
            Operation.Hlt => () => new("explain.halt"),
            _ => () => new("explain.nothing"),
        };
    }

    private static Message Formula(string text) => new("explain.formula", text);

    private Func<Message> ExplainTrap(Service service, int parameters)
    {
        var width = service is Service.Wait or Service.Tone ? 2 : WidthOf(service);
        var (first, second) = (ReadNumber(parameters, width), ReadNumber(parameters + width, width));
        var result = $"[{Word((ushort)(parameters + (2 * width)))}]";
        return () => service switch
        {
            Service.ClearConsole => new("sapiens.explain.clear"),
            Service.ReadCharacter => new("explain.read", "AC", _ac),
            Service.WriteCharacter => new("explain.write", first is >= ' ' and <= '~' ? $"'{(char)first}'" : Byte((int)first)),
            Service.ReadLine when ReadsWebLines => new("sapiens.explain.read-string", Word(parameters)),
            Service.ReadLine => new("sapiens.explain.read-line", _ac, Word((ushort)(parameters + 1))),
            Service.WriteString => new("sapiens.explain.write-string", Word(parameters), _ac),
            Service.Wait => new("sapiens.explain.wait", first),
            Service.Tone => new("sapiens.explain.tone", first, second),
            Service.Random => new("sapiens.explain.random", _ac),
            Service.Seed => new("sapiens.explain.seed", first),
            >= Service.PlaceScreen and <= Service.Circle => ExplainGraphics(service),
            Service.DivideWords or Service.DivideBytes => second == 0
                ? new("sapiens.explain.zero-divisor")
                : new("sapiens.explain.divide", result, first, second, first / second, first % second),
            Service.MultiplyWords or Service.MultiplyBytes => Formula($"{result} = {first} × {second} = {first * second}"),
            _ => new("sapiens.explain.no-service", (int)service),
        };
    }
}
