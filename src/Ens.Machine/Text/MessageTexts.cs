using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Resources;

namespace Ens.Machine;

/// <summary>Finds a message's text among all the resource files of an assembly, so that each folder keeps its own.</summary>
internal sealed class MessageTexts(Assembly assembly)
{
    private const string Suffix = ".resources";

    private ResourceManager[] _files = FilesOf(assembly);

    public static MessageTexts Machine { get; } = new(typeof(Message).Assembly);

    public void Add(Assembly other) =>
        ImmutableInterlocked.Update(ref _files, files => [.. files.UnionBy(FilesOf(other), file => file.BaseName)]);

    public string? Find(string code, CultureInfo culture) =>
        _files.Select(file => file.GetString(code, culture)).FirstOrDefault(text => text is not null);

    /// <summary>An unknown code is shown as it is: it may come from a newer node or from stored data.</summary>
    public string Format(Message message, CultureInfo culture) =>
        Find(message.Code, culture) is { } text
            ? string.Format(culture, text, [.. message.Arguments])
            : string.Join(' ', [message.Code, .. message.Arguments]);

    private static ResourceManager[] FilesOf(Assembly assembly) =>
    [
        .. assembly.GetManifestResourceNames()
            .Where(name => name.EndsWith(Suffix, StringComparison.Ordinal))
            .Select(name => new ResourceManager(name[..^Suffix.Length], assembly)),
    ];
}
