using Hiord.Base;
using Hiord.Program;
using Hiord.Rules.Common;
using Hiord.Rules.Written;
using Hiord.Syntax;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Variables;

internal sealed class BranchSingletonRule() : WrittenRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3102", "branch-singleton", FindingLevel.Warning,
        "A variable occurs only once in a branch or a negation.",
        "Its other occurrences are in other branches or outside the negation, so no value passes between them. The rule applies to "
            + "SWI-Prolog, whose compiler warns of it, and obeys `style_check(-singleton)`.",
        "Bind the variable before the branches, mend its name, or write `_`.");

    public override RuleExample Example => new(
        """
        show(Event) :- ( Event = fault(Code) -> print(Code) ; print(other(Code)) ).
        """);

    protected override IEnumerable<Diagnostic> Check(WrittenModule text, LintContext context) =>
        from clause in text.Clauses
        where text.Module.Profile.Loading.HasStyleChecks && clause is { IsCompiled: true, IsRule: true, IsCutInTwo: false }
            && clause.Checks(StyleChecks.Singleton)
        from uses in clause.Occurrences
        where uses.Count() > 1 && VariableNames.IsOrdinary(uses.First().Name, text.Module)
        let alone = uses.Where(clause.Counts.IsAlone).ToList()
        where alone.Count > 0 && !VariableNames.Quoted(clause).Contains(uses.Key)
        select Report(clause, alone[^1], uses.First(other => other != alone[^1]));

    private Diagnostic Report(WrittenClause clause, Variable lone, Variable other)
    {
        string scope = clause.Counts.AloneInNegation.GetValueOrDefault(lone.Index) == lone ? "negation" : "branch";
        string help = $"bind it before the {scope}, or write `_` if any value will do";
        return At(clause, lone, $"`{lone.Name}` occurs only once in this {scope}", help) with
        {
            Related = [new Label(clause.PlaceOf(other), "no value passes to or from this occurrence")],
        };
    }
}
