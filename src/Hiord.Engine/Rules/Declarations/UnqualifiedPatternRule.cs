using Hiord.Analysis.Code;
using Hiord.Base;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Rules.Common;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using Hiord.Verification.Phrases;

namespace Hiord.Rules.Declarations;

internal sealed class UnqualifiedPatternRule() : LintRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3208", "unqualified-pattern", FindingLevel.Warning,
        "A clause expects a plain term in an argument that arrives as `Module:Term`.",
        "The `meta_predicate` declaration makes the system qualify the argument at every call, so the clause never matches.",
        "Write `_:Pattern` in the head, or take the module off with `strip_module/3` and match in a helper.");

    public override RuleExample Example => new(
        """
        :- meta_predicate run(0).
        run(skip) :- !.
        run(Goal) :- call(Goal).
        """);

    public override Doubt Tolerates => Doubt.Conditional | Doubt.RewrittenNeighbour;

    public override IEnumerable<Diagnostic> Check(LintContext context) =>
        from module in context.Modules
        where module is { IsVerified: true, Profile.Semantics.QualifiesEveryMetaArgument: true }
        from clause in context.ClausesOf(module)
        where clause.Lambda is null && !clause.IsSummary && !clause.Source.IsAnnotation && !clause.Predicate.Has(PredicateTraits.Dynamic)
        from pair in (clause.Predicate.MetaArguments ?? []).Zip(clause.Source.Arguments)
        where pair.First.Kind != MetaKind.Plain && pair.Second is not (Variable or Compound { Name: ":", Arity: 2 })
        group (Clause: clause, Pattern: pair.Second) by clause.Predicate into patterns
        select Explain([.. patterns]);

    private static Place PlaceOf((CompiledClause Clause, Term Pattern) each) => each.Clause.Source.Place with { Span = each.Pattern.Span };

    private Diagnostic Explain(List<(CompiledClause Clause, Term Pattern)> patterns)
    {
        (CompiledClause clause, Term pattern) = patterns[0];
        string message = $"`{Describe.Text(pattern)}` never matches, since this argument of {clause.Predicate} arrives as `Module:Term`";

        // The parts of a compound pattern would lose their module, so only a constant is mended mechanically.
        bool isMechanical = patterns.TrueForAll(each =>
            each.Clause.Source.IsAsWritten && each.Pattern is Atom { Name: Atom.EmptyList or [>= 'a' and <= 'z', ..] });
        return At(clause, PlaceOf(patterns[0]), message, "write `_:` before the pattern") with
        {
            Related = [.. patterns.Skip(1).Select(each => new Label(PlaceOf(each), "nor does this"))],
            Fix = isMechanical
                ? new CodeFix(
                    "match in any module",
                    [.. patterns.Select(each => new Label(PlaceOf(each), $"_:{TermWriter.Write(each.Pattern)}"))])
                : null,
        };
    }
}
