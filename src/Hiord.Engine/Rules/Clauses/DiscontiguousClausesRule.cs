using Hiord.Base;
using Hiord.Program;
using Hiord.Rules.Common;
using Hiord.Rules.Written;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Rules.Clauses;

internal sealed class DiscontiguousClausesRule() : WrittenRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3121", "discontiguous-clauses", FindingLevel.Warning,
        "The clauses of a predicate are not together.",
        "Two predicates may share a name by accident, and some systems drop the clauses on one side of the gap. A predicate gets "
            + "one finding, with the later gaps as related places. `style_check(-discontiguous)` switches the rule off.",
        "Move the clauses together, rename one group, or declare the predicate `discontiguous`.");

    public override RuleExample Example => new(
        """
        colour(red).
        shape(round).
        colour(green).
        """);

    protected override IEnumerable<Diagnostic> Check(WrittenModule text, LintContext context)
    {
        HashSet<Functor?> declared =
        [
            .. from declaration in text.Module.OtherDeclarations
               where NameOf(Unqualify(declaration.Term).Plain) == "discontiguous"
               from part in Terms.Subterms(declaration.Term)
               select QualifiedIndicator(part).Functor,
        ];

        // A clause that another rule explains, or that may be absent, makes no gap.
        HashSet<WrittenClause> misspelt = [.. MisspeltHeadRule.Suspects(text).Select(suspect => suspect.Clause)];
        List<WrittenClause> clauses = text.Clauses.FindAll(clause =>
            clause is { IsCompiled: true, Continues: null, Clause.IsConditional: not true }
            && (clause.Predicate is not null || clause.Head is Compound { Name: ":" })
            && !misspelt.Contains(clause));
        return
            from run in clauses.Where((clause, i) => i == 0 || clauses[i - 1].Predicate != clause.Predicate)
            where run.Predicate?.Has(Exempt) == false && !declared.Contains(run.Predicate.Functor)
                && !(text.Module.IsTestUnit && run.Predicate.Functor.Name == "test")
            group run by (run.Predicate, run.Sentence.Place.File) into runs
            let later = runs.Skip(1).Where(run => run.Checks(StyleChecks.Discontiguous)).ToList()
            where later.Count > 0
            select Report(runs.First(), later);
    }

    private static PredicateTraits Exempt => PredicateTraits.Multifile | PredicateTraits.Incomplete;

    private Diagnostic Report(WrittenClause first, List<WrittenClause> later) =>
        At(
            later[0],
            later[0].Head,
            $"the clauses of {first.Predicate} are not together",
            $"move them together, or write `:- discontiguous({first.Predicate}).` before the first") with
        {
            Related =
            [
                new Label(first.PlaceOf(first.Head), "they begin here"),
                .. later.Skip(1).Select(run => new Label(run.PlaceOf(run.Head), "they go on again here")),
            ],
        };
}
