namespace Classroom.Grains;

/// <summary>
/// Sends programs to students. Those for the class or a group are kept, and handed to whoever joins, claims a seat or enters the
/// group later.
/// </summary>
internal sealed class SentPrograms(ClassState state, Document<StoredSentPrograms> document, GrainServices services)
{
    private const int MostForOneAudience = 5;
    private const int MostInAll = 40;

    private static readonly TimeSpan _retryPeriod = TimeSpan.FromSeconds(15);

    private readonly HashSet<string> _underWay = [];
    private long? _retriedAt;

    public IReadOnlyList<SentProgram> Entries => [.. Current.Select(sent => new SentProgram(sent.At, sent.File.Name, sent.Group))];

    private StoredClassroom Class => state.Class;

    private IReadOnlyList<StoredSentProgram> All => document.Value.Programs;

    private IEnumerable<StoredSentProgram> Current => All.Where(sent => sent.Machine == Class.Setup?.Machine);

    /// <summary>Sends to the class or a group, or only to the given sessions in it. Returns those that it did not reach.</summary>
    public async Task<string[]> Send(SourceFile program, string? group, IReadOnlyList<string>? sessionIds)
    {
        var audience = Class.Seats.Where(seat => !seat.Value.IsRemoved && seat.Value.IsIn(group));
        if (sessionIds is not null)
        {
            return await Push(audience.Select(seat => seat.Key).Intersect(sessionIds));
        }

        string[] students = [.. audience.Where(seat => HasJoined(seat.Value)).Select(seat => seat.Key)];
        var at = Keep(program, group, students);
        state.Board.Publish();
        var missed = await Push(students);
        Update(sent => sent.At == at ? sent with { Reached = sent.Reached.Except(missed) } : sent);
        return missed;

        Task<string[]> Push(IEnumerable<string> ids) => services.CallEach(ids, id => services.Grains.Session(id).Receive(program));
    }

    /// <summary>Stops handing out a group's programs or, with null, all of them. Students keep the copies they have.</summary>
    public void Withdraw(string? group)
    {
        Store([.. All.Where(sent => group is not null && sent.Group != group)]);
        state.Board.Publish();
    }

    /// <summary>Hands each student the programs that are meant for them and that they have not had.</summary>
    public async Task CatchUp()
    {
        if (All.Count == 0)
        {
            return;
        }

        Update(WithoutErasedSeats);
        string[] owed = Class.IsArchived ? [] : [.. Class.Seats.Keys.Where(id => OwedTo(id).Any() && _underWay.Add(id))];
        await services.CallEach(owed, HandOver);
        _underWay.ExceptWith(owed);
        await Save();
    }

    /// <summary>Tries again what a failed write or an unreachable session left undone.</summary>
    public async Task Tick()
    {
        if (_retriedAt is not { } last || services.Time.GetElapsedTime(last) > _retryPeriod)
        {
            _retriedAt = services.Time.GetTimestamp();
            CatchUp().Ignore();
        }

        await Save();
    }

    public Task<bool> Save() => document.Save();

    public Task<bool> Erase() => document.Erase();

    private static bool HasJoined(StoredSeat seat) => seat is { IsRemoved: false, IsUnclaimed: false };

    private IEnumerable<StoredSentProgram> OwedTo(string sessionId) =>
        Class.Seats.GetValueOrDefault(sessionId) is { } seat && HasJoined(seat)
            ? Current.Where(sent => seat.IsIn(sent.Group) && !sent.Reached.Contains(sessionId))
            : [];

    /// <summary>Adds a program in place of the one of that name for the same students, and returns its time.</summary>
    private DateTimeOffset Keep(SourceFile program, string? group, string[] reached)
    {
        var sameAudience = All.Where(sent => sent.Group == group).ToList();
        var staying = sameAudience.Where(sent => sent.File.Name != program.Name).TakeLast(MostForOneAudience - 1);
        var all = Journal.Add(All, services.Now, at => new(at, program, Class.Setup!.Machine, [.. reached], group));
        Store([.. all.Except(sameAudience.Except(staying)).TakeLast(MostInAll)]);
        return all[^1].At;
    }

    private async Task HandOver(string sessionId)
    {
        var session = services.Grains.Session(sessionId);
        var owed = OwedTo(sessionId).ToList();
        foreach (var (index, program) in owed.Index())
        {
            try
            {
                await (index == owed.Count - 1 ? session.Receive(program.File) : session.ReceiveQuietly(program.File));
            }
            catch (RefusedException refused) when (refused.Reason.Code != "not-saved")
            {
                // The student has no room for another program, and a retry would be refused as well.
            }

            Update(sent => sent.At == program.At ? sent with { Reached = sent.Reached.Add(sessionId) } : sent);
        }
    }

    private StoredSentProgram WithoutErasedSeats(StoredSentProgram sent) =>
        sent with { Reached = sent.Reached.Except(sent.Reached.Where(id => !Class.Seats.ContainsKey(id))) };

    private void Update(Func<StoredSentProgram, StoredSentProgram> change) => Store([.. All.Select(change)]);

    private void Store(StoredSentProgram[] programs)
    {
        if (!programs.SequenceEqual(All))
        {
            document.Value = new() { Programs = programs };
        }
    }
}
