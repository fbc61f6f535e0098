using Hiord.Analysis.Code;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Fixpoint;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Program;

namespace Hiord.Analysis.Counting;

/// <summary>Whether the clauses of one call pattern may fail or give a second solution, given what is assumed of their callees.</summary>
internal sealed class SolutionCounter(CountingPass pass, Func<CallNode, Outcomes> assumed)
{
    private int pairs;

    /// <summary>The alternatives cover the calls if each call passes the tests of one whose other goals cannot fail.</summary>
    public bool MayAllFail(List<Alternative> alternatives, List<State> uncovered, bool orElseRaises = false)
    {
        if (!orElseRaises && TableCases.Of(alternatives, uncovered) is { } cases)
        {
            return cases.Any(one => MayAllFail(one.Rows, [one.Call]));
        }

        foreach (Alternative alternative in alternatives)
        {
            int tests = pass.LeadingTests(alternative, uncovered);
            List<State> states = pass.Solve(alternative.Clause, alternative.Goals[..tests], CountingPass.Enter(alternative, uncovered));
            Goal[] rest = alternative.Goals[tests..];
            int cut = Array.FindIndex(rest, goal => goal.MayCut());
            bool failsEarly = MayFail(alternative.Clause, cut < 0 ? rest : rest[..cut], states);
            if (cut >= 0 && MayFail(alternative.Clause, rest[cut..], pass.Solve(alternative.Clause, rest[..cut], states)))
            {
                return true;
            }

            uncovered = failsEarly ? uncovered : pass.Split(alternative, alternative.Goals[..tests], uncovered, passing: false);
        }

        return uncovered.Count > 0 && !orElseRaises;
    }

    /// <summary>
    /// One call has at most one solution if each alternative does, and none that leaves the next ones open overlaps with them.
    /// </summary>
    public bool MayRepeat(List<Alternative> alternatives, List<State> calls)
    {
        ClauseIndex index = new(alternatives, calls);
        for (int i = 0; i < alternatives.Count && calls.Count > 0; i++)
        {
            Alternative one = alternatives[i];
            if (MayRepeat(one.Clause, one.Goals, CountingPass.Enter(one, calls)))
            {
                return true;
            }

            if (one.FirstCut >= 0)
            {
                calls = pass.Split(one, one.Goals[..one.FirstCut], calls, passing: false);
            }
            else if (i + 1 < alternatives.Count && Overlaps(one, index.Rivals(i).Select(rival => alternatives[rival]), calls))
            {
                return true;
            }
        }

        return false;
    }

