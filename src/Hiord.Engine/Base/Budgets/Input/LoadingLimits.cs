namespace Hiord.Base.Budgets.Input;

/// <summary>The bounds on the work of loading a project.</summary>
internal static class LoadingLimits
{
    /// <summary>
    /// The files that one module loads or includes. A further include is refused with an error, and nothing in the module is trusted.
    /// </summary>
    public const int LoadsInModule = 10_000;

    /// <summary>How many search path aliases may be defined one through another. Folders that lie deeper are not searched.</summary>
    public const int AliasDepth = 4;

    /// <summary>
    /// How many words of an unreadable clause are each tried as an operator of a missing library.
    /// If only a later word would explain it, the syntax error is reported.
    /// </summary>
    public const int SingleOperatorTrials = 8;

    /// <summary>The steps of one run of an expansion hook. After more, it may have given anything.</summary>
    public const int HookSteps = 500_000;

    /// <summary>The steps of a run that asks whether a hook takes any goal of some predicate. After more, each goal is tried.</summary>
    public const int HookProbeSteps = 2_000;

    /// <summary>How often a hook may run out of steps. From then on it is not run, and may give anything.</summary>
    public const int HookExhaustions = 3;

    /// <summary>The goals that cannot be run, in one run of a hook. After more, it may have given anything.</summary>
    public const int HookAssumptions = 12;

    /// <summary>The runs of a hook on one term, each with other outcomes for those goals. After more, it may have given anything.</summary>
    public const int HookRuns = 48;

    /// <summary>How often the result of an expansion is expanded again. A deeper term or goal is unknown.</summary>
    public const int ExpansionDepth = 200;

    /// <summary>The expansions within one clause. A further goal that would be expanded is unknown.</summary>
    public const int ExpansionsInClause = 20_000;

    /// <summary>How deep the macros of library(macros) may expand into others. A deeper one is a blind spot.</summary>
    public const int MacroDepth = 32;

    /// <summary>How many macros are expanded in one term. Each further one is a blind spot.</summary>
    public const int MacrosInTerm = 10_000;

    /// <summary>
    /// The subterms of a pattern in the guard of a single-sided rule. A larger one is matched by one goal, less precisely.
    /// </summary>
    public const int GuardPatternSize = 64;

    /// <summary>A <c>meta_predicate</c> specifier from this number on is read as a plain argument.</summary>
    public const int ClosureArguments = 256;

    /// <summary><c>Name/Arity</c> with an arity from this number on is not read as a predicate indicator.</summary>
    public const int IndicatorArity = 4096;

    /// <summary>
    /// The steps of one goal that runs at load time. A longer one has an unknown outcome, and what it could touch is lost.
    /// </summary>
    public const int GoalSteps = 100_000;

    /// <summary>The steps in which a rule for <c>file_search_path/2</c> gives its answers. Later answers are not searched.</summary>
    public const int SearchPathSteps = 2_000;

    /// <summary>From this many syntax errors on, a file of which most cannot be read gets only its first.</summary>
    public const int SyntaxErrorsListed = 20;

    /// <summary>
    /// How many folders, from a file's own upwards, are searched for start-up files. An alias set further up stays unknown.
    /// </summary>
    public const int StartUpDepth = 8;

    /// <summary>How many files of one such folder are looked at. An alias set in a later one stays unknown.</summary>
    public const int StartUpCandidates = 200;

    /// <summary>The files of a folder that show no dialect go with those that show one, if those are one in this many.</summary>
    public const int FilesPerDialectSign = 10;
}
