namespace Ens.Machine;

/// <summary>What is added to an assembler's error.</summary>
/// <param name="Hint">The text to show instead of the error's own, or null to keep that.</param>
/// <param name="Fix">The edit that corrects the mistake, when there is only one sensible edit.</param>
internal sealed record Advice(Message? Hint, QuickFix? Fix = null)
{
    /// <summary>The error is already exact, so no later rule may change it.</summary>
    public static Advice None { get; } = new(Hint: null);
}
