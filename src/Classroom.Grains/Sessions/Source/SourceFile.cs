using Ens.Machine;

namespace Classroom.Grains;

[Alias("source-file")]
public sealed record SourceFile(string Name, string Text)
{
    /// <summary>The name to hand a source out under. Text typed after opening an image would not open again under the image's.</summary>
    public static string NameAsSource(string name) =>
        MachineCatalogue.All.FirstOrDefault(machine =>
            machine.ReadableImages.Any(format => name.EndsWith(format.Extension, StringComparison.OrdinalIgnoreCase))) is { } owner
            ? Path.ChangeExtension(name, owner.SourceExtension)
            : name;
}
