using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;

namespace Hiord.Analysis.Code;

/// <summary>A term of a clause, ready to be built in a state.</summary>
internal abstract class Template
{
    /// <summary>Its principal functor, where that is known.</summary>
    public Symbol? OnlySymbol => (this as StructureTemplate)?.Symbol ?? (this as TypedTemplate)?.Type.OnlySymbol;

    public abstract int Build(State state);

    /// <summary>Unifies the term with a node, building no more of it than is needed.</summary>
    public virtual bool Unify(State state, int node) => state.Unify(node, Build(state));

    /// <summary>Adds the clause variables that occur in the term.</summary>
    public virtual void CollectSlots(List<int> slots) { }

    public static int[] BuildAll(Template[] templates, State state)
    {
        int[] nodes = new int[templates.Length];
        for (int i = 0; i < nodes.Length; i++)
        {
            nodes[i] = templates[i].Build(state);
        }

        return nodes;
    }
}

internal sealed class SlotTemplate(int slot) : Template
{
    public int Slot => slot;

    public override int Build(State state) => state.Slot(slot);

    public override bool Unify(State state, int node)
    {
        if (!state.IsUnseen(slot))
        {
            return state.Unify(state.Slot(slot), node);
        }

        state.SetSlot(slot, node);
        return true;
    }

    public override void CollectSlots(List<int> slots) => slots.Add(slot);
}

/// <summary>A term known by its type: a ground one, or one too large to keep, with the variables that it holds.</summary>
internal sealed class TypedTemplate(RegularType type, int[] variables) : Template
{
    public RegularType Type => type;

    public override int Build(State state) =>
        type.IsGround ? state.NewLeaf(type) : state.NewLeafSharing(type, Array.ConvertAll(variables, state.Slot));

    public override void CollectSlots(List<int> slots) => slots.AddRange(variables);
}

internal sealed class StructureTemplate(Symbol symbol, Template[] arguments) : Template
{
    public Symbol Symbol => symbol;

    public Template[] Arguments => arguments;

    public override int Build(State state) => state.NewStructure(symbol, BuildAll(arguments, state));

    public override bool Unify(State state, int node)
    {
        bool mayBeFree = state[node].Type is { MayBeFree: true };
        if (mayBeFree && (state[node].Type is { IsFree: true } or { IsClosed: true } || state.Space.HasDelayedGoals))
        {
            return base.Unify(state, node);
        }

        int[]? parts = mayBeFree ? state.Unfold(node, symbol) : state.Expand(node, symbol);
        for (int i = 0; parts is not null && i < parts.Length; i++)
        {
            parts = arguments[i].Unify(state, parts[i]) ? parts : null;
        }

        return parts is not null;
    }

    public override void CollectSlots(List<int> slots) => Array.ForEach(arguments, argument => argument.CollectSlots(slots));
}
