using System.Numerics;
using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Values;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Analysis.Fixpoint;

/// <summary>Chooses the node that stands for a call: its own, or a more general one where that keeps the nodes finitely many.</summary>
internal sealed class CallTable(UnitProgram program, UnitDomain domain, StepBudget budget, ImportedSolutions imports)
{
    private readonly Dictionary<CallKey, CallNode> nodes = [];
    private readonly Dictionary<(Predicate, BigInteger, long), Variants> variants = [];

    /// <summary>The project's predicates that had more call patterns than are kept apart.</summary>
    public List<Predicate> Merged { get; } = [];

    /// <summary>Whether any of its nodes is of a tabled predicate.</summary>
    public bool HasTabled { get; private set; }

    /// <summary>Whether a node stands for a narrower call because its predicate is called in more ways than are kept apart.</summary>
    public bool IsMergedInto(CallNode node, CallKey call) =>
        node.Key != call && !call.Predicate.Module.IsLibrary
        && variants.GetValueOrDefault((call.Predicate, call.ActiveConditions, FamilyOf(call)))?.Nodes.Count >= budget.Effort.CallPatterns;

    public CallNode Find(CallKey key, CallNode? caller)
    {
        if (
            (
                nodes.GetValueOrDefault(key)
                    ?? imports.FindFinal(
                        key, orMoreGeneral: caller?.Borders >= (key.ActiveConditions == 0 ? FixpointLimits.ModuleBorders : 1)
                    )
            ) is
            { } exact
        )
        {
            return exact;
        }

        (Predicate, BigInteger, long) family = (key.Predicate, key.ActiveConditions, FamilyOf(key));
        if (!variants.TryGetValue(family, out Variants? known))
        {
            return Add(key, caller, variants[family] = new Variants(), 0);
        }

        PatternLattice patterns = domain.Patterns;
        int generation = 0;
        if (Ancestor(key, caller) is { } ancestor)
        {
            if (patterns.IsWithin(key.Pattern, ancestor.Key.Pattern))
            {
                return ancestor;
            }

            key = key with { Pattern = patterns.Widen(ancestor.Key.Pattern, key.Pattern, ancestor.Generation) };
            generation = ancestor.Generation + 1;
        }

        if (nodes.TryGetValue(key, out CallNode? widened))
        {
            return widened;
        }

        bool isFull = known.Nodes.Count >= budget.Effort.CallPatterns * (key.Predicate.Module.IsLibrary ? FixpointLimits.LibraryShare : 1);
        return isFull ? Overflow(key, caller, known) : Add(key, caller, known, generation);
    }

    /// <summary>
    /// The nearest call of the same predicate that this one comes from, with the same arguments free and the same ground.
    /// </summary>
    private CallNode? Ancestor(CallKey key, CallNode? caller)
    {
        for (
            CallNode? node = caller;
            node is not null && (node.Predicate.Module.IsLibrary || !key.Predicate.Module.IsLibrary);
            node = node.Parent
        )
        {
            if (
                node.Predicate == key.Predicate
                && node.Key.ActiveConditions == key.ActiveConditions
                && node.Key.IsLogical == key.IsLogical
                && node.Key.HasWatchedVariable == key.HasWatchedVariable
                && HaveSameModes(node.Key.Pattern, key.Pattern)
                && !HaveOtherClosures(node.Key, key)
            )
            {
                return node;
            }
        }

        return null;
    }

    /// <summary>
    /// Calls are merged only within a family. A logical reading is of use only while it knows which arguments are ground.
    /// </summary>
    private static long FamilyOf(CallKey key)
    {
        long ground = 0;
        for (int i = 1; key.IsLogical && i <= Math.Min(key.Pattern.Roots.Length, FixpointLimits.LogicalArguments); i++)
        {
            ground |= key.Pattern.Nodes[key.Pattern.Roots[^i]].Type is { IsGround: true } ? 1L << i : 0;
        }

        return key.IsLogical ? ground
            : key.HasWatchedVariable ? -2
            : -1;
    }

    private static bool HaveSameModes(Pattern one, Pattern other)
    {
        for (int i = 0; i < one.Roots.Length; i++)
        {
            (RegularType? left, RegularType? right) = (one.Nodes[one.Roots[i]].Type, other.Nodes[other.Roots[i]].Type);
            if (left is { IsFree: true } != right is { IsFree: true } || left is { IsGround: true } != right is { IsGround: true })
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The inner call of <c>maplist(maplist(P))</c> is another loop, and no later round of the outer one.</summary>
    private bool HaveOtherClosures(CallKey one, CallKey other)
    {
        for (int i = 0; i < one.Pattern.Roots.Length; i++)
        {
            if (ClosureAt(one.Pattern, i) is { } outer && ClosureAt(other.Pattern, i) is { } inner && outer != inner)
            {
                return Array.Exists(program.Code.ClausesOf(one.Predicate), clause => clause.Primitives.Exists(goal => goal is ClosureCall))
                    || one.Predicate.MetaArguments is not null;
            }
        }

        return false;
    }

    private Functor? ClosureAt(Pattern pattern, int root)
    {
        Node node = pattern.Nodes[pattern.Roots[root]];
        node = node.Symbol == domain.Store.Qualifier ? pattern.Nodes[node.Arguments[1]] : node;
        RegularType? type = node.Type?.OnlySymbol == domain.Store.Qualifier ? node.Type!.Arguments[0][1] : node.Type;
        return type?.OnlyAtom is { } name ? new Functor(name, 0)
            : (node.Symbol ?? type!.OnlySymbol) is { IsListCell: false } symbol ? symbol.Functor
            : null;
    }

    private CallNode Overflow(CallKey key, CallNode? caller, Variants known)
    {
        CallNode? best = null;
        foreach (
            CallNode node in known.Nodes.Count > FixpointLimits.OverflowCandidates
            ? known.Nodes[^FixpointLimits.OverflowCandidates..]
            : known.Nodes
        )
        {
            if (
                domain.Patterns.IsWithin(key.Pattern, node.Key.Pattern)
                && (best is null || domain.Patterns.IsWithin(node.Key.Pattern, best.Key.Pattern))
            )
            {
                best = node;
            }
        }

        if (best is not null)
        {
            return best;
        }

        if (known.Overflow is null && !key.IsLogical && !key.HasWatchedVariable && !key.Predicate.Module.IsLibrary)
        {
            Merged.Add(key.Predicate);
        }

        // Each new node costs a whole analysis of the predicate, so this chain is made to rise fast.
        int generation = known.Overflow is null ? 0 : known.Overflow.Generation + budget.Effort.OverflowStride;
        key = key with { Pattern = domain.Patterns.Widen((known.Overflow ?? known.Nodes[^1]).Key.Pattern, key.Pattern, generation) };
        return known.Overflow = nodes.GetValueOrDefault(key) ?? Add(key, caller, known, generation);
    }

    private CallNode Add(CallKey key, CallNode? caller, Variants known, int generation)
    {
        CallNode node = nodes[key] = new CallNode(key, caller) { Generation = generation };
        known.Nodes.Add(node);
        HasTabled |= key.Predicate.Has(PredicateTraits.Tabled);
        return node;
    }

    private sealed class Variants
    {
        public List<CallNode> Nodes { get; } = [];

        /// <summary>The node into which calls are merged once there are too many.</summary>
        public CallNode? Overflow { get; set; }
    }
}
