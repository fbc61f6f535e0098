using Hiord.Analysis.Code;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Stores;
using Hiord.Analysis.Values;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Platform.Dialects;

namespace Hiord.Analysis.Transfer.Clauses;

/// <summary>The all-solutions predicates. The generator's bindings are undone, and the result holds renamed copies.</summary>
internal sealed class AllSolutionsTransfer(
    Evaluation evaluation,
    AllSolutions goal,
    DialectProfile dialect,
    UnitDomain domain,
    ArithmeticTransfer arithmetic,
    ConformerStores conformers
)
{
    private readonly TypeLattice lattice = domain.Lattice;
    private readonly TypeStore store = domain.Store;

    /// <summary>The logical reading: the result's variables may have been bound since.</summary>
    public bool GatherAnything(State state)
    {
        state.Instantiate([goal.Result.Build(state), .. goal.Witnesses.Select(state.Slot)]);
        return true;
    }

    public bool Gather(State state, List<State> solutions)
    {
        RegularType item = domain.Space.Widening.Bound(TypeIn(solutions, goal.Item));
        int result = goal.Result.Build(state);
        return goal.Kind switch
        {
            Aggregation.List when goal.Tail is { } tail && tail.Build(state) is var end => state.Unify(
                result,
                item.IsEmpty ? end : state.NewLeafSharing(lattice.ListOf(item, state.TypeOf(end)), [end])
            ),
            Aggregation.List => state.UnifyWith(result, lattice.ListOf(item)),
            Aggregation.NonEmptyList => !item.IsEmpty && Group(state, result, lattice.Close(item), solutions),
            Aggregation.Count => state.UnifyWith(result, store.Of(solutions.Count == 0 ? IntegerSet.Of(0) : IntegerSet.Naturals)),
            Aggregation.Sum => state.UnifyWith(result, store.Of(Sum(solutions))),

            // With no solution, SWI-Prolog 9.0 answers with the item as it stands, unless that is unbound.
            Aggregation.Extreme when state.IsFree(goal.Item.Build(state)) && AreNumbers(item) => state.UnifyWith(
                result,
                lattice.IsWithin(item, store.Integers) ? item : store.Of(Scalars.Numbers)
            ),
            Aggregation.Extreme => state.Unify(result, state.NewLeafSharing(store.Bound, [goal.Item.Build(state)])),
            Aggregation.ExtremeWithWitness when item.IsEmpty || (item.Arguments is [[RegularType measure, _]] && AreNumbers(measure)) =>
                state.UnifyWith(result, item),
            _ => state.UnifyWith(result, store.Any),
        };
    }

    private bool AreNumbers(RegularType type) => lattice.IsWithin(type, store.Of(Scalars.Numbers));

    private RegularType TypeIn(List<State> solutions, Template term) =>
        conformers.Join(evaluation, solutions.ConvertAll(solution => solution.TypeOf(term.Build(solution))));

    private Scalars Sum(List<State> solutions)
    {
        List<Evaluated> values = solutions.ConvertAll(solution => arithmetic.Evaluate(solution, goal.Item.Build(solution), dialect));
        return !values.TrueForAll(value => value.IsInteger)
            ? Scalars.Numbers
            : Scalars.None with
            {
                Integers = values.TrueForAll(value => value.Values.Integers.IsWithin(IntegerSet.Naturals))
                    ? IntegerSet.Naturals
                    : IntegerSet.All,
            };
    }

    /// <summary><c>bagof/3</c> binds the free variables to one solution's values, which may share with the list.</summary>
    private bool Group(State state, int result, RegularType item, List<State> solutions)
    {
        int[] witnesses = Array.ConvertAll(goal.Witnesses, state.Slot);
        List<int> quantified = state.OpenLeaves(Array.ConvertAll(goal.Quantified, state.Slot));

        // A variable that turns out to be the item's own is not free, so only one that cannot be takes its type from the solutions.
        int[] bound = Array.FindAll(goal.Witnesses, slot =>
            !state.OpenLeaves([state.Slot(slot)]).Exists(leaf => quantified.Exists(own => state[own].Group == state[leaf].Group))
        );
        state.Instantiate(witnesses);
        return Array.TrueForAll(bound, slot => state.Narrow(state.Slot(slot), lattice.Close(TypeIn(solutions, new SlotTemplate(slot)))))
            && state.Unify(result, state.NewLeafSharing(store.Of(store.ListCell, [item, lattice.ListOf(item)]), witnesses));
    }
}
