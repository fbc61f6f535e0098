using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;

namespace Hiord.Domains.States;

/// <summary>Abstract unification.</summary>
internal sealed partial class State
{
    /// <summary>How many unifications so far would have made a cyclic term.</summary>
    private int cyclesMet;

    /// <summary>The structures that were unified but stay two nodes, since one node would be cyclic.</summary>
    private HashSet<(int, int)>? keptApart;

    /// <summary>Unifies two terms. False only where they unify under no substitution; the state is then of no use.</summary>
    public bool Unify(int left, int right)
    {
        (left, right) = (Find(left), Find(right));
        return left == right
            || (nodes[left].Type, nodes[right].Type) switch
            {
                (null, null) => UnifyStructures(left, right),
                (null, _) => UnifyLeafWithStructure(right, left),
                (_, null) => UnifyLeafWithStructure(left, right),
                _ => UnifyLeaves(left, right),
            };
    }

    /// <summary>Unifies a term with some member of a type that shares with nothing.</summary>
    public bool UnifyWith(int node, RegularType type) => !type.IsEmpty && Unify(node, NewLeaf(type));

    /// <summary>
    /// Unifies a leaf that may be unbound with a structure over new variables, and returns its arguments. It either had
    /// that functor, and nothing in it is bound, or it gets these variables.
    /// </summary>
    public int[] Unfold(int leaf, Symbol symbol)
    {
        leaf = Find(leaf);
        RegularType[]? known = Lattice.ArgumentsOf(nodes[leaf].Type!, symbol);
        RegularType[] parts =
        [
            .. Enumerable.Range(0, symbol.Arity).Select(i => known is null ? Store.Free : Lattice.Join(known[i], Store.Free)),
        ];
        CloseCompany(leaf);
        nodes[leaf].Type = Store.Of(symbol, parts);
        return Expand(leaf, symbol)!;
    }

    /// <summary>Applies a success pattern to the arguments of the call that it is a success of.</summary>
    public bool Extend(int[] arguments, Pattern success)
    {
        int offset = Count;
        int[] roots = Load(success);
        for (int i = 0; i < roots.Length; i++)
        {
            if (!Unify(arguments[i], roots[i]))
            {
                return false;
            }
        }

        // Unification had to allow for bindings that the callee may not have made. The pattern describes the terms
        // as they stand now, so what it says is still unbound, is.
        for (int i = 0; i < success.Nodes.Length; i++)
        {
            if (success.Nodes[i].Type is { IsClosed: false } type && !Narrow(offset + i, type))
            {
                return false;
            }
        }

        return true;
    }

    private bool UnifyStructures(int left, int right)
    {
        if (nodes[left].Symbol != nodes[right].Symbol)
        {
            return false;
        }

        if (keptApart?.Contains((left, right)) == true)
        {
            cyclesMet++;
            return true;
        }

        (int[] one, int[] other, int cyclesBefore) = (nodes[left].Arguments, nodes[right].Arguments, cyclesMet);
        for (int i = 0; i < one.Length; i++)
        {
            if (!Unify(one[i], other[i]))
            {
                return false;
            }
        }

        if (cyclesMet != cyclesBefore)
        {
            (keptApart ??= []).Add((left, right));
        }
        else if (Find(left) != Find(right))
        {
            AddKnown(Find(right), this[left].Known);
            nodes[Find(left)].Forward = Find(right) + 1;
        }

        return true;
    }

    private bool UnifyLeafWithStructure(int leaf, int structure)
    {
        RegularType type = nodes[leaf].Type!;
        Symbol symbol = nodes[structure].Symbol!;
        bool mayHaveFunctor = type.Others != OtherCompounds.None || type.ListedArguments(symbol) is not null;
        if (!mayHaveFunctor && !type.MayBeFree)
        {
            return false;
        }

        Space.BeginWalk(Count);
        if (Occurs(leaf, structure))
        {
            // Real systems make a cyclic term here. The graph stays acyclic, and says only that the term is bound.
            cyclesMet++;
            Instantiate([structure]);
            return Narrow(leaf, Store.Of(symbol, Lattice.ArgumentsOf(Store.Any, symbol)!));
        }

        if (!mayHaveFunctor)
        {
            Bind(leaf, structure);
            return true;
        }

        if (Lattice.Reaches(ReachedLimits.UnifiedNodes, Count > DomainLimits.UnifiedNodes))
        {
            // Taking the leaf apart copies a shared part once for each way to it. Whatever is bound, the result is an instance of both.
            Instantiate([leaf, structure]);
            nodes[leaf].Forward = structure + 1;
            return Narrow(structure, Lattice.Close(type));
        }

        if (type.MayBeFree)
        {
            CloseCompany(leaf);
            nodes[leaf].Type = Lattice.Close(type);
        }

        return Expand(leaf, symbol) is not null && UnifyStructures(leaf, structure);
    }

    private bool UnifyLeaves(int left, int right)
    {
        (RegularType one, RegularType other) = (nodes[left].Type!, nodes[right].Type!);
        if (one.IsFree || other.IsFree)
        {
            bool bindLeft = one.IsFree && !(other.IsFree && !nodes[right].MayShare);
            Bind(bindLeft ? left : right, bindLeft ? right : left);
            return true;
        }

        RegularType unified = Lattice.Unify(one, other);
        if (unified.IsEmpty)
        {
            return false;
        }

        // A bound term that equals a constant was that constant already.
        if (!one.IsGround && (one.MayBeFree || unified.HasCompounds))
        {
            CloseCompany(left);
        }

        if (!other.IsGround && (other.MayBeFree || unified.HasCompounds))
        {
            CloseCompany(right);
        }

        if (!unified.IsGround && nodes[left].MayShare)
        {
            MergeGroups(right, left);
        }

        nodes[right].Type = unified;
        nodes[left].Forward = right + 1;
        return true;
    }

    /// <summary>Binds a leaf that is an unbound variable. The term keeps its own state unless it may hold that variable.</summary>
    private void Bind(int variable, int term)
    {
        if (HasCompany(variable))
        {
            if (!IsFree(term) || Space.HasDelayedGoals)
            {
                CloseCompany(variable);
            }

            Share([variable, term]);
            if (Space.HasDelayedGoals)
            {
                CloseCompany(variable);
            }
        }

        nodes[variable].Forward = term + 1;
    }

    private bool Occurs(int leaf, int node)
    {
        if (node == leaf)
        {
            return true;
        }

        if (Space.FirstVisit(node))
        {
            foreach (int argument in nodes[node].Arguments)
            {
                if (Occurs(leaf, Find(argument)))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
