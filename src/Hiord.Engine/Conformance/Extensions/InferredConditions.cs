using Hiord.Analysis.Conditions;
using Hiord.Analysis.Counting;
using Hiord.Analysis.Driver;
using Hiord.Analysis.Fixpoint;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Program;
using Hiord.Specs.Properties;
using Hiord.Syntax;

namespace Hiord.Conformance.Extensions;

/// <summary>Analyses a candidate's clauses for what its assertions do not say.</summary>
internal sealed class InferredConditions(Unit unit, ConditionChecker checker)
{
    private EntryPass? inference;
    private Determinism? determinism;

    /// <summary>
    /// The pre-condition of a predicate with no assertion: what the arguments that the property constrains must be for it to succeed.
    /// For <c>colour(red). colour(blue).</c> against <c>: atm(X)</c>, that is <c>red</c> or <c>blue</c>.
    /// The paper's rt1 and rt2 are such types.
    /// </summary>
    public Conjunct[] Precondition(Predicate predicate, RegularType[] given, Conjunct[] wanted, int arity)
    {
        (List<State> answers, int[] arguments) = AnswersOf(predicate, given, arity);
        if (answers.Count == 0)
        {
            // A predicate that never succeeds, such as `report(E) :- throw(E).`, is taken to accept any arguments.
            RegularType[] anything = Array.ConvertAll(given, _ => unit.Store.Any);
            return AnswersOf(predicate, anything, arity).Answers.Count == 0
                ? [new Conjunct([.. Enumerable.Repeat(unit.Store.Any, arity)], [])]
                : [];
        }

        RegularType[] success = TypesIn(answers, arguments[given.Length..]);
        return Array.ConvertAll(wanted, conjunct => new Conjunct(
            [.. conjunct.Types.Select((type, i) => type == unit.Store.Any || type.IsFree ? type : success[i])],
            []
        ));
    }

    /// <summary>
    /// Infers the success under the anonymous pre-condition, and holds it against the anonymous post-condition.
    /// A wrapper relies on this, since it states only a pre-condition.
    /// </summary>
    /// <param name="candidate">The predicate.</param>
    /// <param name="given">The types of its first arguments.</param>
    /// <param name="anonymous">The assertion of the predicate property.</param>
    /// <param name="keepsPost">Whether the declared assertions already show the post-condition.</param>
    /// <param name="globals">The global properties that they do not show.</param>
    /// <returns>The status, and the types of the answers that may break the post-condition.</returns>
    public (Status Status, RegularType[]? Answers) Success(
        Predicate candidate,
        RegularType[] given,
        SuccessCondition anonymous,
        bool keepsPost,
        Term[] globals
    )
    {
        State top = Pattern.Of([.. given, .. Enumerable.Repeat(unit.Store.Any, anonymous.Assertion.Arity)]).Open(unit.Domain.Space);
        int[] arguments = top.SlotsFrom(0),
            rest = arguments[given.Length..];
        Predicate predicate = WithClauses(candidate);
        List<State> answers = [];
        bool keepsGlobals = true;
        foreach (State call in checker.Assume(top, rest, anonymous.Pre))
        {
            (List<State> found, List<CallNode> nodes) = Inference.Answers(predicate, call, arguments);
            answers.AddRange(found);
            keepsGlobals &= Array.TrueForAll(globals, global =>
                nodes.Count > 0 && predicate.Definition.Clauses.Count > 0
                    && nodes.TrueForAll(node => determinism!.Proves(node, global) == true)
            );
        }

        List<State> unproved = keepsPost ? [] : answers.FindAll(answer => !checker.Holds(answer, rest, anonymous.Post));
        return unproved.Count == 0
            ? (keepsGlobals ? Status.Checked : Status.Check, null)
            : (
                answers.Exists(answer => checker.MayHold(answer, rest, anonymous.Post)) ? Status.Check : Status.False,
                TypesIn(unproved, rest)
            );
    }

    private (List<State> Answers, int[] Arguments) AnswersOf(Predicate predicate, RegularType[] given, int arity)
    {
        State state = Pattern.Of([.. given, .. Enumerable.Repeat(unit.Store.Any, arity)]).Open(unit.Domain.Space);
        int[] arguments = state.SlotsFrom(0);
        return (Inference.Answers(predicate, state, arguments).Answers, arguments);
    }

    /// <summary>Solutions are counted from clauses, so a built-in gets one that only calls it.</summary>
    private Predicate WithClauses(Predicate predicate) =>
        predicate is { Module.IsLibrary: true, Clauses.Count: 0, MetaArguments: null, Functor: { Arity: > 0 } functor }
            ? unit.Code.Generated(predicate.Module, functor, arguments => new Compound(functor.Name, arguments))
            : predicate;

    private RegularType[] TypesIn(List<State> states, int[] terms) =>
        Array.ConvertAll(terms, term => states.Aggregate(unit.Store.Empty, (type, state) => unit.Lattice.Join(type, state.TypeOf(term))));

    private EntryPass Inference
    {
        get
        {
            if (inference is null)
            {
                Analyser analyser = new(unit, seesAllEntries: false);
                (inference, determinism) = (new EntryPass(analyser, checker), new Determinism(analyser));
            }

            return inference;
        }
    }
}
