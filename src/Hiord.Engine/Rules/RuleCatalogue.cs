using Hiord.Base;
using Hiord.Rules.Clauses;
using Hiord.Rules.Common;
using Hiord.Rules.Declarations;
using Hiord.Rules.Lint;
using Hiord.Rules.Reading;
using Hiord.Rules.Refuted;
using Hiord.Rules.Running;
using Hiord.Rules.Unproved;
using Hiord.Rules.Variables;
using Hiord.Rules.Waivers;
using Hiord.Verification.Linting;

namespace Hiord.Rules;

/// <summary>
/// The list of rules. Findings, SARIF, <c>hiord explain</c>, the configuration's schema and the rules page all come from it.
/// A code is never changed or used again.
/// </summary>
internal static class RuleCatalogue
{
    /// <summary>In the order of their codes, which is also the order in which the lint rules run.</summary>
    public static IReadOnlyList<Rule> Rules { get; } = new Rule[]
    {
        new SyntaxErrorRule(),
        new MalformedAssertionRule(),
        new UnresolvedModuleRule(),
        new UnreadableFileRule(),
        new BlindSpotRule(),
        new RefusedClauseRule(),
        new NotPrologRule(),
        new FalseCallRule(),
        new FalseConformanceRule(),
        new FalseSuccessRule(),
        new FalsePointRule(),
        new FalseGlobalPropertyRule(),
        new FalseBuiltinCallRule(),
        new FalsePlDocRule(),
        new OpenCallRule(),
        new WeakConformanceRule(),
        new OpenSuccessRule(),
        new OpenPointRule(),
        new OpenGlobalPropertyRule(),
        new OpenBuiltinCallRule(),
        new OpenPlDocRule(),
        new ChoicePointRule(),
        new UndefinedPredicateRule(),
        new NeverSucceedsRule(),
        new FormatMismatchRule(),
        new SingletonVariableRule(),
        new BranchSingletonRule(),
        new ReusedSingletonRule(),
        new UnboundInBranchRule(),
        new ReassignedVariableRule(),
        new IdleUnificationRule(),
        new CyclicUnificationRule(),
        new LostLambdaVariableRule(),
        new UndoneBindingRule(),
        new ConstantTestRule(),
        new DiscontiguousClausesRule(),
        new MisspeltHeadRule(),
        new StrayFullStopRule(),
        new UnreachableCodeRule(),
        new MalformedGrammarRule(),
        new NoMatchingRuleRule(),
        new UndefinedExportRule(),
        new UnknownImportRule(),
        new UnmatchedDeclarationRule(),
        new RedefinedImportRule(),
        new ChangedStaticRule(),
        new ClosureArityRule(),
        new MissingMetaPredicateRule(),
        new UnqualifiedPatternRule(),
        new UnusedSuppressionRule(),
        new MalformedSuppressionRule(),
        new StaleBaselineEntryRule(),
        new LimitReachedRule(),
        new InternalErrorRule(),
    };

    public static IReadOnlyList<FindingRule> All => field ??= [.. Rules.Select(rule => rule.Descriptor)];

    /// <summary>What verification runs on each unit.</summary>
    public static IReadOnlyList<ILintCheck> Checks => field ??= [.. Rules.OfType<ILintCheck>()];

    /// <summary>Every name and every code.</summary>
    public static IEnumerable<string> Spellings => All.Select(rule => rule.Name).Concat(All.Select(rule => rule.Code));

    private static Dictionary<string, Rule> ByCause => field ??= IndexByCause();

    /// <summary>The rule that reports a cause.</summary>
    public static Rule Of(Cause cause) => ByCause[cause.Name];

    public static Rule Of(FindingRule descriptor) => Rules.First(rule => rule.Descriptor == descriptor);

    /// <summary>The rule that would report a condition if it were refuted.</summary>
    public static FindingRule Guarding(ConditionResult condition) =>
        Rules.First(rule => rule.Guards(condition.Origin, condition.Kind)).Descriptor;

    public static FindingRule? Find(string nameOrCode) =>
        All.FirstOrDefault(rule =>
            nameOrCode.Equals(rule.Name, StringComparison.OrdinalIgnoreCase)
            || nameOrCode.Equals(rule.Code, StringComparison.OrdinalIgnoreCase)
        );

    private static Dictionary<string, Rule> IndexByCause()
    {
        Dictionary<string, Rule> index = [];
        foreach (Rule rule in Rules)
        {
            foreach (Cause cause in rule.Causes)
            {
                index.Add(cause.Name, rule);
            }
        }

        return index;
    }
}
