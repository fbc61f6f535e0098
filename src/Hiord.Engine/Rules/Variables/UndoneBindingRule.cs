using Hiord.Base;
using Hiord.Base.Budgets;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Rules.Common;
using Hiord.Rules.Written;
using Hiord.Syntax;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Variables;

internal sealed class UndoneBindingRule() : WrittenRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3109", "undone-binding", FindingLevel.Warning,
        "A variable is used once where backtracking has undone its binding.",
        "Its other occurrences are inside an earlier `findall/3` or `forall/2`, or in a condition that has failed, so it is unbound. "
            + "Compilers do not warn of this. `style_check(-singleton)` switches the rule off.",
        "Take the value from the collected list, bind the variable beforehand, or write `_`.");

    public override RuleExample Example => new("show(Xs) :- findall(X, member(X, Xs), [_|_]), print(X).");

    protected override IEnumerable<Diagnostic> Check(WrittenModule text, LintContext context) =>
        text.Clauses
            .Where(clause => clause is { IsCompiled: true, IsRule: true, IsCutInTwo: false } && clause.Checks(StyleChecks.Singleton))
            .SelectMany(Undone);

    /// <summary>The text whose bindings a goal undoes, and where the text ends that runs after that.</summary>
    private static (Span Inside, int Until)? ScopeOf(Term term) => term switch
    {
        Compound { Name: "findall", Arguments: [var item, var goal, _, ..] } => (new Span(item.Span.Start, goal.Span.End), int.MaxValue),
        Compound { Name: "forall", Arity: 2 } => (term.Span, int.MaxValue),
        Compound { Name: ";", Arguments: [Compound { Name: "->", Arity: 2 } taken, var otherwise] } => (taken.Span, otherwise.Span.End),
        _ => null,
    };

    private static bool Holds(Span span, Variable use) => span.Start <= use.Span.Start && use.Span.End <= span.End;

    /// <summary>In <c>member(Key-Value, Pairs)</c> or <c>Type = text</c> the old name only says what is matched.</summary>
    private static bool IsInPattern(WrittenClause clause, Variable use) => TermTraversal.Contains(clause.Sentence.Term, part =>
        part is Compound { Name: "=" or "member" or "memberchk" or "select" or "selectchk" or "nth0" or "nth1" or "last" or "append" }
        && Holds(part.Span, use));

    private IEnumerable<Diagnostic> Undone(WrittenClause clause)
    {
        List<(Span Inside, int Until)> scopes =
            [.. Terms.Subterms(clause.Sentence.Term).Select(ScopeOf).OfType<(Span, int)>().Take(LintLimits.EarlierAlternatives)];
        foreach (IGrouping<int, Variable> uses in clause.Occurrences.Where(uses => scopes.Count > 0 && uses.Count() > 2))
        {
            (Variable first, Variable before, Variable last) = (uses.First(), uses.ElementAt(^2), uses.Last());
            if (VariableNames.IsOrdinary(last.Name, clause.Module)
                && scopes.Exists(scope =>
                    Holds(scope.Inside, first) && Holds(scope.Inside, before) && !Holds(scope.Inside, last) && last.Span.End <= scope.Until)
                && !IsInPattern(clause, last)
                && !uses.Any(use => VariableNames.IsSingleton(clause, use))
                && !VariableNames.Quoted(clause).Contains(uses.Key))
            {
                yield return At(
                    clause,
                    last,
                    $"`{last.Name}` is unbound here, since backtracking has undone its binding",
                    "bind it here or beforehand, or write `_` if any value will do") with
                {
                    Related = [new Label(clause.PlaceOf(first), "its binding here does not last")],
                };
            }
        }
    }
}
