using Classroom.Grains;
using Classroom.Tests.Grains;
using Ens.Machine;

namespace Classroom.Tests.Exercises;

/// <summary>An exercise whose every secret is a text that occurs nowhere else, and programs that do better and worse at it.</summary>
internal static class Doubling
{
    public const string Starter = "        ININT .R1\n        HALT\nresult: DATA 0\n";

    public const string Right = "ININT .R1\nADD .R1, .R1\nMOVE .A, /result\nWRINT .A\nHALT\nresult: DATA 0\nsecretcell: DATA 0\n";

    /// <summary>Passes only the first case.</summary>
    public const string Guess = "WRINT #42\nHALT\nresult: DATA 42\n";

    public const string Text = $"""
        title: Double it
        machine: ens2025
        statement: Write the **double**.
        starter:
        ```
        {Starter}```
        solution:
        ```
        {Right}; secret solution
        ```

        case: Small
        input: 21
        output: 42
        expect: [result] = 42

        case: secret name
        hidden: yes
        set: [secretcell] = 1
        input:
        ```
        7
        secret input
        ```
        output: 14

        case: Preset
        set: R5 = 55
        set: [result] = 99
        input: 4
        output: 8
        """;

    /// <summary>Each case gives an endless loop the most steps there are, so that a test decides when its check ends.</summary>
    public static string Slow(int cases) => ExerciseFile.Write(new()
    {
        Title = "Double it",
        Machine = "ens2025",
        Cases = [.. Enumerable.Range(1, cases).Select(SlowCase)],
    });

    private static ExerciseCase SlowCase(int number) =>
        new() { Name = $"{number}", Input = "21", Output = "42", StepLimit = 100_000_000 };

    public static async Task<string> Open(this TestClass lab, string text = Text)
    {
        var id = await lab.Do(new ClassCommand.SaveExercise(text));
        await lab.Do(new ClassCommand.OpenExercise(id));
        return id;
    }

    /// <summary>Submits a source and waits for its score.</summary>
    public static async Task<ChecksView> Check(this Student student, string source)
    {
        await student.Do(new SessionCommand.SetSource(source));
        var number = await student.Do(new SessionCommand.Check());
        var marked = await student.Watch()
            .Until(view => view.Checks.Submissions is [.., { Score: not null } last] && $"{last.Number}" == number);
        return marked.Checks;
    }

    public static string Scores(this IEnumerable<Submission> submissions) =>
        string.Join(' ', submissions.Select(submission => $"{submission.Number}:{submission.Score?.Cases}"));
}
