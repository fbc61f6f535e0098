using Hiord.Analysis.Compilation;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Stores;
using Hiord.Analysis.Values;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Operations;
using Hiord.Program;
using Hiord.Specs.Literals;

namespace Hiord.Analysis.Transfer.Escapes;

/// <summary>
/// A call of a closure that is known only by its predicate property runs each predicate that <see cref="ConformerStores"/> holds.
/// </summary>
internal sealed class ConformerCalls(
    UnitProgram program,
    UnitDomain domain,
    ConditionTable conditionTable,
    ICallDispatcher dispatcher,
    ConformerStores conformers,
    EscapedCalls escaped,
    UnknownFunctorCalls unknownGoals
)
{
    private readonly TypeStore store = domain.Store;
    private readonly Dictionary<DeclaredProperty, List<Predicate>> asserted = [];

    /// <summary>A stored closure may be too vague to dispatch on, and would lead back here.</summary>
    private readonly HashSet<(Evaluation, DeclaredProperty)> underWay = [];

    /// <summary>Analyses, for what they observe, the calls that a closure with this property and no known name may make.</summary>
    public void Call(CallContext context, DeclaredProperty property, int[] extra)
    {
        if (context.IsLogical || !conformers.SeesAllEntries || !underWay.Add((context.Evaluation, property)))
        {
            return;
        }

        // A caller may name a predicate that no condition here has seen. It conforms by its assertions, so those must be verified.
        foreach (Predicate callee in AssertedConformers(property))
        {
            CallPredicate(context, property, callee, extra);
        }

        foreach (
            RegularType closure in conformers.Admitted(context.Evaluation, property, isUnasked: false).SelectMany(store.Parts).Distinct()
        )
        {
            if (Conformers.IsNameless(closure))
            {
                // A term whose name was lost before it was taken for a conformer may be any closure. Exports are entries already.
                unknownGoals.CandidatesOf(program.Modules)
                    .FindAll(callee => callee.Functor.Arity >= extra.Length && !callee.IsExported)
                    .ForEach(callee => CallPredicate(context, property, callee, extra));
            }
            else if (domain.Properties.Runner.Conformance(closure, property, context.Checker.Module) != Verdict.No)
            {
                CallNamed(context, property, closure, extra);
            }
        }

        underWay.Remove((context.Evaluation, property));
    }

    /// <summary>
    /// Unseen code calls a closure as its property says. If only a join gave it that property, it may be called with anything.
    /// </summary>
    public void HandOver(CallContext context, DeclaredProperty property)
    {
        State any = Pattern.Top(store, conditionTable.DefinitionOf(property).Arity).Open(domain.Space);
        int[] extra = any.SlotsFrom(0);
        foreach (State state in conditionTable.Of(property).Pre is { } pre ? context.Checker.Assume(any, extra, pre) : [any])
        {
            Call(context with { State = state }, property, extra);
        }

        foreach (RegularType closure in conformers.SeesAllEntries ? conformers.Admitted(context.Evaluation, property, isUnasked: true) : [])
        {
            escaped.HandOver(context, closure);
        }
    }

    /// <summary>A conformer accepts every call that its property does, if that has a calls condition at all.</summary>
    private bool VouchesForCalls(DeclaredProperty property) => conditionTable.Of(property).Pre is not null;

    private void CallNamed(CallContext context, DeclaredProperty property, RegularType closure, int[] extra)
    {
        List<Observation> observations = context.Evaluation.Observations;
        int first = observations.Count;
        Apart(context, given: 0, extra, (apart, _) => dispatcher.InvokeClosure(apart, apart.State.NewLeafSharing(closure, extra), extra));
        List<Observation> kept =
            observations[first..].FindAll(one => one.Subject.Kind != ObligationKind.Calls || !VouchesForCalls(property));
        observations.RemoveRange(first, observations.Count - first);
        observations.AddRange(kept);
    }

    private void CallPredicate(CallContext context, DeclaredProperty property, Predicate callee, int[] extra) =>
        Apart(context, callee.Functor.Arity - extra.Length, extra, (apart, arguments) =>
        {
            if (VouchesForCalls(property) && conditionTable.Of(callee) != AssertionConditions.None)
            {
                dispatcher.RunAsserted(apart, callee, Qualifiers.Add(apart.State, callee, arguments, store.Atoms), assumesCalls: true);
            }
            else
            {
                dispatcher.Invoke(apart, callee, arguments);
            }
        });

    /// <summary>The asserted predicates that a module names as data, and that may conform once their first arguments are given.</summary>
    private List<Predicate> AssertedConformers(DeclaredProperty property) =>
        asserted.TryGetValue(property, out List<Predicate>? known)
            ? known
            : asserted[property] = [
                .. from module in program.Modules
                from callee in program.Facts.GoalCandidates(module)
                let name = callee.Functor with { Arity = callee.Functor.Arity - conditionTable.DefinitionOf(property).Arity }
                where program.Code.FactsOf(module).Data.Contains(name) && conditionTable.Of(callee) != AssertionConditions.None
                let closure = name.Arity == 0
                    ? store.AtomOf(name.Name)
                    : store.Of(store.Symbol(name), [.. Enumerable.Repeat(store.Any, name.Arity)])
                where domain.Properties.Runner.Conformance(
                    store.Of(store.Qualifier, [store.AtomOf(module.Name), closure]), property, module
                )
                    != Verdict.No
                select callee,
            ];

    /// <summary>Makes one of several possible calls on a copy of the state, with unknown terms before the extra arguments.</summary>
    private void Apart(CallContext context, int given, int[] extra, Action<CallContext, int[]> call)
    {
        CallContext apart = context with { State = context.State.Clone(), Results = [] };
        apart.State.IsDoubtful = true;
        int[] arguments = [.. Enumerable.Range(0, given).Select(_ => apart.State.NewLeafSharing(store.Any, extra)), .. extra];
        context.With(Certainty.OneOfSeveralGoals, () => call(apart, arguments));
    }
}
