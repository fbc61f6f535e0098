using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Base;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Specs.Assertions;
using Hiord.Specs.Literals;
using Hiord.Syntax;
using Hiord.Verification.Messages;
using Hiord.Verification.Phrases;
using Hiord.Verification.Results;
using Hiord.Verification.Weighing;

namespace Hiord.Verification.Scheduling;

/// <summary>Lists every condition of the verified modules with its status, from the merged evidence of all units.</summary>
internal sealed class OutcomeBuilder(ProgramCode code, List<UnitResult> results)
{
    private readonly OrderedDictionary<ConditionKey, Evidence> evidence = [];
    private readonly HashSet<Predicate> faulty = [.. results.SelectMany(result => result.Faulty)];
    private readonly Dictionary<Predicate, (Status Status, string? Reason, string? Query)> calls = [];
    private readonly List<DecidedCondition> conditions = [];
    private readonly List<Diagnostic> diagnostics = [];

    public Outcome Build()
    {
        foreach (Evidence found in results.SelectMany(result => result.Evidence))
        {
            if (!evidence.TryAdd(found.Key, found))
            {
                evidence[found.Key].Merge(found);
            }
        }

        List<Module> verified = [.. code.Project.Modules.Where(module => module.IsVerified)];
        HashSet<SourceFile> files = [.. verified.SelectMany(module => module.Files)];
        verified.SelectMany(module => code.FactsOf(module).Clauses).ToList().ForEach(AddUnreachedGoals);
        AddGoals(files);
        AddDetClaims(verified.SelectMany(module => code.FactsOf(module).Clauses).SelectMany(clause => clause.DetClaims));
        foreach (Predicate predicate in verified.SelectMany(module => module.Predicates.Values))
        {
            AddAssertions(predicate);
        }

        IEnumerable<Diagnostic> others = results.SelectMany(result => result.Diagnostics);

        // One cause gives one finding: a refuted goal gets no lint and no open condition, and any place gets one of each cause.
        HashSet<Place> refuted =
        [
            .. diagnostics.Where(diagnostic => diagnostic.Condition?.Status == Status.False).Select(diagnostic => diagnostic.Place),
        ];
        List<Diagnostic> certain = [.. others.Where(other => other.Cause == Cause.FalseBuiltinCall && refuted.Add(other.Place))];
        List<Diagnostic> reported =
        [
            .. certain.Where(diagnostic => files.Contains(diagnostic.Place.File)),
            .. diagnostics
                .Concat(others)
                .Where(diagnostic =>
                    diagnostic.Cause == Cause.InternalError
                    || (
                        files.Contains(diagnostic.Place.File)
                        && (
                            diagnostic.Condition is { Status: Status.False } or { Kind: ConditionKind.Success or ConditionKind.Comp }
                            || !refuted.Contains(diagnostic.Place)
                        )
                    )
                )
                .DistinctBy(diagnostic =>
                    (diagnostic.Cause, diagnostic.Place, diagnostic.Cause == Cause.ChoicePoint ? null : diagnostic.Condition?.Place)),
        ];
        return new Outcome(conditions, SharedCauses.Merge(reported), [.. results.SelectMany(result => result.Inferred)]);
    }

    private static AssertionOrigin OriginOf(IEnumerable<Assertion> assertions) =>
        assertions.Any(assertion => assertion.Origin == AssertionOrigin.Written) ? AssertionOrigin.Written : AssertionOrigin.PlDoc;

    /// <summary>A goal that no run reaches violates nothing, so it is checked. After an internal error that is not known.</summary>
    private void AddUnreachedGoals(CompiledClause clause)
    {
        foreach (Primitive goal in clause.Predicate.Has(PredicateTraits.Property) || clause.Source.IsAnnotation ? [] : clause.Primitives)
        {
            if (UnreachedCondition(goal) is not { } unreached)
            {
                continue;
            }

            evidence.TryAdd(unreached.Key, unreached);
            if (faulty.Contains(clause.Predicate) && evidence[unreached.Key] is { Status: Status.Checked } unsure)
            {
                (unsure.Verdicts, unsure.Explanation) = (
                    PatternVerdicts.Undecided,
                    new Explanation("an internal error stopped its analysis", null, null)
                );
            }
        }
    }

