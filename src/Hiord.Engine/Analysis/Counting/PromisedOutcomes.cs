using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Driver;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Values;
using Hiord.Domains.States;
using Hiord.Program;
using Hiord.Specs.Literals;

namespace Hiord.Analysis.Counting;

/// <summary>What assertions and library descriptions rule out of a call, whatever its clauses are.</summary>
internal sealed class PromisedOutcomes(Unit unit, ConditionChecker checker)
{
    public Outcomes Trusted(CallNode node) =>
        Determinism.RuledOutBy(
            unit.Conditions.Active(node.Predicate, node.Key.ActiveConditions)
                .Where(condition => condition.IsAssumed && condition.Assertion.IsTrusted)
                .Select(condition => condition.Assertion)
        );

    /// <summary>
    /// A predicate under <c>:- det</c> raises an error in place of failing or leaving a choice point, so no caller sees either.
    /// </summary>
    public bool IsEnforced(Predicate predicate) =>
        !predicate.Module.IsLibrary
        && predicate.Definition.IsClosed
        && !predicate.Has(PredicateTraits.Tabled)
        && Array.Exists(unit.Conditions.Of(predicate).Successes, condition => condition.IsAssumed && condition.Assertion.IsEnforced);

    /// <summary>Whether what is known of a library predicate's solutions holds of its choice points too.</summary>
    public bool TellsChoicePoints(Predicate callee) =>
        unit.Code.IsGenerated(callee)
        || ChoiceFreeLibrary.Has(callee)
        || callee.Functor.Name is "=" or "==" or "is" or "throw"
        || TypeTests.OrdersOf(callee.Functor.Name) != Orders.None
        || (callee.Definition.IsOpaque && unit.Domain.IsTypeTest(callee.Functor.Name));

    /// <summary>What a library predicate's description rules out of a call.</summary>
    public Outcomes ByAssertions(Predicate callee, State state, int[] arguments)
    {
        string name = callee.Functor.Name;
        return name is Lambda.Copy or Lambda.CopyOrShare or "throw" ? Outcomes.All
            : name == "halt" && unit.Domain.Hazards.HasFlag(Hazards.CancelledHalt) ? Outcomes.SeveralSolutions
            : name == "is" && state.IsFree(arguments[0]) ? Outcomes.All
            : name is "=" or "==" or "is" or ClauseCompiler.MayFail
            || TypeTests.OrdersOf(name) != Orders.None
            || (callee.Definition.IsOpaque && unit.Domain.IsTypeTest(name))
                ? Outcomes.SeveralSolutions
            : Determinism.RuledOutBy(
                unit.Conditions.OfLibrary(callee)
                    .Successes.Where(condition => checker.Holds(state, arguments, condition.Pre))
                    .Select(condition => condition.Assertion)
            );
    }

    /// <summary>What the predicate properties that a closure carries promise of this call.</summary>
    public Outcomes ByProperties(Primitive goal, State state)
    {
        int[] arguments = Template.BuildAll(goal.Arguments, state);
        return Determinism.RuledOutBy(
            Conformers
                .PropertiesOf(state.TypeOf(arguments[0]))
                .Where(property => unit.Conditions.DefinitionOf(property).Arity == arguments.Length - 1)
                .SelectMany(property => unit.Conditions.Of(property).Successes)
                .Where(condition => checker.Holds(state, arguments[1..], condition.Pre))
                .Select(condition => condition.Assertion)
        );
    }
}
