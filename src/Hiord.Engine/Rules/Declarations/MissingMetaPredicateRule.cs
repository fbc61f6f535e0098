using Hiord.Base;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Rules.Common;
using Hiord.Syntax;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Declarations;

internal sealed class MissingMetaPredicateRule() : LintRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3207", "missing-meta-predicate", FindingLevel.Warning,
        "An exported predicate calls its argument, and has no `meta_predicate` declaration.",
        "The closure is then looked up in the predicate's own module, so a caller's private predicate is not found.",
        "Add the declaration that the message gives.");

    public override RuleExample Example => new(
        """
        :- module(loops, [each/2]).
        each(Test, Xs) :- forall(member(X, Xs), call(Test, X)).
        """);

    public override Doubt Tolerates => Doubt.RewrittenNeighbour;

    public override IEnumerable<Diagnostic> Check(LintContext context) =>
        from module in context.Modules
        where module is { IsVerified: true, HasModuleDeclaration: true, HasAssertions: false }
            && module.Profile.Loading.HasTransparentPredicates
        from clause in context.ClausesOf(module)
        where clause is { Lambda: null, Predicate: { IsExported: true, MetaArguments: null } }
            && !clause.Predicate.Has(PredicateTraits.Transparent | PredicateTraits.Multifile | PredicateTraits.Dynamic)
        from use in CalledArgument.In(context, clause)
        where ComesFromCaller(use) && clause.Predicate.Clauses.TrueForAll(each => each.Arguments[use.Position] is Variable)
        group use by clause.Predicate into uses
        where !IsMisdeclared(uses.Key) && !IsConnective(uses.Key)
        select Explain(uses.Key, [.. uses]);

    /// <summary>The operands of a module's own operator, as in <c>L #/\ R :- call(L), call(R)</c>, are goals of its own language.</summary>
    private static bool IsConnective(Predicate predicate) =>
        predicate.Functor.Arity <= 2 && predicate.Module.Operators.Any(each => each.Name == predicate.Functor.Name);

    /// <summary>A declaration that was meant for it and names no predicate is reported as <c>unmatched-declaration</c>.</summary>
    private static bool IsMisdeclared(Predicate predicate) =>
        DeclaredItem.In(predicate.Module).Exists(item =>
            item.Kind == "meta_predicate" && !predicate.Module.Predicates.ContainsKey(item.Functor)
            && NameRepair.Meant(item.Functor, [predicate.Functor]) is not null);

    /// <summary>
    /// Whether only recursive calls see the closure before it is called. Any other goal may bind it, or pick the module's own goals:
    /// <code>
    /// run(Step) :- step(Step), call(Step).
    /// </code>
    /// </summary>
    private static bool ComesFromCaller(CalledArgument use)
    {
        Clause clause = use.Clause.Source;
        bool IsClosure(Term term) => term is Variable variable && variable.Index == use.Closure.Index;
        List<Term> before = [.. Terms.Subterms(clause.Body).TakeWhile(term => term != use.Closure)];
        return clause.Arguments.SelectMany(Terms.Subterms).Count(IsClosure) == 1
            && before.Count(IsClosure) == before.Count(term =>
                term is Compound goal && Functor.Of(goal) == use.Clause.Predicate.Functor && IsClosure(goal.Arguments[use.Position]));
    }

    private Diagnostic Explain(Predicate predicate, List<CalledArgument> uses)
    {
        IEnumerable<string> specifiers = Enumerable.Range(0, predicate.Functor.Arity)
            .Select(position => uses.Find(use => use.Position == position) is { } use ? $"{use.Extra}" : "?");
        return At(
            uses[0].Clause,
            uses[0].Place,
            $"{predicate} is exported and calls its argument `{uses[0].Closure.Name}`, but has no `meta_predicate` declaration",
            $"declare it: `:- meta_predicate {TermWriter.WriteAtom(predicate.Functor.Name)}({string.Join(", ", specifiers)}).`");
    }
}