    private Evidence? UnreachedCondition(Primitive goal)
    {
        if (goal is PointCheck { IsTrusted: false })
        {
            return new Evidence(
                new(ConditionKind.Point, goal.Site.Place, goal.Site.Owner!.Enclosing),
                AssertionOrigin.Written,
                null
            );
        }

        if (goal is not Call { Callee: { } callee } || code.IsGenerated(callee))
        {
            return goal is ClosureCall
                ? new Evidence(new(ConditionKind.Site, goal.Site.Place, $"call/{goal.Arguments.Length}"), AssertionOrigin.Library, null)
                : null;
        }

        ConditionKey key = new(ConditionKind.Site, goal.Site.Place, callee.ToString());
        IReadOnlyList<Assertion> assertions = code.Specification.AssertionsOf(callee);
        return callee.Module.IsLibrary
            ? assertions.Any(assertion => assertion.Kind is AssertionKind.Safe or AssertionKind.Needs)
            || callee.Functor.Name == "is"
            || TypeTests.OrdersOf(callee.Functor.Name) != 0
                ? new Evidence(key, AssertionOrigin.Library, null)
                : null
            : assertions.Any(assertion => assertion is { StatesCalls: true, IsTrusted: false })
                ? new Evidence(key, OriginOf(assertions), callee)
                : null;
    }

    private void AddGoals(HashSet<SourceFile> files)
    {
        foreach ((Predicate predicate, string reason) in results.SelectMany(result => result.OpenCalls))
        {
            calls.TryAdd(predicate, (Status.Check, reason, null));
        }

        foreach (
            Evidence one in evidence.Values.Where(one => one.Key.Kind is ConditionKind.Site or ConditionKind.Point or ConditionKind.Calls)
        )
        {
            DecidedCondition condition = Decide(one);
            if (one.Key.Kind != ConditionKind.Calls && files.Contains(one.Key.Place.File))
            {
                conditions.Add(condition);
            }

            // A calls condition has the worst status among its sites and its entries.
            if (
                one.Callee is { } callee
                && calls.GetValueOrDefault(callee) is var worst
                && (one.Status > worst.Status || (condition.Counterexample is not null && worst.Query is null))
            )
            {
                calls[callee] = (one.Status, condition.Reason, condition.Counterexample);
            }
        }
    }

    private void AddDetClaims(IEnumerable<Goal> claims)
    {
        foreach (Site site in claims.Select(claim => claim.DetClaim!).DistinctBy(site => (site.Place, site.Owner!.Enclosing)))
        {
            ConditionKey key = new(ConditionKind.Comp, site.Place, site.Owner!.Enclosing);
            string? obstacle =
                faulty.Contains(site.Owner.Predicate) ? "an internal error stopped its analysis"
                : site.Owner.Source.MayBeRewritten ? "an expansion may change this clause"
                : null;
            conditions.Add(Opened(Decide(evidence.GetValueOrDefault(key) ?? new(key, AssertionOrigin.Written, null)), obstacle, null));
        }
    }

    private DecidedCondition Decide(Evidence one)
    {
        DecidedCondition condition = new(one.Key.Kind, one.Key.Name, one.Key.Place, one.Status, one.Origin)
        {
            Reason = one.Status == Status.Checked ? null : one.Explanation?.Reason,
            Counterexample = one.Counterexample?.Query,
        };
        if (one.Status != Status.Checked && (one.Status == Status.False ? one.Explanation?.False : one.Explanation?.Open) is { } diagnostic)
        {
            diagnostics.Add(diagnostic with { Condition = condition });
        }

        return condition;
    }

