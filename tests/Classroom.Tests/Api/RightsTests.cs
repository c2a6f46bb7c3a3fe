using System.Reflection;
using System.Text.Json.Serialization;
using Classroom.Grains;
using Classroom.Tests.Grains;

namespace Classroom.Tests.Api;

/// <summary>Every command and stream against every role, over a real hub connection.</summary>
[Trait("Area", "Teaching")]
[Trait("Area", "Security")]
public sealed class RightsTests(ClassroomApp app)
{
    // Who may: o owner, c classmate, v s e guest who views, steps, edits, p projector, a assistant, i instructor.
    // Another class's instructor, a removed student and nobody appear in no row. SEAT is the owner's session.
    private const string Table = """
        o.vse.ai  WatchSession
        oc...pai  WatchBoard
        ......ai  WatchWall
        o..se.ai  Send  assemble
        o..se.ai  Send  reset
        o..se.ai  Send  run
        o..se.ai  Send  pause
        o..se.ai  Send  step
        o..se.ai  Send  step-over
        o..se.ai  Send  step-out
        o..se.ai  Send  run-to-line  "line": 1
        o..se.ai  Send  step-back
        o..se.ai  Send  run-back
        o..se.ai  Send  seek  "toStep": 0
        o..se.ai  Send  find-cell-writer  "address": 0
        o..se.ai  Send  find-register-writer  "register": "A"
        o..se.ai  Send  set-speed  "stepsPerSecond": 0
        o..se.ai  Send  input  "text": "1"
        o..se.ai  Send  use-device  "device": "keypad", "action": "key"
        o..se.ai  Send  set-line-breakpoint  "line": 1
        o..se.ai  Send  set-address-breakpoint  "address": 1
        o..se.ai  Send  set-watchpoint  "address": 1
        o...e.ai  Send  set-register  "register": "A", "value": 1
        o...e.ai  Send  set-flag  "flag": "Z", "value": true
        o...e.ai  Send  set-cell  "address": 1, "value": 1
        o...e.ai  Send  set-setting  "name": "stack", "value": "up"
        o...e.ai  Send  set-step-limit  "steps": 5
        o...e.ai  Send  edit  "revision": "", "start": 0, "length": 0, "text": ""
        o...e.ai  Send  set-source  "text": "NOP"
        o.....ai  Send  keep-draft  "name": "e", "text": "NOP"
        o.....ai  Send  new-program
        o.....ai  Send  open-source  "name": "a", "text": ""
        o.....ai  Send  open-file  "name": "b", "bytes": "Tk9Q"
        o.....ai  Send  switch-program  "name": "a"
        o.....ai  Send  rename-program  "name": "c"
        o.....ai  Send  delete-program  "name": "b"
        o.....ai  Send  restore-version  "versionId": 1
        o.....ai  Send  open-starter
        o.....ai  Send  open-exercise-program  "exerciseId": "none"
        o.....ai  Send  use-for-exercise  "exerciseId": "none"
        o.....ai  Send  check
        o.....ai  Send  debug-case  "number": 1
        o..se.ai  Send  leave-case
        ......ai  Send  set-mark  "sheetId": "none", "exerciseId": "none"
        ......ai  Send  accept-late  "sheetId": "none", "exerciseId": "none"
        ......ai  Send  save-comment  "sheetId": "none", "exerciseId": "none", "text": "hello"
        ......ai  Send  delete-comment  "sheetId": "none", "exerciseId": "none", "commentId": "none"
        o.....ai  Send  share  "role": "guest-viewer", "minutes": 5
        o.....ai  Send  revoke-link  "linkId": "none"
        o...e.ai  Send  ask-for-pen
        o...e.ai  Send  give-pen
        o...e.ai  Send  move-cursor  "line": 1, "column": 1
        o.vse.ai  Send  point  "target": "line", "at": 1
        o.vse.ai  Send  say  "text": "hello"
        o.....ai  SendToClass  take-copy  "sessionId": "SEAT"
        oc......  SendToClass  raise-hand
        ......ai  SendToClass  claim-help  "sessionId": "SEAT"
        ......ai  SendToClass  take-over-help  "sessionId": "SEAT"
        ......ai  SendToClass  release-help  "sessionId": "SEAT"
        o.....ai  SendToClass  close-help  "sessionId": "SEAT"
        ......ai  SendToClass  clear-help
        o.....ai  SendToClass  new-recovery-code  "sessionId": "SEAT"
        ......ai  SendToClass  pause
        ......ai  SendToClass  resume
        ......ai  SendToClass  project
        ......ai  SendToClass  hide-names  "hidden": true
        ......ai  SendToClass  announce  "text": "hello"
        ......ai  SendToClass  clear-announcements
        ......ai  SendToClass  send-program  "name": "d", "text": "NOP"
        ......ai  SendToClass  withdraw-programs
        .......i  SendToClass  save-exercise  "text": ""
        ......ai  SendToClass  open-exercise  "exerciseId": "none"
        ......ai  SendToClass  close-exercise
        .......i  SendToClass  delete-exercise  "exerciseId": "none"
        .......i  SendToClass  save-sheet  "title": "Week 1", "exerciseIds": []
        .......i  SendToClass  set-sheet-times  "sheetId": "none", "sessionId": "SEAT"
        .......i  SendToClass  release-marks  "sheetId": "none"
        ......ai  SendToClass  debug-submission  "sessionId": "SEAT", "exerciseId": "none", "number": 1
        .......i  SendToClass  delete-sheet  "sheetId": "none"
        ......ai  SendToClass  open-desk
        ......ai  SendToClass  rename-student  "sessionId": "SEAT", "name": "Eva"
        ......ai  SendToClass  lock-joining  "locked": true
        ......ai  SendToClass  show-on-projector  "part": "variables", "shown": true
        ......ai  SendToClass  set-projector-text  "size": "large"
        ......ai  SendToClass  new-projector-link
        ......ai  SendToClass  revoke-projector-link
        ......ai  SendToClass  set-student-details  "sessionId": "SEAT", "group": "A"
        .......i  SendToClass  merge-seats  "sessionId": "SEAT", "otherSessionId": "SEAT"
        .......i  SendToClass  set-admission  "admission": "listed"
        ......ai  SendToClass  let-in  "number": "0"
        ......ai  SendToClass  remove-password  "sessionId": "SEAT"
        ......ai  SendToClass  reset-seat  "sessionId": "SEAT"
        oc......  SendToClass  set-password  "password": "short"
        oc......  SendToClass  sign-out-others
        .......i  SendToClass  remove-student  "sessionId": "SEAT"
        .......i  SendToClass  readmit  "sessionId": "SEAT"
        .......i  SendToClass  change-code
        .......i  SendToClass  invite-assistant
        .......i  SendToClass  remove-assistant  "personId": "none"
        .......i  SendToClass  configure  "name": "L", "setup": { "machine": "reg32", "settings": {}, "stepLimit": 5 }, "studentsMayShare": true
        .......i  SendToClass  archive  "archived": false
        .......i  SendToClass  erase-student  "sessionId": "SEAT"
        oc......  SendToClass  sign-out
        .......i  SendToClass  delete
        """;

