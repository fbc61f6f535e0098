using Hiord.Analysis.Values;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;

namespace Hiord.Analysis.Fixpoint;

/// <summary>
/// The fixpoint, computed from the entries down and on demand. A change marks everything that depends on it as
/// unstable, and an unstable node is evaluated again only when it is asked for and something that it read has changed.
/// So call patterns that arose on the way and are no longer reached cost nothing more.
/// </summary>
internal sealed class Solver(UnitDomain domain, StepBudget budget, INodeEvaluator evaluator)
{
    private readonly List<CallNode> roots = [];
    private readonly HashSet<CallNode> isRoot = [];
    private int depth;

    /// <summary>Has a node solved by <see cref="Finish"/>, for the sake of what it observes.</summary>
    public void Require(CallNode node)
    {
        if (!node.IsFinal && isRoot.Add(node))
        {
            roots.Add(node);
        }
    }

    /// <summary>Solves until every required node, and all that those read, is stable.</summary>
    public void Finish()
    {
        for (bool isDone = false; !isDone;)
        {
            isDone = true;
            for (int i = 0; i < roots.Count; i++)
            {
                isDone &= roots[i].IsStable;
                Solve(roots[i]);
            }
        }
    }

    /// <summary>The success of a node as far as it is known. The reader is evaluated again if that changes.</summary>
    public IReadOnlyList<Pattern> Read(CallNode node, Evaluation reader)
    {
        if (!node.IsFinal)
        {
            Depend(reader.Node, node);
            reader.Reads.Add((node, node.Version));
        }

        reader.Effects |= node.Effects;
        reader.Mutations = reader.Mutations.With(node.Mutations);
        return node.Success;
    }

    /// <summary>Adds answers to a node from outside an evaluation of it.</summary>
    public void Grow(CallNode node, List<Pattern> answers)
    {
        if (Absorb(node, answers))
        {
            Destabilise(node);
        }
    }

    private void Depend(CallNode reader, CallNode node)
    {
        Solve(node);
        if (node.Dependents.Count == 0 || node.Dependents[^1] != reader)
        {
            node.Dependents.Add(reader);
        }
    }

    private void Solve(CallNode node)
    {
        if (node.IsStable || node.IsRunning)
        {
            return;
        }

        if (depth >= FixpointLimits.CallDepth)
        {
            Require(node);
            return;
        }

        depth++;
        node.IsRunning = true;
        while (!node.IsStable)
        {
            node.IsStable = true;
            if (node.Last is null || HasStaleReads(node.Last))
            {
                Update(node);
            }
        }

        node.IsRunning = false;
        depth--;
    }

    private bool HasStaleReads(Evaluation last)
    {
        foreach ((CallNode read, int version) in last.Reads)
        {
            Depend(last.Node, read);
            if (read.Version != version)
            {
                return true;
            }
        }

        return false;
    }

    private void Update(CallNode node)
    {
        Evaluation evaluation = evaluator.Evaluate(node);
        node.Last = evaluation;

        // The pass did not allow for the updates that it has only now met, so its answers may be wrong. It is run again.
        bool mutatesMore = !ReferenceEquals(evaluation.Mutations, node.Mutations);
        bool changed = mutatesMore || Absorb(node, evaluation.Exits) || (evaluation.Effects & ~node.Effects) != 0;
        evaluation.Exits.Clear();
        node.Effects |= evaluation.Effects;
        if (mutatesMore)
        {
            (node.Mutations, node.Last, node.IsStable) = (evaluation.Mutations, null, false);
        }

        if (changed)
        {
            Destabilise(node);
        }
    }

    private bool Absorb(CallNode node, List<Pattern> answers)
    {
        if (node.Success.Count == 0)
        {
            node.Success = [.. answers];
            return answers.Count > 0;
        }

        PatternLattice patterns = domain.Patterns;
        List<Pattern> success = [.. node.Success];
        bool changed = false;
        foreach (Pattern answer in answers)
        {
            if (success.Exists(known => patterns.IsWithin(answer, known)))
            {
                continue;
            }

            // An alternative is only ever added while there is room, or replaced by a widening of itself, so this ends.
            Pattern nearest = success.MinBy(known => PatternLattice.Distance(known, answer))!;
            if (
                success.Count < budget.Effort.Disjuncts
                && node.Widenings < FixpointLimits.WideningDelay
                && PatternLattice.Distance(nearest, answer) > 0
            )
            {
                success.Add(answer);
                changed = true;
            }
            else if (
                patterns.Widen(nearest, answer, node.Widenings * budget.Effort.WideningStride) is var widened
                && !widened.Equals(nearest)
            )
            {
                success[success.IndexOf(nearest)] = widened;
                success.RemoveAll(known => known != widened && patterns.IsWithin(known, widened));
                changed = true;
            }
        }

        node.Widenings += changed ? 1 : 0;
        node.Success = success;
        return changed;
    }

    private static void Destabilise(CallNode changed)
    {
        changed.Version++;
        Stack<CallNode> pending = new([changed]);
        while (pending.TryPop(out CallNode? node))
        {
            foreach (CallNode dependent in node.Dependents)
            {
                if (dependent.IsStable)
                {
                    dependent.IsStable = false;
                    pending.Push(dependent);
                }
            }

            node.Dependents.Clear();
        }
    }
}
