using System.Globalization;
using Ens.Machine;

namespace Classroom.Host.Demo;

/// <summary>What one simulated student does: runs an example of the default machine, sometimes with a beginner's mistake in it.</summary>
/// <param name="Speed">Steps a second; 0 is full speed.</param>
/// <param name="Runs">How many times they run it before they give up.</param>
/// <param name="Question">The note with which they raise their hand, if they do.</param>
internal sealed record DemoPart(Example Program, int Speed = 0, int Runs = int.MaxValue, string? Question = null)
{
    private static readonly DemoPart[] _parts =
    [
        new(Example("factorial"), Speed: 2),
        new(Example("sort"), Speed: 5),
        new(Slip("sum", "MOVE #0, .R2", "MOVE .R2, #0"), Runs: 0, Question: DemoText.QuestionAboutMove),
        new(Example("palindrome"), Speed: 3),
        new(Slip("factorial", "MUL .A, #2[.SP]", "DIV .A, .R5"), Speed: 50, Runs: 3),
        new(Example("sum"), Speed: 2),
        new(Slip("sort", "MOVE #1, .R1", "MOVE .R1, #1"), Runs: 0),
        new(Example("hello"), Runs: 1),
        new(Slip("sum", "DEC .R1", "CMP .R1, #0"), Runs: 1),
        new(Example("sort"), Speed: 1),
        new(Slip("palindrome", "BR /seek", "BR /seak"), Runs: 0),
        new(Example("factorial"), Speed: 4),
        new(Slip("sum", "MOVE #0, .R2", "MOVE .R2, #0"), Runs: 0),
        new(Example("factorial"), Speed: 1, Question: DemoText.QuestionAboutStack),
        new(Example("palindrome"), Speed: 1),
        new(Example("sum"), Speed: 5),
    ];

    /// <summary>The parts repeat in a larger class, but the questions do not.</summary>
    public static DemoPart For(int student) =>
        student < _parts.Length ? _parts[student] : _parts[student % _parts.Length] with { Question = null };

    private static Example Example(string name) =>
        Examples.InLanguage(MachineCatalogue.Default, CultureInfo.CurrentUICulture.TwoLetterISOLanguageName)
            .First(example => example.Name.Contains(name, StringComparison.Ordinal));

    private static Example Slip(string name, string right, string wrong)
    {
        var example = Example(name);
        return example with { Source = example.Source.Replace(right, wrong, StringComparison.Ordinal) };
    }
}
