namespace Hiord.Analysis;

/// <summary>What a finished unit leaves to those that import it. Its nodes are final, and hold no evaluation.</summary>
/// <param name="Calls">The call patterns of its predicates, with their successes.</param>
/// <param name="Stores">The facts that each of its private dynamic predicates may hold.</param>
internal sealed record Solution(IReadOnlyList<CallNode> Calls, IReadOnlyList<CallNode> Stores)
{
    public static Solution None { get; } = new([], []);
}
