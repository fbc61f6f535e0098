using Hiord.Analysis.Fixpoint;
using Hiord.Domains.States;
using Hiord.Program;

namespace Hiord.Analysis.Transfer.Calls;

/// <summary>
/// Shows that a call leaves a variable unbound, where its arguments may hold that variable. Under <c>list(L), var(N)</c>
/// the list may hold <c>N</c>, and a success pattern does not say that walking the list binds nothing. So the callee is also
/// analysed with one more root: an unbound variable that its arguments may hold, and that its clauses do not name.
/// </summary>
internal sealed class FreenessAcrossCalls(StepBudget budget, CallTable table, Solver solver)
{
    /// <summary>The leaves that the call leaves unbound and that its success would not show to be; null for none.</summary>
    public List<int>? LeftUnbound(Evaluation evaluation, State state, Predicate callee, int[] arguments)
    {
        // It doubles the work, so it is done only where there is an assertion to prove.
        CallKey caller = evaluation.Node.Key;
        if (
            (caller.ActiveConditions == 0 && !caller.HasWatchedVariable)
            || !budget.Effort.Reexecutes
            || !evaluation.Mutations.IsNone
            || callee.Definition.FixedClauses is null
        )
        {
            return null;
        }

        List<int> given = state.OpenLeaves(arguments);
        List<int> others = state.OpenLeaves(state.SeenTerms());
        others.RemoveAll(leaf =>
            !state.IsFree(leaf) || given.Contains(leaf) || !given.Exists(held => state[held].Group == state[leaf].Group)
        );
        if (others.Count == 0)
        {
            return null;
        }

        State watched = state.Clone();
        int watchedVariable = watched.NewLeafSharing(state.Space.Store.Free, [.. others]);
        CallNode node = table.Find(
            new CallKey(callee, Projection.Of(watched, [.. arguments, watchedVariable]), 0, IsLogical: false),
            evaluation.Node
        );
        Effects effects = evaluation.Effects;
        IReadOnlyList<Pattern> success = solver.Read(node, evaluation);
        evaluation.Effects = effects;
        return success.All(answer => answer.Nodes[answer.Roots[^1]].Type is { IsFree: true }) ? others : null;
    }

    /// <summary>Narrows the state after the call. False where nothing is left of it.</summary>
    public static bool Restore(State state, List<int> unbound) => unbound.TrueForAll(leaf => state.Narrow(leaf, state.Space.Store.Free));
}
