using Hiord.Base;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Verification.Results;

namespace Hiord.Tools.Instrumentation.Planning;

/// <summary>Decides which conditions are checked, and where. Whatever the outcome does not show to be proved is open.</summary>
internal sealed class CheckPlan
{
    private readonly Specification specification;
    private readonly Dictionary<(ConditionKind, Place), Status> statuses = [];
    private readonly ILookup<SourceFile, DecidedCondition> sites;
    private readonly Dictionary<Predicate, PredicateChecks> checks = [];
    private readonly HashSet<Predicate> exported;
    private readonly ProgramSurvey survey;
    private readonly bool everything;

    public CheckPlan(Specification specification, Outcome outcome, ProgramSurvey survey, bool checkEverything, bool crossesBorders)
    {
        (this.specification, this.survey) = (specification, survey);
        IReadOnlyList<Module> modules = specification.Project.Modules;
        foreach (DecidedCondition condition in outcome.Conditions)
        {
            Status known = statuses.GetValueOrDefault((condition.Kind, condition.Place));
            statuses[(condition.Kind, condition.Place)] = condition.Status > known ? condition.Status : known;
        }

        sites = outcome.Conditions.Where(condition => condition.Kind == ConditionKind.Site).ToLookup(condition => condition.Place.File);
        exported = [.. modules.SelectMany(module => module.Exports.Values)];
        Predicate[] asserted =
        [
            .. modules
                .Where(module => !module.IsTestUnit)
                .SelectMany(module => module.Predicates.Values)
                .Where(predicate => !predicate.Has(PredicateTraits.Annotation) && specification.AssertionsOf(predicate).Count > 0)
                .Distinct(),
        ];

        // The proofs assume the entry declarations. Where the program itself may call an entry by its public name, that call
        // cannot be told from an outsider's, so the declaration cannot be enforced and no proof can be relied on.
        bool CanEnforceEntry(Predicate predicate) =>
            !PredicateChecks.StaysInPlace(predicate)
            && !survey.MayBeCalledByName(predicate)
            && (crossesBorders || !survey.IsCalledFromOutside(predicate));
        everything =
            checkEverything
            || outcome.Diagnostics.Any(diagnostic => diagnostic.Cause == Cause.InternalError)
            || asserted.Any(predicate => Of(predicate, AssertionKind.Entry).Any(entry => !entry.Pre.IsTrue) && !CanEnforceEntry(predicate));
        foreach (Predicate predicate in asserted)
        {
            PredicateChecks planned = Plan(predicate, CanEnforceEntry(predicate));
            if (planned.Layers.Count() > 1)
            {
                checks[predicate] = planned;
            }
        }
    }

    public IEnumerable<KeyValuePair<Predicate, PredicateChecks>> All => checks;

    public PredicateChecks? ChecksOf(Predicate predicate) => checks.GetValueOrDefault(predicate);

    public bool IsOpen(ConditionKind kind, Place place) =>
        everything || statuses.GetValueOrDefault((kind, place), Status.Check) != Status.Checked;

    /// <summary>The layer at which a goal of the project enters its callee.</summary>
    public Layer LayerAt(Predicate callee, PredicateChecks planned, Place goal)
    {
        DecidedCondition[] Here() =>
            [.. SitesAround(goal).Where(site => site.Origin != AssertionOrigin.Library || site.Predicate == callee.ToString())];
        bool isProved =
            !everything
            && !planned.MisusesAClosure
            && (planned.CallsAreProved || (Here() is [_, ..] here && here.All(site => site.Status == Status.Checked)));
        return isProved ? Layer.Results : Layer.Calls;
    }

    /// <summary>Whether the call of a closure has to meet the pre-condition of a predicate property, and is not proved to.</summary>
    public bool IsOpenClosureCall(Place closure) =>
        SitesAround(closure).Any(site => site.Origin != AssertionOrigin.Library && (everything || site.Status != Status.Checked));

    private IEnumerable<DecidedCondition> SitesAround(Place goal) =>
        sites[goal.File].Where(site => site.Place.Span.Start <= goal.Span.Start && goal.Span.End <= site.Place.Span.End);

    private IEnumerable<Assertion> Of(Predicate predicate, AssertionKind kind) =>
        specification.AssertionsOf(predicate).Where(assertion => assertion.Kind == kind);

    private PredicateChecks Plan(Predicate predicate, bool canEnforceEntry)
    {
        IReadOnlyList<Assertion> assertions = specification.AssertionsOf(predicate);

        // The checks are not conditional, so they ask only what holds whichever branches of an `:- if` are loaded.
        Assertion[] Alternatives(Assertion[] all) => Assertion.AnyIsLoaded(all, predicate) ? all : [];
        Assertion[] entries = Alternatives([.. Of(predicate, AssertionKind.Entry)]);
        Assertion[] calls = Alternatives([.. assertions.Where(assertion => assertion.StatesCalls)]);
        Assertion[] claims = [.. assertions.Where(assertion => assertion is { IsTrusted: false, Branch: null })];
        bool isBorder = exported.Contains(predicate) || predicate.Has(PredicateTraits.Hook | PredicateTraits.Multifile);
        bool isTrusted = calls.All(assertion => assertion.IsTrusted);
        bool hasOpenSite =
            isTrusted
            && sites.SelectMany(file => file).Any(site => site.Status != Status.Checked && site.Predicate == predicate.ToString());
        bool isProved = isTrusted
            ? !hasOpenSite
            : !calls
                .Where(call => statuses.ContainsKey((ConditionKind.Calls, call.Place)))
                .DefaultIfEmpty(calls[0])
                .Any(call => IsOpen(ConditionKind.Calls, call.Place));
        bool misuses = calls.Any(call => MisusesAClosure(predicate, call));
        bool enforcesEntry = canEnforceEntry && entries.Length > 0 && !entries.Any(entry => entry.Pre.IsTrue);

        // With an entry declaration, the proof of the calls condition covers outside callers too.
        bool needsCalls = !isProved || misuses || (isBorder && !isTrusted && entries.Length == 0);
        return new(
            enforcesEntry ? entries : [],
            needsCalls && !calls.Any(call => call.Pre.IsTrue) ? calls : [],
            [.. claims.Where(assertion => !assertion.Post.IsTrue && IsOpen(ConditionKind.Success, assertion.Place))],
            [.. claims.Where(claim => claim.Globals.Any(PredicateChecks.IsCheckable) && IsOpen(ConditionKind.Comp, claim.Place))]
        )
        {
            CallsAreProved = isProved,
            MisusesAClosure = misuses,
        };
    }

    private bool MisusesAClosure(Predicate predicate, Assertion assertion) =>
        assertion
            .Pre.Conjuncts.SelectMany(conjunct => conjunct)
            .Select(literal => WatchedLiteral.Of(specification, literal, assertion.Module))
            .OfType<WatchedLiteral>()
            .Where(watched => watched.Subject.Index < assertion.Arity)
            .Select(watched => new ClosureFlow(specification, predicate, watched.Subject.Index, watched.IsList))
            .Any(flow => (flow.Escapes ? survey.ClosureCalls : flow.Calls).Any(IsOpenClosureCall));
}
