namespace Ens.Machine;

/// <summary>The file in which a machine's original tools keep an assembled program.</summary>
public abstract class ImageFormat
{
    private protected ImageFormat()
    {
    }

    /// <summary>Its extension, with the dot.</summary>
    public abstract string Extension { get; }

    /// <summary>The file's bytes, exactly as the original tool writes them.</summary>
    public abstract byte[] Write(ProgramImage program);

    /// <summary>Loads an image file.</summary>
    /// <exception cref="BadInputException">The file is truncated, too large or not of this format.</exception>
    public abstract ProgramImage Read(ReadOnlySpan<byte> file);
}