    private bool Overlaps(Alternative one, IEnumerable<Alternative> rivals, List<State> calls)
    {
        List<State>? passed = null;
        foreach (Alternative other in rivals)
        {
            passed ??= pass.Succeeds(one, calls) ? pass.Split(one, one.Goals, calls, passing: true) : [];
            if (passed.Count == 0)
            {
                return false;
            }

            if (pass.Reaches(ReachedLimits.ExclusivePairs, ++pairs > TransferLimits.ExclusivePairs)
                || pass.Succeeds(other, pass.Split(other, other.Goals, passed, passing: true)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>After <c>$</c>, failure raises an error.</summary>
    public bool MayFail(CompiledClause clause, Goal[] goals, List<State> states)
    {
        foreach (Goal goal in goals.TakeWhile(goal => goal is not Cut { DetClaim: not null }))
        {
            if (states.Count > 0 && MayFail(clause, goal, states))
            {
                return true;
            }

            states = pass.Solve(clause, [goal], states);
        }

        return false;
    }

    private bool MayFail(CompiledClause clause, Goal goal, List<State> states) =>
        goal switch
        {
            Cut or PointCheck or FactAccess { Operation: not FactOperation.Find } or Conditional { DetClaim: not null } => false,
            Conjunction all => MayFail(clause, all.Goals, states),
            Scope scope => MayFail(clause, [scope.Goal], states),
            Disjunction any =>
                MayAllFail([.. any.Branches.Select(branch => new Alternative(clause, false, Alternative.GoalsOf(branch)))], states),
            Conditional choice => MayFail(clause, [choice.Then], pass.Solve(clause, [choice.Condition], states))
                || (MayFail(clause, [choice.Condition], states) && MayFail(clause, [choice.Else], pass.Otherwise(choice, states))),
            Negation negation => pass.Solve(clause, [negation.Goal], states).Count > 0 && !pass.AlwaysPasses(goal, states),
            Catch guarded => MayFail(clause, [guarded.Goal], states) || MayFail(clause, [guarded.Recovery], pass.Caught(guarded, states)),
            AllSolutions collecting => collecting.Kind is not (Aggregation.List or Aggregation.Count or Aggregation.Sum)
                || !AreFree(collecting.Result, states),
            Call { Builtin: "is" } evaluation => !AreFree(evaluation.Arguments[0], states),
            Primitive primitive => !pass.AlwaysPasses(goal, states) && (OutcomesOf(clause, primitive, states) & Outcomes.NoSolution) != 0,
            _ => true,
        };

    private static bool AreFree(Template term, List<State> states) =>
        State.Copies(states).TrueForAll(state => state.IsFree(term.Build(state)));

    private bool MayRepeat(CompiledClause clause, Goal[] goals, List<State> states)
    {
        bool repeats = false;
        int lastCut = Array.Exists(goals, goal => goal is Cut { DetClaim: not null })
            ? goals.Length
            : Array.FindLastIndex(goals, goal => goal is Cut);
        for (int i = 0; i < goals.Length && states.Count > 0; i++)
        {
            repeats = repeats || (i > lastCut && MayRepeat(clause, goals[i], states));
            states = pass.Solve(clause, [goals[i]], states);
        }

        return repeats && states.Count > 0;
    }

    private bool MayRepeat(CompiledClause clause, Goal goal, List<State> states) =>
        goal switch
        {
            Conjunction all => MayRepeat(clause, all.Goals, states),
            Scope scope => MayRepeat(clause, [scope.Goal], states),
            Disjunction any =>
                MayRepeat([.. any.Branches.Select(branch => new Alternative(clause, false, Alternative.GoalsOf(branch)))], states),
            Conditional choice => (choice.IsSoft && MayRepeat(clause, [choice.Condition], states))
                || MayRepeat(clause, [choice.Then], pass.Solve(clause, [choice.Condition], states))
                || MayRepeat(clause, [choice.Else], pass.Otherwise(choice, states)),

            // A goal with one solution may still raise an error when it is asked for another, and the recovery then gives a second.
            Catch guarded => MayRepeat(clause, [guarded.Goal], states)
                || MayRepeat(clause, [guarded.Recovery], pass.Caught(guarded, states))
                || (
                    guarded.Goal
                        is not (
                            Call { Builtin: not null, Callee.Definition.IsOpaque: true }
                            or Conditional { IsSoft: false, Then: Conjunction { Goals: [] }, Else: Failure }
                        )
                    && pass.Solve(clause, [guarded.Recovery], pass.Caught(guarded, states)).Count > 0
                    && pass.Solve(clause, [guarded.Goal], states).Count > 0
                ),
            AllSolutions collecting => !CountingPass.HasOneGroup(collecting, states),
            FactAccess access => access.Operation == FactOperation.Find,
            Primitive primitive and (Call or ClosureCall) and not Call { Builtin: "=" } => (
                OutcomesOf(clause, primitive, states) & Outcomes.SeveralSolutions
            ) != 0,
            _ => false,
        };

    private Outcomes OutcomesOf(CompiledClause clause, Primitive goal, List<State> states)
    {
        if (goal is Call { Builtin: "=" } or FactAccess)
        {
            return Outcomes.All;
        }

        Outcomes all = Outcomes.None;
        foreach (State state in states)
        {
            Outcomes direct = Outcomes.None,
                ruledOut = goal is ClosureCall ? pass.Promises.ByProperties(goal, state.Clone()) : Outcomes.None;
            List<CallNode> callees = pass.Callees(clause, goal, state, (callee, before, arguments) =>
            {
                Outcomes declared =
                    callee is { Module.IsLibrary: true } ? pass.Promises.ByAssertions(callee, before, arguments) : Outcomes.None;
                direct |=
                    callee is null or { Module.IsLibrary: true, Definition.IsOpaque: true } || callee.Has(PredicateTraits.Blocked)
                        ? Outcomes.All & ~declared
                        : Outcomes.None;
                direct |=
                    callee is { Module.IsLibrary: true, Definition.IsOpaque: false }
                    && callee.Has(PredicateTraits.Property)
                    && !Array.TrueForAll(arguments, before.IsGround)
                        ? Outcomes.All
                        : Outcomes.None;
                ruledOut |= goal is Call call && call.Callee == callee ? declared : Outcomes.None;
            });
            all |= callees.Where(callee => !pass.Promises.IsEnforced(callee.Predicate))
                .Aggregate(direct, (sum, callee) => sum | assumed(callee))
                & ~ruledOut;
        }

        return all;
    }
}
