using Hiord.Analysis.Code;
using Hiord.Base;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Rules.Common;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using Hiord.Verification.Phrases;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Rules.Declarations;

internal sealed class ChangedStaticRule() : LintRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3205", "changed-static", FindingLevel.Warning,
        "A goal asserts or retracts clauses of a static predicate.",
        "The predicate has clauses in the text and no `dynamic` declaration, so the goal raises a permission error.",
        "Declare the predicate `dynamic` before its clauses, or mend the name in the goal.");

    public override RuleExample Example => new(
        """
        friend(ann).
        forget(Name) :- retractall(friend(Name)).
        """);

    public override Doubt Tolerates => Doubt.Conditional | Doubt.RewrittenNeighbour;

    public override IEnumerable<Diagnostic> Check(LintContext context) =>
        from clause in context.Modules.Where(module => module.IsVerified).SelectMany(context.ClausesOf)
        where !clause.Predicate.Has(PredicateTraits.Transparent)
        from goal in clause.Primitives
        where goal is FactAccess or Call { Builtin: not (null or "compile_aux_clauses") } && !goal.Site.IsCaught
            && BuiltinCatalog.Has(goal.Site.Goal, BuiltinRoles.ChangesClauses) && context.Admits(goal.Site)
        let changed = Changed(context, goal.Site)
        where changed is not null && IsStatic(changed)
        group goal.Site by changed into sites
        select Explain(sites.Key, [.. sites]);

    private static Predicate? Changed(LintContext context, Site site)
    {
        (string? qualifier, Term head) = Unqualify(ArgumentsOf(site.Goal)[0]);
        (qualifier, head) = head is Compound { Name: ":-", Arguments: [var left, _] } ? Unqualify(left, qualifier) : (qualifier, head);
        Module? module = qualifier is null
            ? site.Module
            : site.Module.Dependencies.Prepend(site.Module).FirstOrDefault(each => each.Name == qualifier);

        // A predicate of another script may not be loaded together with this goal.
        return module is not null && Functor.Of(head) is { } functor
            && (module.Predicates.ContainsKey(functor) || module.Imports.ContainsKey(functor))
            ? context.Resolve(module, functor)
            : null;
    }

    private static bool IsStatic(Predicate predicate) =>
        predicate is { IsDynamicByUse: true, Clauses: [var first, ..] }
        && !predicate.Has(PredicateTraits.Multifile | PredicateTraits.Foreign | PredicateTraits.Incomplete | PredicateTraits.Annotation)
        && predicate.Clauses.Exists(clause => clause is { IsConditional: false, IsAsWritten: true })

        // `:- retractall(seen(_)).` before the clauses makes the predicate dynamic.
        && !predicate.Module.Directives.Any(directive =>
            (directive.Place.File != first.Place.File || directive.Place.Span.Start < first.Place.Span.Start)
            && TermTraversal.Contains(directive.Body, part => NameOf(part) == predicate.Functor.Name));

    private Diagnostic Explain(Predicate changed, List<Site> sites) =>
        At(sites[0], $"{changed} is static, so `{NameOf(sites[0].Goal)}` raises a permission error") with
        {
            Help = $"declare it: `:- dynamic {changed}.`",
            Related =
            [
                new Label(Describe.Head(changed.Clauses[0]), "defined here"),
                .. sites.Select(site => site.Place).Distinct().Skip(1).Select(place => new Label(place, "also changed here")),
            ],
        };
}
