namespace Ens.Machine;

/// <summary>A program that comes with a machine.</summary>
/// <param name="Name">Its file name, such as <c>1-hello.ens</c>.</param>
/// <param name="Title">What its first line says it is.</param>
/// <param name="Source">Its text.</param>
public sealed record Example(string Name, string Title, string Source);

/// <summary>The programs of the examples folder, which are built into this library.</summary>
public static class Examples
{
    /// <summary>The examples of <paramref name="machine"/>, the simplest first.</summary>
    public static IReadOnlyList<Example> For(MachineDefinition machine)
    {
        var folder = $"examples/{machine.Id}/";

        // A build on Windows puts a backslash after the machine's folder.
        return
        [
            .. typeof(Examples).Assembly.GetManifestResourceNames()
                .Where(resource => resource.Replace('\\', '/').StartsWith(folder, StringComparison.Ordinal))
                .Select(resource => Read(machine, resource, resource[folder.Length..]))
                .OrderBy(example => example.Name.TakeWhile(char.IsAsciiDigit).Count())
                .ThenBy(example => example.Name, StringComparer.Ordinal),
        ];
    }

    private static Example Read(MachineDefinition machine, string resource, string name)
    {
        using var reader = new StreamReader(typeof(Examples).Assembly.GetManifestResourceStream(resource)!);
        var source = reader.ReadToEnd();
        var title = source.Split('\n', 2)[0].TrimStart([.. string.Concat(machine.Syntax.CommentMarkers)]).Trim().TrimEnd('.');
        return new(name, title, source);
    }
}
