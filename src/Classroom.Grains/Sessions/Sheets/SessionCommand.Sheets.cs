using static Classroom.Grains.CommandRules;
using static Classroom.Grains.Role;

namespace Classroom.Grains;

[Command<OpenExerciseProgram>("open-exercise-program", Student, ChangesSource)]
[Command<UseForExercise>("use-for-exercise", Student, ChangesSource)]
public abstract partial record SessionCommand
{
    /// <summary>Opens the student's program for an exercise. The first time, it is made from the starter code.</summary>
    public sealed record OpenExerciseProgram(string ExerciseId) : SourceCommand;

    /// <summary>Makes the open program the one for an exercise. The program that the exercise had stays among the student's.</summary>
    public sealed record UseForExercise(string ExerciseId) : SourceCommand;
}