    private void AddAssertions(Predicate predicate)
    {
        List<Assertion> assertions =
        [
            .. code.Specification.AssertionsOf(predicate).Where(assertion => assertion.Kind != AssertionKind.Entry),
        ];
        string name = predicate.ToString();
        string? obstacle =
            predicate.Has(PredicateTraits.LostClause) ? $"a clause of {name} could not be read"
            : faulty.Contains(predicate) ? "an internal error stopped its analysis"
            : null;
        if (assertions.Find(assertion => assertion is { StatesCalls: true, IsTrusted: false }) is { } first)
        {
            (Status status, string? reason, string? query) = calls.GetValueOrDefault(predicate);
            string? unknown = assertions
                .Where(assertion => assertion.StatesCalls)
                .Select(assertion => UnknownIn(assertion, assertion.Pre))
                .FirstOrDefault(one => one is not null);
            DecidedCondition condition = new(ConditionKind.Calls, name, first.Place, status, OriginOf(assertions))
            {
                Reason = reason,
                Counterexample = query,
            };
            conditions.Add(Opened(condition, obstacle, unknown));
            if (status == Status.Check && reason?.EndsWith(LimitNames.UnlistedAtUnknownGoal, StringComparison.Ordinal) == true)
            {
                diagnostics.Add(EngineDiagnostics.Unlisted(condition));
            }
        }

        foreach (Assertion assertion in assertions.Where(assertion => !assertion.IsTrusted))
        {
            foreach (ConditionKind kind in (ConditionKind[])[ConditionKind.Success, ConditionKind.Comp])
            {
                if (kind == ConditionKind.Success ? !assertion.Post.IsTrue : assertion.Globals.Count > 0)
                {
                    ConditionKey key = new(kind, assertion.Place, name);
                    DecidedCondition condition =
                        evidence.TryGetValue(key, out Evidence? found) && (obstacle is null || found.Status == Status.False)
                            ? Decide(found)
                            : new(kind, name, assertion.Place, Status.Checked, assertion.Origin);
                    conditions.Add(
                        Opened(
                            condition,
                            obstacle,
                            UnknownIn(assertion, assertion.Pre)
                                ?? (kind == ConditionKind.Success ? UnknownIn(assertion, assertion.Post) : null)
                        )
                    );
                }
            }
        }
    }

    /// <summary>Nothing is proved of a predicate that was not seen whole, nor with a property that has no definition.</summary>
    private DecidedCondition Opened(DecidedCondition condition, string? obstacle, string? unknownProperty)
    {
        if (condition.Status != Status.Checked || (obstacle ?? unknownProperty) is null)
        {
            return condition;
        }

        condition = condition with { Status = Status.Check, Reason = obstacle ?? UnknownPropertyMessages.Reason(unknownProperty!) };
        if (obstacle is null && !diagnostics.Exists(diagnostic => diagnostic.Place == condition.Place))
        {
            diagnostics.Add(UnknownPropertyMessages.AtAssertion(condition));
        }

        return condition;
    }

    private string? UnknownIn(Assertion assertion, Formula formula) =>
        formula.Conjuncts.SelectMany(literals => literals).SelectMany(literal => UnknownIn(literal, assertion.Module)).FirstOrDefault();

    /// <summary>The properties in a literal that have no definition, such as <c>colour/1</c> in <c>list(colour, Xs)</c>.</summary>
    private IEnumerable<string> UnknownIn(Term literal, Module module)
    {
        (literal, module) = code.Resolver.Direct(literal is Compound { Name: "compat", Arguments: [Term inner] } ? inner : literal, module);
        return Functor.Of(literal) is not { } functor ? []
            : code.Specification.ResolveProperty(module, functor) switch
            {
                null => [functor.ToString()],
                { Module.IsLibrary: true, MetaArguments: { } meta } => meta.Zip(TermShapes.ArgumentsOf(literal))
                    .Where(argument => argument.First == new MetaArgument(MetaKind.Closure, 1))
                    .Where(argument => TermShapes.NameOf(argument.Second) is [>= 'a' and <= 'z', ..])
                    .SelectMany(argument => UnknownIn(Formulas.Apply(argument.Second, new Variable("X", 0)), module)),
                _ => [],
            };
    }
}
