using Ens.Machine;
using static Classroom.Grains.SessionCommand;

namespace Classroom.Grains;

/// <summary>What each session command does. <see cref="Session.Execute"/> has already applied the command's declared rules.</summary>
internal static class SessionHandlers
{
    public static SessionHandlerTable Table { get; } = new SessionHandlerTable()
        .OnMachine<Assemble>((controls, _) => controls.Assemble())
        .OnMachine<Reset>((controls, _) => controls.Restart())
        .OnMachine<Run>((controls, _) => controls.Run())
        .OnMachine<Pause>((controls, _) => controls.Pause())
        .OnMachine<Step>((controls, _) => controls.Step())
        .OnMachine<StepOver>((controls, _) => controls.RunToTarget(Goal.StepOver))
        .OnMachine<StepOut>((controls, _) => controls.RunToTarget(Goal.StepOut))
        .OnMachine<RunToLine>((controls, run) => controls.RunToLine(run.Line))
        .OnMachine<StepBack>((controls, _) => controls.Move(Goal.StepBack))
        .OnMachine<RunBack>((controls, _) => controls.Move(Goal.RunBack))
        .OnMachine<Seek>((controls, seek) => controls.Seek(seek.ToStep))
        .OnMachine<FindCellWriter>((controls, find) => controls.FindCellWriter(find.Address))
        .OnMachine<FindRegisterWriter>((controls, find) => controls.FindRegisterWriter(find.Register))
        .OnMachine<SetSpeed>((controls, set) => controls.SetSpeed(set.StepsPerSecond))
        .OnMachine<Input>((controls, input) => controls.TypeLine(input.Text))
        .OnChange<UseDevice>((changes, use) => changes.UseDevice(use.Device, use.Action, use.Value))
        .OnChange<SetLineBreakpoint>((changes, set) => changes.SetLineBreakpoint(set.Line, set.On))
        .OnChange<SetAddressBreakpoint>((changes, set) => changes.SetAddressBreakpoint(set.Address, set.On))
        .OnChange<SetWatchpoint>((changes, set) => changes.SetWatchpoint(set.Address, set.On))
        .OnChange<SetRegister>((changes, set) => changes.SetRegister(set.Register, set.Value))
        .OnChange<SetFlag>((changes, set) => changes.SetFlag(set.Flag, set.Value))
        .OnChange<SetCell>((changes, set) => changes.SetCell(set.Address, set.Value))
        .On<SetSetting>((session, _, set) => session.SetSetting(set.Name, set.Value))
        .On<SetStepLimit>((session, sender, set) => session.Changes.SetStepLimit(set.Steps, session.Access.HighestStepLimit(sender)))

        .OnSource<Edit>((files, edit) => files.Splice(edit))
        .OnSource<SetSource>((files, set) => files.SetText(set.Text))
        .OnSource<KeepDraft>((files, draft) => files.KeepDraft(draft))
        .OnSource<NewProgram>((files, program) => files.OpenNew(program.Name))
        .OnSource<OpenSource>((files, open) => files.OpenText(open.Name, open.Text))
        .OnSource<OpenFile>((files, open) => files.OpenSavedFile(open.Name, open.Bytes))
        .OnSource<SwitchProgram>((files, program) => files.Switch(program.Name))
        .OnSource<RenameProgram>((files, program) => files.Rename(program.Name))
        .OnSource<DeleteProgram>((files, program) => files.Delete(program.Name))
        .OnSource<RestoreVersion>((files, restore) => files.Restore(restore.VersionId))

        .OnExercise<OpenStarter>(_ => null, (programs, files, exercise) => programs.OpenStarter(files, exercise))
        .OnExercise<OpenExerciseProgram>(open => open.ExerciseId, (programs, files, exercise) => programs.Open(files, exercise))
        .OnExercise<UseForExercise>(use => use.ExerciseId, (programs, _, exercise) => programs.UseOpenProgram(exercise))
        .OnValue<Check>((session, _, check) => session.Submissions.Submit(check.ExerciseId, session.Programs.ToSubmit(check.ExerciseId)))
        .OnFetched<DebugCase, StoredCase>(
            (session, debug) => session.Submissions.FetchCase(debug.Number),
            (session, @case) => session.Controls.LoadCase(@case))
        .OnMachine<LeaveCase>((controls, _) => controls.LeaveCase())

        .On<SetMark>((session, _, set) => session.Marking.Set(set))
        .On<AcceptLate>((session, _, accept) => session.Marking.Accept(accept))
        .OnValue<SaveComment>((session, sender, save) => session.Marking.Save(sender, save))
        .On<DeleteComment>((session, _, delete) => session.Marking.Delete(delete))

        .OnValue<Share>((session, sender, share) => session.Share(sender, share))
        .On<RevokeLink>((session, _, revoke) => session.Links.Revoke(revoke.LinkId))
        .On<AskForPen>((session, sender, _) => session.People.AskForPen(sender))
        .On<GivePen>((session, sender, give) => session.People.GivePen(sender, give.PersonId))
        .On<MoveCursor>((session, sender, cursor) => session.People.MoveCursor(sender, cursor.Line, cursor.Column))
        .On<Point>((session, sender, point) => session.People.Point(sender, point.Target, point.At))
        .On<Say>((session, sender, say) => session.People.Say(sender, say.Text));

    private static SessionHandlerTable OnMachine<T>(this SessionHandlerTable table, Action<MachineControls, T> apply)
        where T : SessionCommand => table.On<T>((session, _, command) => apply(session.Controls, command));

    private static SessionHandlerTable OnChange<T>(this SessionHandlerTable table, Action<MachineChanges, T> apply)
        where T : SessionCommand => table.On<T>((session, _, command) => apply(session.Changes, command));

    /// <summary>For a command that reads an exercise, by default the current one, and then changes the student's programs.</summary>
    private static SessionHandlerTable OnExercise<T>(
        this SessionHandlerTable table, Func<T, string?> exerciseId, Action<ExercisePrograms, FileControls, VersionedExercise> apply)
        where T : SessionCommand => table.OnFetched<T, VersionedExercise>(
            (session, command) => session.Submissions.FetchReachable(exerciseId(command)),
            (session, exercise) => session.ChangeSource(files =>
            {
                apply(session.Programs, files, exercise);
                session.Presenter.Show(exercise);
            }));

    private static SessionHandlerTable OnSource<T>(this SessionHandlerTable table, Action<FileControls, T> apply)
        where T : SessionCommand => table.OnValue<T>((session, _, command) => session.ChangeSource(files => apply(files, command)));
}
