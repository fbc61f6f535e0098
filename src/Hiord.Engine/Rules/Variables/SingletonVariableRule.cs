using Hiord.Base;
using Hiord.Base.Budgets;
using Hiord.Program;
using Hiord.Rules.Common;
using Hiord.Rules.Written;
using Hiord.Syntax;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Variables;

internal sealed class SingletonVariableRule() : WrittenRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3101", "singleton-variable", FindingLevel.Warning,
        "A named variable occurs only once in its clause.",
        "It passes no value, so it is often misspelt or left over. Two spellings of one name are one finding. `:- "
            + "style_check(-singleton).` switches the rule off for the rest of its file.",
        "Mend the name, or start it with `_` and a capital if the value is not needed.");

    public override RuleExample Example => new(
        """
        greeting(Name, hello(Nmae)).
        """);

    protected override IEnumerable<Diagnostic> Check(WrittenModule text, LintContext context) =>
        text.Clauses.Where(IsChecked).SelectMany(Singletons);

    /// <summary>SWI-Prolog's reader checks every term. Elsewhere a directive may be an assertion, which only names arguments.</summary>
    private static bool IsChecked(WrittenClause clause) =>
        clause is { Sentence.VariableCount: > 0, IsCutInTwo: false }
        && clause.Checks(StyleChecks.Singleton)
        && (clause.IsCompiled || clause.Module.Profile.Loading.HasStyleChecks);

    /// <summary>Whether one variable was probably meant for both. Arguments of one head seldom are.</summary>
    private static bool MayMean(WrittenClause clause, Variable lone, IGrouping<int, Variable> other) =>
        other.Key != lone.Index
        && other.First() is var first && VariableNames.AreAlike(lone.Name, first.Name)
        && (other.Count() == 1 || (lone.Name != first.Name + "s" && first.Name != lone.Name + "s"))
        && !(clause.IsRule && Math.Max(lone.Span.End, first.Span.End) <= clause.Head.Span.End);

    private IEnumerable<Diagnostic> Singletons(WrittenClause clause)
    {
        List<Variable> singletons =
        [
            .. clause.Occurrences.Where(uses => uses.Count() == 1).Select(uses => uses.First())
                .Where(variable => VariableNames.IsOrdinary(variable.Name, clause.Module)),
        ];
        if (singletons.Count == 0)
        {
            yield break;
        }

        // From the right, so that of two spellings the later is mended.
        HashSet<int> explained = VariableNames.Quoted(clause);
        foreach (Variable lone in Enumerable.Reverse(singletons).Where(variable => !explained.Contains(variable.Index)))
        {
            Variable? meant = clause.Occurrences.Take(LintLimits.SpelledVariables)
                .Where(other => !explained.Contains(other.Key) && MayMean(clause, lone, other))
                .MinBy(other => other.Count())?.First();
            if (meant is null)
            {
                string bare = lone.Name.TrimStart('_');
                string marked = $"_{char.ToUpperInvariant(bare[0])}{bare[1..]}";
                yield return At(clause, lone, $"`{lone.Name}` occurs only once", $"use it, or write `{marked}` if its value is not needed");
                continue;
            }

            bool isPair = clause.Occurrences[meant.Index].Count() == 1;
            explained.UnionWith(isPair ? [meant.Index, lone.Index] : [lone.Index]);
            (Variable wrong, Variable right) = isPair && VariableNames.IsMarked(meant.Name) ? (meant, lone) : (lone, meant);
            string change = $"write `{right.Name}` for `{wrong.Name}`";
            yield return At(clause, lone, $"`{lone.Name}` occurs only once, and looks like `{meant.Name}`", change) with
            {
                Related = [new Label(clause.PlaceOf(meant), $"`{meant.Name}` is here")],
                Fix = new CodeFix(change, [new Label(clause.PlaceOf(wrong), right.Name)]),
            };
        }
    }
}
