namespace Ens.Machine;

/// <summary>A file that somebody opened: either source text or an assembled image.</summary>
/// <param name="Machine">The machine it is for.</param>
/// <param name="Source">Its text with LF line ends, or null for an image.</param>
/// <param name="Image">Its program, or null for source.</param>
public sealed record ProgramFile(MachineDefinition Machine, string? Source, ProgramImage? Image)
{
    /// <summary>What to say about an image whose format several machines share: which one it seems to be for, or is taken for.</summary>
    public Message? Notice { get; init; }

    /// <summary>True when no machine was given, and the file's extension did not decide it.</summary>
    internal bool IsGuess { get; init; }

    internal Message Guess => new("file.guessed", Machine.Name, Machine.Id);

    /// <summary>Reads a source or image file.</summary>
    /// <param name="bytes">Its contents. More than <see cref="SourceReader.LargestFile"/> + 1 bytes are never needed.</param>
    /// <param name="fileName">Its name, whose extension tells an image from source.</param>
    /// <param name="machine">The machine it is for, or null to work that out.</param>
    /// <param name="limits">How much source to accept.</param>
    /// <exception cref="BadInputException">It is no program, it is past the limits, or its machine is unclear.</exception>
    public static ProgramFile Open(ReadOnlySpan<byte> bytes, string fileName, MachineDefinition? machine, SourceLimits limits)
    {
        var extension = Path.GetExtension(fileName);
        if ((ForeignFormats.Recognise(bytes) ?? RecogniseUnsupported(bytes, extension)) is { } foreign)
        {
            throw new BadInputException(foreign);
        }

        if (OpenImage(bytes, extension, machine) is { } image)
        {
            return image.AmongDialects(isChosen: machine is not null);
        }

        var source = SourceReader.Decode(bytes, limits);
        return new(machine ?? Detect(source, extension), source, null) { IsGuess = machine is null };
    }

    /// <summary>What to say about a source that is empty or has only comments; null for any other.</summary>
    internal static Message? CheckForInstructions(string source) =>
        string.IsNullOrWhiteSpace(source) ? new("file.empty") : SourceWords.HasOnlyComments(source) ? new("file.only-comments") : null;

    private static Message? RecogniseUnsupported(ReadOnlySpan<byte> bytes, string extension)
    {
        foreach (var machine in MachineCatalogue.All)
        {
            if (machine.RecogniseUnsupported(bytes, extension) is { } what)
            {
                return what;
            }
        }

        return null;
    }

    private static MachineDefinition Detect(string source, string extension) => MachineDetector.CandidatesFor(source, extension) switch
    {
        [var only] => only,
        _ when CheckForInstructions(source) is { } nothing => throw new BadInputException(nothing),
        var several => throw new BadInputException(new("file.machine-unclear", string.Join(", ", several.Select(m => m.Id)))),
    };

    /// <summary>Null when the file is to be read as source.</summary>
    private static ProgramFile? OpenImage(ReadOnlySpan<byte> bytes, string extension, MachineDefinition? chosen)
    {
        bool Is(string known) => extension.Equals(known, StringComparison.OrdinalIgnoreCase);

        if (Is(".txt") || MachineCatalogue.All.Any(machine => Is(machine.SourceExtension)))
        {
            return null;
        }

        if (chosen is not null && FormatOf(chosen, extension) is { } format)
        {
            return new(chosen, null, format.Read(bytes));
        }

        var owners = MachineCatalogue.All.Where(machine => FormatOf(machine, extension) is not null).ToList();
        var file = Read(bytes, extension, owners, out var refusal);
        if (chosen is null)
        {
            return file ?? (refusal is null ? null : throw refusal);
        }

        if (file is not null)
        {
            throw new BadInputException(new("file.image-of-another", file.Machine.Id, chosen.Id));
        }

        // Scripts name their images as they please, so the chosen machine also tries a binary or a name with no extension.
        var binary = SourceReader.IsBinary(bytes);
        if (chosen.Image is null || !(binary || extension == ""))
        {
            return null;
        }

        return Read(bytes, extension, [chosen], out refusal) ?? (binary && (extension == "" || owners.Count > 0) ? throw refusal! : null);
    }

    private static ImageFormat? FormatOf(MachineDefinition machine, string extension) =>
        machine.ReadableImages.FirstOrDefault(format => format.Extension.Equals(extension, StringComparison.OrdinalIgnoreCase));

    /// <summary>The image as the first machine that accepts it reads it.</summary>
    private static ProgramFile? Read(
        ReadOnlySpan<byte> bytes, string extension, List<MachineDefinition> machines, out BadInputException? refusal)
    {
        refusal = null;
        foreach (var machine in machines)
        {
            try
            {
                return new(machine, null, (FormatOf(machine, extension) ?? machine.Image!).Read(bytes));
            }
            catch (BadInputException bad)
            {
                refusal ??= bad;
            }
        }

        return null;
    }

    /// <summary>Dialects share an image format. The contents decide between them when exactly one can decode the code.</summary>
    private ProgramFile AmongDialects(bool isChosen)
    {
        var family = MachineCatalogue.All.Where(machine => machine.Family == Machine.Family).ToList();
        if (family.Count == 1)
        {
            return this;
        }

        var proven = family.FindAll(machine => machine.CanDecode(Image!)) is [var only] ? only : null;
        if (isChosen)
        {
            return proven is null || proven.Id == Machine.Id ? this : this with { Notice = MachineDetector.LooksLike(proven) };
        }

        var others = string.Join(", ", family.Where(machine => machine.Id != Machine.Id).Select(machine => machine.Id));
        return proven is null
            ? this with { IsGuess = true, Notice = new("file.image-guessed", Machine.Name, Machine.Id, others) }
            : this with { IsGuess = true, Machine = proven };
    }
}
