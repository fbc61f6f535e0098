using Hiord.Analysis.Code;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Fixpoint;
using Hiord.Domains.States;
using Hiord.Program;

namespace Hiord.Analysis.Counting;

/// <summary>Where the clauses of one call pattern may leave a choice point in SWI-Prolog, given what is assumed of their callees.</summary>
internal sealed class ChoicePointFinder(CountingPass pass, Func<CallNode, ChoicePoint?> assumed)
{
    public ChoicePoint? InClauses(List<Alternative> clauses, List<State> calls)
    {
        FirstArgumentIndex index = new(clauses);
        ChoicePoint? found = null;
        for (int i = 0; i < clauses.Count && calls.Count > 0 && found is not { IsCertain: true }; i++)
        {
            Alternative one = clauses[i];
            if (!Commits(one.Goals) && calls.Exists(call => index.MayRemain(i, call) is not null))
            {
                found = ChoicePoint.Either(found, AfterClause(clauses, i, index, calls));
            }

            found = ChoicePoint.Either(found, In(one.Clause, one.Goals, CountingPass.Enter(one, calls)));
            calls = one.FirstCut >= 0 ? pass.Split(one, one.Goals[..one.FirstCut], calls, passing: false) : calls;
        }

        return found;
    }

    /// <summary>
    /// A cut removes what the goals before it have left. After <c>$</c> a choice point raises an error, so none is passed on.
    /// </summary>
    public ChoicePoint? In(CompiledClause clause, Goal[] goals, List<State> states)
    {
        ChoicePoint? found = null;
        int lastCut = Array.FindLastIndex(goals, Commits);
        for (int i = 0; i < goals.Length && states.Count > 0; i++)
        {
            if (goals[i] is Cut { DetClaim: not null })
            {
                return null;
            }

            found = found is not null && goals[i].MayCut() ? found with { IsCertain = false } : found;
            found = i >= lastCut ? ChoicePoint.Either(found, In(clause, goals[i], states)) : null;
            states = pass.Solve(clause, [goals[i]], states);
        }

        return states.Count > 0 ? found : null;
    }

    /// <summary>Whether every way through some goals passes a cut.</summary>
    private static bool Commits(Goal[] goals) => Array.Exists(goals, Commits);

    private static bool Commits(Goal goal) =>
        goal switch
        {
            Cut or Failure => true,
            Conjunction all => Commits(all.Goals),
            Conditional choice => Commits(choice.Then) && Commits(choice.Else),
            Disjunction any => Array.TrueForAll(any.Branches, Commits),
            _ => false,
        };

    private static Place HeadOf(CompiledClause clause) => clause.Source.Place with { Span = clause.Source.HeadSpan };

    private static Primitive? FirstIn(Goal goal) => goal as Primitive ?? goal.Parts.Select(FirstIn).FirstOrDefault(one => one is not null);

    private static ChoicePoint At(CompiledClause clause, Goal goal, ChoiceKind kind = ChoiceKind.Goal) =>
        new(kind, clause.Predicate, FirstIn(goal)?.Site.Place ?? HeadOf(clause));

    private ChoicePoint? AfterClause(List<Alternative> clauses, int i, FirstArgumentIndex index, List<State> calls)
    {
        Alternative one = clauses[i];
        bool mayCut = Array.Exists(one.Goals, goal => goal.MayCut());
        bool startsWithTest = one.Goals is [Call first, ..] && pass.IsTest(first);
        ChoicePoint? found = null;
        foreach (State call in calls.Where(call => pass.Succeeds(one, [call])))
        {
            // The index sees the call as it came, and only those calls matter that get through the clause.
            List<State> answered = one.Goals.Length == 0 ? [call] : pass.Split(one, one.Goals, [call], passing: true);
            if (answered.Select(state => index.MayRemain(i, state)).Min() is int possible)
            {
                int? certain = mayCut ? null : index.Remains(i, call, startsWithTest);
                found = ChoicePoint.Either(found, new ChoicePoint(ChoiceKind.Clause, one.Clause.Predicate, HeadOf(one.Clause))
                {
                    IsCertain = certain is not null,
                    Next = HeadOf(clauses[certain ?? possible].Clause),
                });
            }
        }

        return found;
    }

