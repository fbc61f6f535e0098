using Hiord.Base;
using Hiord.Rules.Common;
using Hiord.Rules.Written;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Rules.Clauses;

internal sealed class StrayFullStopRule() : WrittenRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3123", "stray-full-stop", FindingLevel.Warning,
        "A full stop turns a part of a rule or a directive into a fact.",
        "The fact is indented as the last goal of the rule directly above it, or it is a predicate indicator such as `p/1`. The "
            + "rule ends too early, or the declaration is not made.",
        "Write a comma for the full stop before it, or put back the start of the directive.");

    public override RuleExample Example => new(
        """
        greet(Name) :-
            write(Name).
            done(Name).
        """);

    protected override IEnumerable<Diagnostic> Check(WrittenModule text, LintContext context)
    {
        // The loader reports a fact that the system refuses.
        foreach (WrittenClause fact in text.Clauses.Where(clause => clause is { IsCompiled: true, IsRule: false }))
        {
            Term term = fact.Sentence.Term;
            if (fact is { Continues.Sentence.Place: var rule, Predicate: not null })
            {
                const string Change = "write a comma for the full stop before it";
                Place stop = rule with { Span = new Span(rule.Span.End - 1, rule.Span.End) };
                yield return At(fact, term, $"`{fact.TextOf(term)}` is indented as a goal, but is a fact", Change) with
                {
                    Related = [new Label(stop, "the rule ends here")],
                    Fix = new CodeFix(Change, [new Label(stop, ",")]),
                };
            }
            else if (QualifiedIndicator(term).Functor is not null)
            {
                yield return At(
                    fact, term, $"`{fact.TextOf(term)}` is a fact, and declares nothing", "join it to a directive such as `:- dynamic`");
            }
        }
    }
}
