using Hiord.Analysis.Code;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Escapes;
using Hiord.Base.Budgets.Proofs;

namespace Hiord.Verification.Weighing;

/// <summary>The call patterns that the entries of a unit reach at the fixpoint, and how they reach them.</summary>
internal sealed class CallGraph
{
    private readonly Dictionary<CallNode, (CallNode? From, Site Site)> arrivals = [];
    private readonly HashSet<CallNode> sure = [];
    private readonly HashSet<CallNode> plausible = [];
    private readonly HashSet<CallNode> uncaught = [];
    private readonly Dictionary<CallNode, List<Inherited>> inherited = [];

    public CallGraph(Evaluation root)
    {
        // Sure paths are walked first, so that a message shows one of them where there is one.
        Walk(root, sure, edge => edge.IsOnly && !edge.IsDoubtful);
        Walk(root, plausible, edge => !edge.IsDoubtful);
        Walk(root, [], _ => true);
        Walk(root, uncaught, edge => !edge.Site.IsCaught);
    }

    /// <summary>The nodes that this unit solved, each once. A finished unit has reported on the others.</summary>
    public List<CallNode> Nodes { get; } = [];

    public static IReadOnlyList<Edge> EdgesOf(CallNode node) => node.Last?.Edges ?? [];

    /// <summary>What a violation in every state of a node weighs, by the best path from an entry to it.</summary>
    public PatternVerdicts WeightOf(CallNode node) =>
        sure.Contains(node) ? PatternVerdicts.SurelyViolated
        : plausible.Contains(node) ? PatternVerdicts.Violated
        : PatternVerdicts.DoubtfullyViolated;

    /// <summary>The most that a violation can weigh behind a call.</summary>
    public static PatternVerdicts WeightOf(Edge edge) =>
        edge.IsDoubtful ? PatternVerdicts.DoubtfullyViolated
        : edge.IsOnly ? PatternVerdicts.SurelyViolated
        : PatternVerdicts.Violated;

    public static PatternVerdicts Least(PatternVerdicts one, PatternVerdicts other) => one < other ? one : other;

    /// <summary>Whether some path from an entry is under no <c>catch/3</c> that would take a built-in's error.</summary>
    public bool IsUncaught(CallNode node) => uncaught.Contains(node);

    /// <summary>The entry, and the project's goals from there to a node. Of a long path only the end is given.</summary>
    public (CallNode Entry, List<Site> Goals) PathTo(CallNode node)
    {
        List<Site> goals = [];
        for (int steps = 0; steps < EvidenceLimits.PathLength && arrivals[node] is ({ } from, Site site); steps++, node = from)
        {
            if (!from.Predicate.Module.IsLibrary)
            {
                goals.Insert(0, site);
            }
        }

        return (node, goals);
    }

    /// <summary>What was observed in a library predicate's clauses and in the library's below it. It belongs to the user's goal.</summary>
    public List<Inherited> ObservedWithin(CallNode library)
    {
        if (!inherited.TryGetValue(library, out List<Inherited>? found))
        {
            inherited[library] = found = [];
            Queue<Inherited> pending = new([new Inherited(library, PatternVerdicts.SurelyViolated, IsCaught: false)]);
            HashSet<Inherited> seen = [.. pending];
            while (pending.TryDequeue(out Inherited next))
            {
                found.Add(next);
                foreach (
                    Edge edge in EdgesOf(next.Node)
                        .TakeWhile(_ => next.Node.Predicate.Functor.Name != UnknownFunctorCalls.Name)
                        .Where(edge => edge.Callee.Predicate.Module.IsLibrary)
                )
                {
                    if (
                        new Inherited(edge.Callee, Least(next.Weight, WeightOf(edge)), next.IsCaught || edge.Site.IsCaught) is var below
                        && seen.Add(below)
                    )
                    {
                        pending.Enqueue(below);
                    }
                }
            }
        }

        return found;
    }

    private void Walk(Evaluation root, HashSet<CallNode> reached, Predicate<Edge> follows)
    {
        Queue<CallNode> pending = new();
        root.Edges.ForEach(edge => Arrive(null, edge));
        while (pending.TryDequeue(out CallNode? node))
        {
            foreach (Edge edge in EdgesOf(node))
            {
                if (follows(edge))
                {
                    Arrive(node, edge);
                }
            }
        }

        void Arrive(CallNode? from, Edge edge)
        {
            if (!edge.Callee.IsFinal && reached.Add(edge.Callee))
            {
                pending.Enqueue(edge.Callee);
                if (arrivals.TryAdd(edge.Callee, (from, edge.Site)))
                {
                    Nodes.Add(edge.Callee);
                }
            }
        }
    }
}

/// <summary>A library's node under a user's goal, with what is known of the path between them.</summary>
internal readonly record struct Inherited(CallNode Node, PatternVerdicts Weight, bool IsCaught);
