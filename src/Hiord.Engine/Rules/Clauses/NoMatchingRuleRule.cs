using Hiord.Base;
using Hiord.Base.Budgets;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Rules.Common;
using Hiord.Rules.Written;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using Hiord.Verification.Phrases;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Rules.Clauses;

internal sealed class NoMatchingRuleRule() : WrittenRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3126", "no-matching-rule", FindingLevel.Warning,
        "A call of a predicate that is defined with `=>` matches none of its rules.",
        "Such a call raises an error and does not fail. The call is written out, or the predicate's pre-condition admits it. The head "
            + "of a `=>` rule binds nothing in the call, so an unbound argument matches only a variable.",
        "Add a rule for the case, or mend the call. Bind results in the body.");

    public override RuleExample Example => new(
        """
        :- module(shapes, [known/0]).
        sides(square, N) => N = 4.
        known :- sides(circle, _), !.
        """);

    protected override IEnumerable<Diagnostic> Check(WrittenModule text, LintContext context) =>
        text.Module.Profile.Loading.HasSingleSidedRules ? Calls(text, context).Concat(Admitted(text, context)) : [];

    private static bool HasOnlyRules(Predicate predicate) =>
        predicate is { Module.IsLibrary: false, Clauses: [{ IsSingleSided: true }, ..] }
        && predicate.Clauses.Count <= LintLimits.EarlierAlternatives
        && !predicate.Has(PredicateTraits.Dynamic | PredicateTraits.Multifile | PredicateTraits.Incomplete | PredicateTraits.Foreign)
        && predicate.Clauses.TrueForAll(clause => clause.RewrittenBy is null);

    private static bool MayMatch(Term pattern, Term argument, WrittenClause clause, WrittenGoal goal) => argument switch
    {
        Variable variable =>
            pattern is Variable || goal.Before.Seen.Contains(variable.Index) || VariableNames.IsSingleton(clause, variable),
        _ => MayUnify(pattern, argument)
            || TermTraversal.Contains(argument, part => NameOf(part) is Compound.Dot or Compound.QuasiQuotation or "#"),
    };

    private IEnumerable<Diagnostic> Calls(WrittenModule text, LintContext context) =>
        from clause in text.Clauses
        where clause.Clause?.IsAsWritten == true
        from goal in clause.Goals
        let functor = new Functor(goal.Term.Name, goal.Term.Arity)
        where text.Module.Predicates.ContainsKey(functor) || text.Module.Imports.GetValueOrDefault(functor)?.Module.IsLibrary == false
        let callee = context.Resolve(text.Module, functor)
        where callee is { MetaArguments: null } && HasOnlyRules(callee)
            && !callee.Clauses.Exists(rule =>
                rule.Arguments.Zip(goal.Term.Arguments).All(pair => MayMatch(pair.First, pair.Second, clause, goal)))
        select At(
            clause,
            goal.Term,
            $"no rule of {callee} matches `{clause.TextOf(goal.Term)}`, so it raises an error",
            "add a rule or mend the call; the head of a `=>` rule binds nothing, so bind results in its body") with
        {
            Related = [new Label(Describe.Head(callee.Clauses[0]), $"the rules of {callee} begin here")],
        };

    private IEnumerable<Diagnostic> Admitted(WrittenModule text, LintContext context) =>
        from first in text.Clauses
        let predicate = first.Predicate
        where predicate is not null && ReferenceEquals(predicate.Clauses[0], first.Clause) && HasOnlyRules(predicate)
        from missing in context.Analysis.AdmittedFunctors(predicate)
            .Where(admitted => !predicate.Clauses.Exists(rule =>
                rule.Arguments[admitted.Argument] is var pattern && (pattern is Variable || Functor.Of(pattern) == admitted.Functor)))
            .Take(1)
        select At(
            first,
            first.Head,
            $"no rule of {predicate} matches {missing.Functor} as argument {missing.Argument + 1}, which its pre-condition admits",
            "add a rule for it, or narrow the pre-condition");
}