    private static readonly Row[] _rows = [.. Table.Split('\n').Select(line => new Row([.. line.Trim().Split("  "), "", ""]))];

    public static TheoryData<string, char> Roles => new()
    {
        { "owner", 'o' }, { "classmate", 'c' }, { "projector", 'p' }, { "assistant", 'a' }, { "instructor", 'i' },
        { "guest-viewer", 'v' }, { "guest-stepper", 's' }, { "guest-editor", 'e' },
        { "other instructor", '-' }, { "removed", '-' }, { "forged token", '-' },
    };

    [Theory]
    [InlineData(typeof(SessionCommand), "Send")]
    [InlineData(typeof(ClassCommand), "SendToClass")]
    public void TheTableHasEveryCommand(Type commands, string method) => Assert.Equal(
        commands.GetCustomAttributes<JsonDerivedTypeAttribute>().Select(command => (string)command.TypeDiscriminator!).Order(),
        _rows.Where(row => row.Method == method).Select(row => row.Command).Order());

    [Theory]
    [MemberData(nameof(Roles))]
    public async Task EachRoleMayDoExactlyWhatTheTableSays(string role, char letter)
    {
        var marta = await app.CreateInstructorAsync();
        await using var lab = await TestClass.Create(app, instructor: Actor.Staff(marta.Id, marta.Name));
        var ana = await lab.Join(source: Sources.Count);
        await using var hub = await HubClient.Connect(app, role == "instructor" ? marta.Token : await RoleTokens.Of(role, ana));

        Assert.Equal(_rows.Where(row => row.Who.Contains(letter)).Select(row => row.Name), await Allowed(hub, _rows, ana));
    }

    [Theory]
    [InlineData("classmate")]
    [InlineData("projector")]
    public async Task BeingProjectedLetsTheAudienceWatchAndNothingElse(string role)
    {
        await using var lab = await TestClass.Create(app);
        var ana = await lab.Join(source: Sources.Count);
        await lab.Do(new ClassCommand.Project(ana.Id));
        await using var hub = await HubClient.Connect(app, await RoleTokens.Of(role, ana));

        Assert.Equal(["WatchSession"], await Allowed(hub, _rows.Where(row => row.IsForSession), ana));
    }

    [Fact]
    public async Task NobodyCannotEvenConnect()
    {
        var refused = await Assert.ThrowsAnyAsync<Exception>(() => HubClient.Connect(app, token: null));

        Assert.Contains("401", refused.Message);
    }

    private static async Task<List<string>> Allowed(HubClient hub, IEnumerable<Row> rows, Student ana)
    {
        List<string> allowed = [];
        foreach (var row in rows)
        {
            var id = row.IsForSession ? ana.Id : ana.Class.Id;
            var refusal = row.Command.Length > 0
                ? (await hub.Invoke(row.Method, id, row.Json.Replace("SEAT", ana.Id))).Refusal?.Code
                : (await hub.Stream(row.Method, id).Next()).TryGetProperty("ended", out var ended)
                    ? ended.GetProperty("code").GetString()
                    : null;
            Assert.NotEqual(RefusedException.Unavailable, refusal);
            if (refusal is not (RefusedException.NotFound or RefusedException.NotAllowed))
            {
                allowed.Add(row.Name);
            }
        }

        return allowed;
    }

    private sealed class Row(string[] cells)
    {
        public string Who => cells[0];

        public string Method => cells[1];

        public string Command => cells[2];

        public string Name => $"{Method} {Command}".Trim();

        public bool IsForSession => Method is "Send" or "WatchSession";

        public string Json => $$"""{ "type": "{{Command}}"{{(cells[3].Length > 0 ? ", " : "")}}{{cells[3]}} }""";
    }
}
