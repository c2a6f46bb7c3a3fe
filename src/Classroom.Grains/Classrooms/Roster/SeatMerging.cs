namespace Classroom.Grains;

/// <summary>Makes one seat of two that are the same student's.</summary>
internal static class SeatMerging
{
    public static async Task<CommandResult> Merge(ClassCall call, string keptId, string otherId)
    {
        DemandMergeable(call.Class, keptId, otherId);
        var work = await call.Services.Grains.Session(otherId).ReadWork();
        await call.Services.Grains.Session(keptId).DemandSpaceFor(work);

        call.DemandAllowed();
        return await call.State.Departures.CommitAndFinish(Merged(call.Class, keptId, otherId));
    }

    public static StoredClassroom Merged(StoredClassroom classroom, string keptId, string otherId)
    {
        DemandMergeable(classroom, keptId, otherId);
        var other = classroom.Seats[otherId];
        var help = classroom.Help.Select(request => request.SessionId == otherId ? request with { SessionId = keptId } : request);
        var copies = classroom.Extras.Where(extra => extra.Value.CopiedFrom?.Contains(otherId) == true)
            .Select(extra => KeyValuePair.Create(extra.Key, extra.Value with { CopiedFrom = extra.Value.CopiedFrom!.Add(keptId) }));
        return (classroom with { Help = [.. help.DistinctBy(request => request.SessionId)], Extras = classroom.Extras.SetItems(copies) })
            .WithSeat(keptId, kept => WithDetailsOf(kept, other))
            .WithoutSeat(otherId, mergesInto: keptId);
    }

    private static void DemandMergeable(StoredClassroom classroom, string keptId, string otherId)
    {
        var kept = classroom.Seats.GetValueOrDefault(keptId) ?? throw new RefusedException(RefusedException.NotFound);
        var other = classroom.Seats.GetValueOrDefault(otherId) ?? throw new RefusedException(RefusedException.NotFound);
        RefusedException.ThrowIf(keptId == otherId, "merge-same-seat");
        RefusedException.ThrowIf(kept.IsRemoved && !other.IsRemoved, "merge-into-removed");

        var isMerging = classroom.Departures.Any(departure => departure.MergesInto == keptId || departure.MergesInto == otherId);
        RefusedException.ThrowIf(isMerging, "merge-under-way");
        foreach (var (issuer, identities) in kept.Identities.Union(other.Identities).CountBy(identity => identity.Issuer))
        {
            RefusedException.ThrowIf(identities > 1, "merge-two-identities", issuer);
        }
    }

    /// <summary>The seat that stays takes the details that it lacks, and the other's name if only that one is from the list.</summary>
    private static StoredSeat WithDetailsOf(StoredSeat kept, StoredSeat other)
    {
        var joinsList = kept.ListPosition is null && other.ListPosition is not null;
        var wasNumbered = kept.Name.StartsWith($"{other.Name} (", StringComparison.OrdinalIgnoreCase);
        return kept with
        {
            Name = joinsList || (wasNumbered && kept.ListPosition is null) ? other.Name : kept.Name,
            StudentId = kept.StudentId ?? other.StudentId,
            Email = kept.Email ?? other.Email,
            Group = kept.Group ?? other.Group,
            ListPosition = kept.ListPosition ?? other.ListPosition,
            Identities = [.. kept.Identities.Union(other.Identities)],

            // An id must not open a seat whose student can sign in to it.
            IsUnclaimed = kept.IsUnclaimed && other.Identities.Count == 0,
        };
    }
}
