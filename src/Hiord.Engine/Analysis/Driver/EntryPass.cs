using Hiord.Analysis.Code;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer;
using Hiord.Analysis.Values;
using Hiord.Domains.States;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Analysis.Driver;

/// <summary>Calls from outside the program: the paper's abstract queries.</summary>
internal sealed class EntryPass
{
    private readonly Analyser analyser;
    private readonly Unit unit;

    /// <param name="analyser">Solves the calls.</param>
    /// <param name="checker">Decides the conditions that are met before any clause is entered.</param>
    public EntryPass(Analyser analyser, ConditionChecker checker)
    {
        (this.analyser, unit) = (analyser, analyser.Unit);
        Predicate outside = unit.Code.Internal(new Functor("$outside", 0));
        Root = new Evaluation(new CallNode(new CallKey(outside, Pattern.Top(unit.Store, 0), 0, false), null), checker);
    }

    /// <summary>Its edges lead to the entries, and it observes what entry declarations do to calls conditions.</summary>
    public Evaluation Root { get; }

    /// <summary>Calls a predicate as its entry declarations say, else within its calls condition, else with any arguments.</summary>
    public void Enter(Predicate predicate)
    {
        AssertionConditions conditions = unit.Conditions.Of(predicate);
        (State top, int[] arguments) = AnyCall(predicate);
        OutsideClosure.Note(top, predicate, arguments);
        if (!Assertion.AnyIsLoaded(conditions.Entries.Select(entry => entry.Assertion), predicate))
        {
            analyser.RunAsserted(ContextOf(predicate, top, default), predicate, arguments, assumesCalls: true);
        }

        foreach (SuccessCondition entry in conditions.Entries)
        {
            Root.Checker.Assume(top.Clone(), arguments, entry.Pre)
                .ForEach(state => analyser.Invoke(ContextOf(predicate, state, entry.Assertion.Place), predicate, arguments));
        }
    }

    /// <summary>Calls a predicate as code that we could not read may: with anything, and with no regard for its calls condition.</summary>
    public void EnterUnchecked(Predicate predicate)
    {
        (State top, int[] arguments) = AnyCall(predicate);
        Root.Certainty = Certainty.OneOfSeveralGoals;
        analyser.Invoke(ContextOf(predicate, top, default), predicate, arguments);
        Root.Certainty = Certainty.Sure;
    }

    /// <summary>
    /// The states in which a call may succeed, at the fixpoint, and the nodes that it runs. Its calls condition is not assumed.
    /// </summary>
    public (List<State> Answers, List<CallNode> Nodes) Answers(Predicate predicate, State state, int[] arguments)
    {
        while (true)
        {
            Root.Edges.Clear();
            Root.Reads.Clear();
            CallContext context = ContextOf(predicate, state.Clone(), default);
            if (predicate.Module.IsLibrary)
            {
                analyser.Invoke(context, predicate, arguments);
            }
            else
            {
                analyser.RunAsserted(
                    context,
                    predicate,
                    Qualifiers.Add(context.State, predicate, arguments, unit.Store.Atoms),
                    assumesCalls: false
                );
            }

            Mutations mutations = Root.Mutations;
            Finish();
            if (Root.Reads.TrueForAll(read => read.Node.Version == read.Version) && ReferenceEquals(mutations, Root.Mutations))
            {
                Root.Mutations = Mutations.None;
                return (context.Results, Root.Edges.ConvertAll(edge => edge.Callee));
            }
        }
    }

    public void Finish()
    {
        Root.Edges.ForEach(edge => analyser.Solver.Require(edge.Callee));
        analyser.Solver.Finish();
    }

    private (State State, int[] Arguments) AnyCall(Predicate predicate)
    {
        Root.Mutations = Mutations.None;
        State top = Pattern.Top(unit.Store, predicate.Functor.Arity).Open(unit.Domain.Space);
        return (top, Qualifiers.Add(top, predicate, top.SlotsFrom(0), unit.Store.Atoms));
    }

    private CallContext ContextOf(Predicate predicate, State state, Place place)
    {
        Module module = predicate.Module.IsLibrary ? unit.Modules[0] : predicate.Module;
        return new(Root, new Site(place, new Atom(predicate.Functor.Name), module, owner: null), module, state, []);
    }
}
