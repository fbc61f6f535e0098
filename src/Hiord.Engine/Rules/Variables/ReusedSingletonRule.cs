using Hiord.Base;
using Hiord.Program;
using Hiord.Rules.Common;
using Hiord.Rules.Written;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Variables;

internal sealed class ReusedSingletonRule() : WrittenRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3103", "reused-singleton", FindingLevel.Warning,
        "A variable that is marked as unused occurs twice.",
        "A name such as `_Rest` says that the value does not matter, but two occurrences must be equal. The rule applies to SWI-"
            + "Prolog, whose compiler warns of it, and obeys `style_check(-singleton)`.",
        "Drop the underscore if the values are meant to be equal. Otherwise give each its own name.");

    public override RuleExample Example => new(
        """
        pair(_Any, _Any).
        """);

    protected override IEnumerable<Diagnostic> Check(WrittenModule text, LintContext context) =>
        from clause in text.Clauses
        where text.Module.Profile.Loading.HasStyleChecks && clause is { IsCompiled: true, Sentence.VariableCount: > 0 }
            && clause.Checks(StyleChecks.Singleton)
        from uses in clause.Occurrences
        let name = uses.First().Name
        where VariableNames.IsMarked(name) && uses.Count() > 1 && clause.Counts.OnOnePath(uses.Key) > 1
            && !VariableNames.Quoted(clause).Contains(uses.Key)
        select At(
            clause,
            uses.Last(),
            $"`{name}` is marked as unused, but occurs more than once",
            "drop the underscore if the values are meant to be equal, or give each its own name") with
        {
            Related = [new Label(clause.PlaceOf(uses.First()), "it first occurs here")],
        };
}
