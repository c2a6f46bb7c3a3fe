using System.Text.Json;

namespace Ens.Machine;

/// <summary>What ended a run abnormally.</summary>
/// <param name="Kind">The kind of fault.</param>
/// <param name="Address">The address of the instruction at fault.</param>
/// <param name="Detail">A more exact account than the kind's own, if the machine has one.</param>
public sealed record Fault(FaultKind Kind, int Address, Message? Detail = null)
{
    /// <summary>The kind's stable name, such as <c>division-by-zero</c>.</summary>
    public string Name() => JsonNamingPolicy.KebabCaseLower.ConvertName(Kind.ToString());

    /// <summary>What happened, for a student.</summary>
    public Message Describe() => Detail ?? new($"fault.{Name()}");

    internal static void Save(Fault? fault, BinaryWriter writer)
    {
        writer.Write((byte)(fault?.Kind ?? 0));
        if (fault is not null)
        {
            writer.Write(fault.Address);
            string[] detail = fault.Detail is { } message ? [message.Code, .. message.Arguments] : [];
            writer.Write((byte)detail.Length);
            Array.ForEach(detail, writer.Write);
        }
    }

    internal static Fault? Load(BinaryReader reader)
    {
        var kind = (FaultKind)reader.ReadByte();
        if (kind == 0)
        {
            return null;
        }

        var address = reader.ReadInt32();
        string[] detail = [.. Enumerable.Range(0, reader.ReadByte()).Select(_ => reader.ReadString())];
        return new(kind, address, detail is [var code, .. var arguments] ? new(code, Arguments: arguments) : null);
    }
}

/// <summary>The kinds of fault. Their numbers are stored.</summary>
public enum FaultKind
{
    /// <summary>A divisor was zero.</summary>
    DivisionByZero = 1,

    /// <summary>The opcode is not the machine's, or there is no instruction at all.</summary>
    InvalidInstruction = 2,

    /// <summary>The instruction does not take that addressing mode.</summary>
    InvalidMode = 3,

    /// <summary>There is no register with that number.</summary>
    InvalidRegister = 4,

    /// <summary>An address lies outside memory.</summary>
    MemoryLimit = 5,

    /// <summary>The stack was empty.</summary>
    StackUnderflow = 6,

    /// <summary>The stack was full.</summary>
    StackOverflow = 7,

    /// <summary>The stack reached the program's instructions.</summary>
    StackIntoCode = 8,

    /// <summary>The program wrote more than a result may hold.</summary>
    OutputLimit = 9,
}
