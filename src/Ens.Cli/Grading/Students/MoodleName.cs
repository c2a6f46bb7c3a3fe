using System.Text.RegularExpressions;

namespace Ens.Cli;

/// <summary>A name from Moodle's "Download all submissions", such as <c>Ana Ibáñez_1234_assignsubmission_file_prog.ens</c>.</summary>
/// <param name="Student">The student's full name.</param>
/// <param name="Id">The number that Moodle gives the student in this assignment, which tells namesakes apart.</param>
/// <param name="OwnName">What the student called the file; empty for a folder.</param>
internal sealed partial record MoodleName(string Student, string Id, string OwnName)
{
    /// <summary>Null for any other name.</summary>
    public static MoodleName? Parse(string name) => Pattern().Match(name) is { Success: true, Groups: var parts }
        ? new(parts["student"].Value.Trim(), parts["id"].Value, parts["own"].Value)
        : null;

    /// <summary>A file's name without Moodle's prefix.</summary>
    public static string OwnNameOf(Entry file) => Parse(file.Name) is { OwnName: not "" and var own } ? own : file.Name;

    // macOS keeps the attributes of NAME in a file called ._NAME.
    [GeneratedRegex(@"^(?!\._)(?<student>.+?)_(?<id>[0-9]{1,18})_assignsubmission_[a-z0-9]+(_(?<own>.*))?", RegexOptions.Singleline)]
    private static partial Regex Pattern();
}
