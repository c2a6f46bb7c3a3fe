namespace Ens.Machine;

/// <summary>A program that comes with a machine.</summary>
/// <param name="Name">Its file name, such as <c>1-hello.ens</c>.</param>
/// <param name="Title">What its first line says it is.</param>
/// <param name="Source">Its text.</param>
public sealed record Example(string Name, string Title, string Source);

/// <summary>The programs of the examples folder, which are built into this library.</summary>
public static class Examples
{
    private const string English = "en";

    /// <summary>The examples of <paramref name="machine"/> in English, the simplest first.</summary>
    public static IReadOnlyList<Example> For(MachineDefinition machine) => InLanguage(machine, English);

    /// <summary>The exercises that come with <paramref name="machine"/> in English, the simplest first.</summary>
    public static IReadOnlyList<Exercise> ExercisesFor(MachineDefinition machine) => ExercisesInLanguage(machine, English);

    /// <summary>Like <see cref="For"/>, with translated comments if <paramref name="language"/> is that of the machine's course.</summary>
    /// <param name="machine">The machine.</param>
    /// <param name="language">The reader's language as a two-letter code, such as <c>es</c>.</param>
    public static IReadOnlyList<Example> InLanguage(MachineDefinition machine, string language) =>
        [.. FilesIn(FolderOf(machine, language)).Select(file => new Example(file.Name, TitleOf(machine, file.Text), file.Text))];

    /// <summary>Like <see cref="ExercisesFor"/>, translated if <paramref name="language"/> is that of the machine's course.</summary>
    /// <param name="machine">The machine.</param>
    /// <param name="language">The reader's language as a two-letter code, such as <c>es</c>.</param>
    public static IReadOnlyList<Exercise> ExercisesInLanguage(MachineDefinition machine, string language) =>
    [
        .. FilesIn($"{FolderOf(machine, language)}exercises/")
            .Select(file => ExerciseFile.Read(file.Text).Exercise ?? throw new InvalidDataException($"{file.Name} has mistakes.")),
    ];

    private static string FolderOf(MachineDefinition machine, string language) =>
        language != English && language == machine.CourseLanguage ? $"examples/{machine.Id}/{language}/" : $"examples/{machine.Id}/";

    // A build on Windows puts backslashes between the folders.
    private static IEnumerable<(string Name, string Text)> FilesIn(string folder) => typeof(Examples).Assembly.GetManifestResourceNames()
        .Where(resource => resource.Replace('\\', '/') is var path && path[..(path.LastIndexOf('/') + 1)] == folder)
        .Select(resource => (Name: resource[folder.Length..], Text: Read(resource)))
        .OrderBy(file => file.Name.TakeWhile(char.IsAsciiDigit).Count())
        .ThenBy(file => file.Name, StringComparer.Ordinal);

    private static string Read(string resource)
    {
        using var reader = new StreamReader(typeof(Examples).Assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd();
    }

    private static string TitleOf(MachineDefinition machine, string source) =>
        source.Split('\n', 2)[0].TrimStart([.. string.Concat(machine.Syntax.CommentMarkers)]).Trim().TrimEnd('.');
}
