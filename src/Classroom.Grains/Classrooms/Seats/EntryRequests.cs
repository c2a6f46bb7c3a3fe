using System.Security.Cryptography;

namespace Classroom.Grains;

/// <summary>
/// A class's "Let me in" requests. The browser that asks keeps a secret ticket and shows a number; staff type the number, and only
/// the ticket then gets the seat. Requests are kept in memory alone, so asking writes nothing and a restart ends them.
/// </summary>
internal sealed class EntryRequests(ClassState state, GrainServices services)
{
    private const int Digits = 6;
    private const int MostRequests = 2_000;

    private static readonly TimeSpan _lifetime = TimeSpan.FromMinutes(5);

    // A browser asks every few seconds, so a request that is approved at its last moment needs a little longer.
    private static readonly TimeSpan _timeToCollect = TimeSpan.FromMinutes(1);

    private readonly List<Request> _requests = [];
    private readonly Allowance _byName = new(services.Time, capacity: 5, perSecond: 1 / 60.0);

    // A whole lab may share one address, and may all have lost their cookies overnight.
    private readonly Allowance _byAddress = new(services.Time, capacity: 300, perSecond: 1 / 2.0);
    private bool _hasChanged;

    public int Waiting { get; private set; }

    public IReadOnlyList<EntryNotice> Notices { get; private set; } = [];

    private StoredClassroom Class => state.Class;

    /// <summary>The answer is the same whether or not a seat has this name or id.</summary>
    public void Ask(string ticketHash, string nameOrId, string address)
    {
        RefusedException.ThrowIf(Class.IsArchived, "class-archived");
        var name = UserText.Name(nameOrId);
        var isAllowed = _requests.Count < MostRequests && _byAddress.TryTake(address) && _byName.TryTake(NameMatching.Key(name));
        RefusedException.ThrowIf(!isAllowed, "too-many-requests");
        _requests.Add(new(ticketHash, NewNumber(), new(name, Class.SeatsWithNameOrId(name)), services.Now));
        _hasChanged = true;
    }

    /// <summary>Null once the request has expired, been withdrawn or been used.</summary>
    public EntryStatus? Status(string ticketHash) => WithTicket(ticketHash) is { } request
        ? new(request.Number, request.Applicant.Name, request.At + _lifetime, IsApproved: request.Approval is not null)
        : null;

    /// <summary>An approved request stays, so that the seat's devices are still told of it.</summary>
    public bool Withdraw(string ticketHash)
    {
        var isWithdrawn = WithTicket(ticketHash) is { Approval: null } request && _requests.Remove(request);
        _hasChanged |= isWithdrawn;
        return isWithdrawn;
    }

    public EntryApplicant Applicant(string number) => WithNumber(number).Applicant;

    /// <param name="sessionId">Null for a new seat.</param>
    public void Approve(string number, string? sessionId)
    {
        WithNumber(number).Approval = new(sessionId, sessionId is null ? null : GenerationOf(sessionId), services.Now);
        _hasChanged = true;
    }

    public async Task<SeatGrant> Collect(string ticketHash)
    {
        // A reset or an attached identity changes the generation, and ends an approval like the seat's other credentials.
        if (WithTicket(ticketHash) is not { Approval: { } approval } request
            || (approval.SessionId is { } id && (Class.Member(id) is null || GenerationOf(id) != approval.LinkGeneration)))
        {
            throw new RefusedException("request-ended");
        }

        RefusedException.ThrowIf(Class.IsArchived, "class-archived");
        request.IsUsed = true;
        try
        {
            return await (approval.SessionId is null
                ? state.Opening.OpenNew(request.Applicant.Name, WayIn.LetIn)
                : state.Opening.Open(approval.SessionId, WayIn.LetIn));
        }
        catch (RefusedException)
        {
            request.IsUsed = false;
            throw;
        }
    }

    /// <summary>Drops old requests; true when the board must be published. Many requests thus cost the class one frame a tick.</summary>
    public bool Tick()
    {
        var now = services.Now;
        var hasDropped = _requests.RemoveAll(request => (request.Approval?.At ?? request.At) + _lifetime <= now) > 0;
        if (!hasDropped && !_hasChanged)
        {
            return false;
        }

        _hasChanged = false;
        Waiting = _requests.Count(request => request.Approval is null);
        var notices = _requests.SelectMany(NoticesOf).OrderByDescending(notice => (notice.IsLetIn, notice.At));
        Notices = [.. notices.DistinctBy(notice => notice.SessionId)];
        return true;
    }

    private static IEnumerable<EntryNotice> NoticesOf(Request request) => request.Approval switch
    {
        null => request.Applicant.Matches.Select(id => new EntryNotice(id, request.At, IsLetIn: false)),
        { SessionId: { } id, At: var at } => [new(id, at, IsLetIn: true)],
        _ => [],
    };

    private int? GenerationOf(string sessionId) => Class.Seats.GetValueOrDefault(sessionId)?.LinkGeneration;

    private bool IsLive(Request request) =>
        !request.IsUsed && services.Now < ((request.Approval?.At + _timeToCollect) ?? (request.At + _lifetime));

    private Request? WithTicket(string hash) => _requests.Find(request => IsLive(request) && Secret.Same(hash, request.TicketHash));

    private Request WithNumber(string typed)
    {
        var number = Secret.NormalizeCode(typed);
        return _requests.Find(request => IsLive(request) && request.Approval is null && request.Number == number)
            ?? throw new RefusedException("no-such-request");
    }

    private string NewNumber()
    {
        var number = RandomNumberGenerator.GetString("0123456789", Digits);
        return _requests.Exists(request => request.Number == number) ? NewNumber() : number;
    }

    private sealed record Request(string TicketHash, string Number, EntryApplicant Applicant, DateTimeOffset At)
    {
        public Approval? Approval { get; set; }

        public bool IsUsed { get; set; }
    }

    private sealed record Approval(string? SessionId, int? LinkGeneration, DateTimeOffset At);
}
