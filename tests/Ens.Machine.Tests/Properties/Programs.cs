using CsCheck;

namespace Ens.Machine.Tests.Properties;

/// <summary>Programs for any machine, made from its examples without knowing its language.</summary>
internal static class Programs
{
    public static string[] Sources(MachineDefinition machine) =>
    [
        .. Examples.For(machine).Select(example => example.Source),
        .. Examples.ExercisesFor(machine).Select(exercise => exercise.Solution!),
    ];

    public static ProgramImage[] Images(MachineDefinition machine) =>
        [.. Sources(machine).Select(source => machine.Assemble(source).Program!)];

    /// <summary>Examples as they are, slightly damaged, and damaged until they are noise.</summary>
    public static Gen<ProgramImage> Any(MachineDefinition machine) => Gen.Select(
        Gen.OneOf(Images(machine)),
        Gen.OneOf(0, 0, 0, 2, 5, 20, 100),
        Gen.Int.Uniform,
        (program, percent, seed) => percent == 0 ? program : Damage(machine, program, percent, new(seed)));

    public static Gen<IReadOnlyDictionary<string, string>> Settings(MachineDefinition machine) => Gen.Int.Uniform.Select(seed =>
    {
        var random = new Random(seed);
        return (IReadOnlyDictionary<string, string>)machine.Settings
            .Where(setting => setting.Choices.Count > 0 && random.Next(3) == 0)
            .ToDictionary(setting => setting.Name, setting => setting.Choices[random.Next(setting.Choices.Count)]);
    });

    private static ProgramImage Damage(MachineDefinition machine, ProgramImage program, int percent, Random random)
    {
        if (!machine.Memory.HoldsCode)
        {
            return Shuffle(machine, percent, random);
        }

        var mask = uint.MaxValue >> (32 - machine.Memory.CellBits);
        uint Change(uint cell, IReadOnlyList<uint> others) => random.Next(100) >= percent ? cell : random.Next(3) switch
        {
            0 => (uint)random.NextInt64() & mask,
            1 => others[random.Next(others.Count)],
            _ => cell ^ (1u << random.Next(machine.Memory.CellBits)),
        };
        return program with
        {
            Segments = [.. program.Segments.Select(s =>
            s with { Cells = [.. s.Cells.Select(cell => Change(cell, s.Cells))] })]
        };
    }

    /// <summary>Code outside memory cannot be noise, so its lines change places instead.</summary>
    private static ProgramImage Shuffle(MachineDefinition machine, int percent, Random random)
    {
        var sources = Sources(machine);
        var lines = sources[random.Next(sources.Length)].Split('\n');
        for (var swaps = 1 + (lines.Length * percent / 100); swaps > 0; swaps--)
        {
            var (a, b) = (random.Next(lines.Length), random.Next(lines.Length));
            (lines[a], lines[b]) = (lines[b], lines[a]);
        }

        return machine.Assemble(string.Join('\n', lines)).Program!;
    }
}
