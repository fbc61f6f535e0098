namespace Hiord.Base.Budgets.Runs;

/// <summary>The bounds on checking assertions during a run. None of them can make a wrong counterexample.</summary>
internal static class RunTimeCheckLimits
{
    /// <summary>The steps for deciding one property literal. Beyond them its truth is unknown.</summary>
    public const int StepsPerLiteral = 20_000;

    /// <summary>
    /// The answers that bind a literal and are passed over in search of one that does not. Beyond them its truth is unknown.
    /// </summary>
    public const int AnswersPerLiteral = 64;

    /// <summary>
    /// The predicates that directives may reach. Beyond them every dynamic predicate counts as changed, and reading one drops the
    /// run.
    /// </summary>
    public const int LoadTimePredicates = 500;

    /// <summary>The arguments that a closure in a directive may still get. A predicate that needs more is not followed.</summary>
    public const int LoadTimeExtraArguments = 7;

    /// <summary>The callers of a goal that are compared with the path to a violation. Those further out count as not entered.</summary>
    public const int Callers = 256;

    /// <summary>The goals that are shown between a query and its violation. A longer flow loses its middle.</summary>
    public const int FlowLength = 12;
}
