using Hiord.Analysis.Code;
using Hiord.Analysis.Fixpoint;
using Hiord.Program;

namespace Hiord.Analysis.Counting;

/// <summary>
/// In <c>p(X) :- p(Y), !, q(Y, X)</c> with <c>p/1</c> tabled, the inner call is suspended and resumed with each answer, past the cut.
/// </summary>
internal static class Suspension
{
    /// <summary>Whether a goal whose success commits to a branch may lead back to this predicate by way of a table.</summary>
    public static bool MayPassACut(CallNode node, CompiledClause[] clauses)
    {
        HashSet<Site> committing = [.. clauses.SelectMany(clause => Committing(clause.Body, isCommitting: false))];
        bool isTabled = node.Predicate.Has(PredicateTraits.Tabled);
        Stack<(CallNode Node, bool IsPastTable)> pending = new(
            (node.Last?.Edges ?? []).Where(edge => committing.Contains(edge.Site)).Select(edge => (edge.Callee, isTabled))
        );
        HashSet<(CallNode, bool)> seen = [];
        while (pending.TryPop(out (CallNode Node, bool IsPastTable) next))
        {
            bool isPastTable = next.IsPastTable || next.Node.Predicate.Has(PredicateTraits.Tabled);
            if (isPastTable && next.Node.Predicate == node.Predicate)
            {
                return true;
            }

            if (seen.Add((next.Node, isPastTable)))
            {
                next.Node.Last?.Edges.ForEach(edge => pending.Push((edge.Callee, isPastTable)));
            }
        }

        return false;
    }

    private static IEnumerable<Site> Committing(Goal goal, bool isCommitting) =>
        goal switch
        {
            Primitive primitive => isCommitting ? [primitive.Site] : [],
            Conditional choice => choice.Parts.SelectMany(part => Committing(part, isCommitting || part == choice.Condition)),
            Conjunction all when Array.FindLastIndex(all.Goals, part => part.MayCut()) is var cut =>
                all.Goals.SelectMany((part, i) => Committing(part, isCommitting || i < cut)),
            _ => goal.Parts.SelectMany(part => Committing(part, isCommitting || goal is Negation or AllSolutions)),
        };
}
