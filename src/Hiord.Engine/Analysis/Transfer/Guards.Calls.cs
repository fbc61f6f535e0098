using Hiord.Domains;
using Hiord.Programs;
using Hiord.Syntax;

namespace Hiord.Analysis;

/// <summary>The guards that are more than a match, a type test or an arithmetic comparison.</summary>
internal sealed partial class Guards
{
    /// <summary>The lambda or the project's predicate that a closure with no arguments certainly is.</summary>
    private Predicate? NamedBy(RegularType closure, int arity)
    {
        (RegularType? module, RegularType named) =
            closure.OnlySymbol == store.Qualifier ? (closure.Arguments[0][0], closure.Arguments[0][1]) : (null, closure);
        if ((named.OnlySymbol is { Arity: 0 } symbol ? symbol.Name : named.OnlyAtom) is not { } name || !unit.Effort.Reexecutes)
        {
            return null;
        }

        return unit.Code.LambdaOf(name) is { } lambda ? lambda.CalledWith(arity)
            : module?.OnlyAtom is { } owner && unit.Code.Project.Named(owner) is [Module only]
                ? only.Predicates.GetValueOrDefault(new Functor(name, arity))
            : null;
    }

    private bool MayInline(Predicate callee, Trial trial) =>
        unit.Effort.Reexecutes
        && trial.Disturbed.IsEmpty
        && callee is { Module.IsLibrary: false, Clauses: [{ MayBeRewritten: false }] }
        && !callee.Has(PredicateTraits.Property)
        && IsSimpleTest(callee);

    /// <summary>A predicate of one clause, made of tests alone, fails where that clause does.</summary>
    private List<Trial> Inline(Predicate callee, int[] arguments, Trial trial)
    {
        CompiledClause clause = unit.Code.ClausesOf(callee)[0];
        Guards inner = new(unit, isCounting);
        List<Trial> passed = inner.Try(trial.State.Enter(clause.VariableCount, arguments), clause, [clause.Body]);
        if (!inner.IsExact)
        {
            return Passed(GiveUp(trial));
        }

        IsDoubtful |= inner.IsDoubtful;
        passed.Concat(inner.failures).ToList().ForEach(one => one.State.RestoreSlots(trial.State));
        failures.AddRange(inner.failures);
        return passed;
    }

    /// <summary>A match of which nothing is known may pass, and the tests that follow it still say when the guard does.</summary>
    private Trial PassOver(Trial trial, int node, StructureTemplate structure)
    {
        IsExact = false;
        List<int> slots = [];
        structure.CollectSlots(slots);
        int[] terms = [node, .. slots.Where(slot => !trial.State.IsUnseen(slot)).Select(trial.State.Slot)];
        foreach (int slot in slots.Distinct().Where(trial.State.IsUnseen))
        {
            trial.State.SetSlot(slot, trial.State.NewLeafSharing(store.Any, terms));
        }

        return Disturb(trial, [node, .. slots.Select(trial.State.Slot)]);
    }

    /// <summary>Ground terms keep their standard order, so the outcome is kept for a later comparison of the same two.</summary>
    private Trial? Precedes(Trial trial, string comparison, int left, int right)
    {
        State state = trial.State;
        if (!state.IsGround(left) || !state.IsGround(right))
        {
            return GiveUp(trial);
        }

        int[] pair = comparison is "@<" or "@>=" ? [left, right] : [right, left];
        (KnownProperty before, KnownProperty notBefore) = (store.Intern(new TermComparison("@<")), store.Intern(new TermComparison("@>=")));
        Trial? Given(KnownProperty outcome, bool isPossible)
        {
            Trial? copy = isPossible ? Copy(trial) : null;
            copy?.State.AddFact(outcome, pair);
            return copy;
        }

        Trial? yes = Given(
            before,
            !state.HasFact(notBefore, pair) && !state.HasFact(before, [pair[1], pair[0]]) && !state.AreSame(left, right)
        );
        Trial? no = Given(notBefore, !state.HasFact(before, pair));
        failures.AddRange(Passed(comparison is "@<" or "@>" ? no : yes));
        return comparison is "@<" or "@>" ? yes : no;
    }
}
