using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<SaveExercise>("save-exercise", Instructor)]
[Command<DeleteExercise>("delete-exercise", Instructor)]
[Command<OpenExercise>("open-exercise", Assistant)]
[Command<CloseExercise>("close-exercise", Assistant)]
public abstract partial record ClassCommand
{
    /// <summary>
    /// Adds an exercise from the text of its file, or replaces one. The value is its id, or the line of the mistake that it was refused
    /// for. When its cases change, every submission is checked again. With <c>baseVersion</c>, it is refused with
    /// <c>exercise-changed</c> if another version has been saved since, and the value is that version.
    /// </summary>
    public sealed record SaveExercise(string Text, string? ExerciseId = null) : ForInstructor
    {
        /// <summary>
        /// The <see cref="ExerciseEntry.Version"/> that the text was based on. If another has been saved since, the command is
        /// refused and its value is that version. Null replaces whatever is saved.
        /// </summary>
        public string? BaseVersion { get; init; }
    }

    /// <summary>Erases an exercise and its submissions.</summary>
    public sealed record DeleteExercise(string ExerciseId) : ForInstructor;

    /// <summary>Sets the class's one open exercise, which must be for the class's machine.</summary>
    public sealed record OpenExercise(string ExerciseId) : ClassCommand;

    /// <summary>Closes the open exercise.</summary>
    public sealed record CloseExercise : ClassCommand;
}
