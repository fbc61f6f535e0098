using Hiord.Program;

namespace Hiord.Analysis.Fixpoint;

/// <summary>What a finished unit leaves to those that import it. Its nodes are final, and hold no evaluation.</summary>
/// <param name="calls">The call patterns of its predicates, with their successes.</param>
/// <param name="stores">The facts that each of its private dynamic predicates may hold.</param>
internal sealed class Solution(List<CallNode> calls, List<CallNode> stores)
{
    private readonly ILookup<Predicate, CallNode> byPredicate = calls.ToLookup(node => node.Predicate);

    public static Lazy<Solution> None { get; } = new(new Solution([], []));

    public IReadOnlyList<CallNode> Calls => calls;

    public IReadOnlyList<CallNode> Stores => stores;

    public IEnumerable<CallNode> CallsOf(Predicate predicate) => byPredicate[predicate];

    public CallNode? StoreOf(Predicate predicate) => stores.Find(store => store.Predicate == predicate);
}
