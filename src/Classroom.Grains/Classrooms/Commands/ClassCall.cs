namespace Classroom.Grains;

/// <summary>What the handler of a class command works with.</summary>
internal sealed record ClassCall(ClassState State, Actor Actor, Person Sender, CommandAttribute Declaration, GrainServices Services)
{
    /// <summary>The classroom as it is now. Read it again after each await, because other commands run meanwhile.</summary>
    public StoredClassroom Class => State.Class;

    public DateTimeOffset Now => Services.Now;

    /// <summary>Applies the command's declared rules. Call it again after an await, when the class may have changed.</summary>
    public void DemandAllowed()
    {
        Class.Demand(Actor, Declaration.LeastRole);
        RefusedException.ThrowIf(Class.IsArchived && !Declaration.Has(CommandRules.WhileArchived), "class-archived");
        RefusedException.ThrowIf(Declaration.Has(CommandRules.NotInExam) && Class.IsInExam(Sender.Id, Now), RefusedException.ExamRunning);
    }

    /// <summary>The session id, if it is the sender's own or the sender is staff.</summary>
    public string OwnUnlessStaff(string sessionId) =>
        Sender.Role >= Role.Assistant || Sender.Id == sessionId ? sessionId : throw new RefusedException(RefusedException.NotAllowed);

    /// <summary>Puts the change in force, and answers once it is on disk.</summary>
    public async Task<CommandResult> Commit(StoredClassroom changed, string? value = null) =>
        new(Value: value, Saved: await State.Commit(changed));
}