    private ChoicePoint? In(CompiledClause clause, Goal goal, List<State> states) =>
        goal switch
        {
            Cut or Failure or Negation or PointCheck or Call { Builtin: "=" } or FactAccess { Operation: not FactOperation.Find } => null,
            Conjunction all => In(clause, all.Goals, states),
            Scope scope => In(clause, [scope.Goal], states),
            Disjunction any => InBranches(clause, any.Branches, states),
            Conditional choice => ChoicePoint.Either(
                In(clause, choice.IsSoft ? [new Scope(choice.Condition), choice.Then] : [choice.Then], Then(clause, choice, states)),
                In(clause, [choice.Else], pass.Otherwise(choice, states))
            ),
            Catch guarded => ChoicePoint.Either(
                In(clause, [guarded.Goal], states),
                In(clause, [guarded.Recovery], pass.Caught(guarded, states))
            ),
            AllSolutions { Kind: not Aggregation.Other } collecting when CountingPass.HasOneGroup(collecting, states) => null,
            Primitive primitive and (Call or ClosureCall) =>
                states.Aggregate((ChoicePoint?)null, (found, state) => ChoicePoint.Either(found, InCall(clause, primitive, state))),
            _ => At(clause, goal),
        };

    private List<State> Then(CompiledClause clause, Conditional choice, List<State> states) =>
        choice.IsSoft ? states : pass.Solve(clause, [choice.Condition], states);

    private ChoicePoint? InBranches(CompiledClause clause, Goal[] branches, List<State> states)
    {
        ChoicePoint? found = null;
        foreach (Goal branch in branches)
        {
            if (branch != branches[^1] && !Commits(branch) && pass.Solve(clause, [branch], states).Count > 0)
            {
                // A variable as a branch may turn out to be the (C -> T) of an if-then-else.
                bool isCertain = !branch.MayCut() && branch is not ClosureCall;
                found = ChoicePoint.Either(found, At(clause, branch, ChoiceKind.Branch) with { IsCertain = isCertain });
            }

            found = ChoicePoint.Either(found, In(clause, [branch], states));
        }

        return found;
    }

    private ChoicePoint? InCall(CompiledClause clause, Primitive goal, State state)
    {
        bool isUnknown = false,
            isRuledOut = goal is ClosureCall && (pass.Promises.ByProperties(goal, state.Clone()) & Outcomes.ChoicePoint) != 0;
        List<CallNode> callees = pass.Callees(clause, goal, state, (callee, before, arguments) =>
        {
            if (callee is not { Module.IsLibrary: true })
            {
                isUnknown |= callee is null || callee.Has(PredicateTraits.Blocked);
                return;
            }

            bool isHelper = callee.Module == clause.Predicate.Module && !callee.IsExported;
            bool isKnown = isHelper || pass.Promises.TellsChoicePoints(callee);
            bool isSingle = isKnown && (pass.Promises.ByAssertions(callee, before, arguments) & Outcomes.SeveralSolutions) != 0;
            isUnknown |= !isKnown || (callee.Definition.IsOpaque && !isSingle);
            isRuledOut |= isSingle && goal is Call call && call.Callee == callee;
        });

        // A model is not the library's text, so a choice point in it is no more than a doubt about the goal.
        return isRuledOut ? null : callees.Aggregate(isUnknown ? At(clause, goal) : null, (found, callee) =>
            ChoicePoint.Either(found, assumed(callee) switch
            {
                { Predicate.Module.IsLibrary: true } or { Kind: ChoiceKind.Predicate } => At(clause, goal),
                { } inside => inside with { IsCertain = inside.IsCertain && !isUnknown && inside.Predicate.Module.IsVerified },
                _ => null,
            }));
    }
}
