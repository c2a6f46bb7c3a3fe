namespace Ens.Machine;

/// <summary>A file that somebody opened: either source text or an assembled image.</summary>
/// <param name="Machine">The machine it is for.</param>
/// <param name="Source">Its text with LF line ends, or null for an image.</param>
/// <param name="Image">Its program, or null for source.</param>
public sealed record ProgramFile(MachineDefinition Machine, string? Source, ProgramImage? Image)
{
    /// <summary>Reads a source or image file.</summary>
    /// <param name="bytes">Its contents. More than <see cref="SourceReader.LargestFile"/> + 1 bytes are never needed.</param>
    /// <param name="fileName">Its name, whose extension tells an image from source.</param>
    /// <param name="machine">The machine it is for, or null to work that out.</param>
    /// <param name="limits">How much source to accept.</param>
    /// <exception cref="BadInputException">It is no program, it is past the limits, or its machine is unclear.</exception>
    public static ProgramFile Open(ReadOnlySpan<byte> bytes, string fileName, MachineDefinition? machine, SourceLimits limits)
    {
        if (ForeignFormats.Recognise(bytes) is { } foreign)
        {
            throw new BadInputException(foreign);
        }

        if (OpenImage(bytes, Path.GetExtension(fileName), machine) is { } image)
        {
            return image;
        }

        var source = SourceReader.Decode(bytes, limits);
        return new(machine ?? Detect(source), source, null);
    }

    private static MachineDefinition Detect(string source) => MachineDetector.Candidates(source) switch
    {
        [var only] => only,
        var several => throw new BadInputException(new("file.machine-unclear", string.Join(", ", several.Select(m => m.Id)))),
    };

    private static ProgramFile? OpenImage(ReadOnlySpan<byte> bytes, string extension, MachineDefinition? chosen)
    {
        bool Writes(MachineDefinition machine) => extension.Equals(machine.Image?.Extension, StringComparison.OrdinalIgnoreCase);

        if (chosen is not null && chosen.SourceExtension.Equals(extension, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        if (chosen is not null && Writes(chosen))
        {
            return new(chosen, null, chosen.Image!.Read(bytes));
        }

        // Scripts name their images as they please, so the chosen machine may also try what is clearly not source.
        if (chosen?.Image is not null && (extension == "" || SourceReader.IsBinary(bytes)) && !MachineCatalogue.All.Any(Writes))
        {
            return Read(bytes, [chosen], out _);
        }

        var owners = MachineCatalogue.All.Where(Writes).ToList();
        return (Read(bytes, owners, out var refusal), chosen) switch
        {
            ({ } file, null) => file,
            ({ } file, _) => throw new BadInputException(new("file.image-of-another", file.Machine.Id, chosen.Id)),
            (null, null) when refusal is not null => throw refusal,
            _ => null,
        };
    }

    /// <summary>The image as the first machine that accepts it reads it.</summary>
    private static ProgramFile? Read(ReadOnlySpan<byte> bytes, List<MachineDefinition> machines, out BadInputException? refusal)
    {
        refusal = null;
        foreach (var machine in machines)
        {
            try
            {
                return new(machine, null, machine.Image!.Read(bytes));
            }
            catch (BadInputException bad)
            {
                refusal ??= bad;
            }
        }

        return null;
    }
}
