namespace Classroom.Load;

/// <summary>A student with a connection of their own and a stream open on their session, as a page has.</summary>
internal sealed class Student
{
    public const string Program = """
        ; Sums an array for ever, through a subroutine.
        start:  MOVE #100, .IX
                MOVE #0, .R1
        next:   PUSH #0[.IX]
                CALL /add
                POP .R2
                MOVE .R1, #0[.IX]
                INC .IX
                CMP .IX, #140
                BNZ /next
                BR /start
        add:    ADD .R1, #2[.SP]
                MOVE .A, .R1
                INC .R1
                RET

        """;

    private Student(Seat seat, HubClient hub)
    {
        Seat = seat;
        Hub = hub;
    }

    public event Action<Frame>? FrameArrived;

    public Seat Seat { get; }

    public HubClient Hub { get; }

    public bool IsRunning { get; private set; }

    /// <summary>When the stream last showed the run stop.</summary>
    public double StoppedAt { get; private set; }

    public static async Task<Student> Arrive(Campus campus, Lab lab, int number)
    {
        var seat = await campus.Join(lab, number);
        var student = new Student(seat, await campus.Connect(seat.Token));
        await student.Hub.Watch("WatchSession", seat.SessionId, student.OnFrame);
        await student.Hub.Watch("WatchBoard", lab.Id);
        return student;
    }

    public Task<string> Send(object command) => Hub.Send(Seat.SessionId, command);

    public Task<string> Write(string source = Program) => Send(new { Type = "set-source", Text = source });

    public Task Run() => Send(new { Type = "run" });

    private void OnFrame(Frame frame)
    {
        if (frame.Run is { } run)
        {
            StoppedAt = IsRunning && run.State != "running" ? Samples.Now : StoppedAt;
            IsRunning = run.State == "running";
        }

        FrameArrived?.Invoke(frame);
    }
}
