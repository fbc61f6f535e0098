using Hiord.Analysis.Code;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Branching;
using Hiord.Analysis.Transfer.Stores;
using Hiord.Analysis.Values;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Specs.Literals;

namespace Hiord.Analysis.Transfer.Clauses;

/// <summary>
/// The control constructs. Each takes the states in which a goal is called, uses them up, and gives those in which it succeeds.
/// </summary>
internal sealed class BodyAnalysis(
    UnitDomain domain,
    ArithmeticTransfer arithmetic,
    StepBudget budget,
    CallTable table,
    Solver solver,
    StateMerger merger,
    GuardFactory guardFactory,
    ConformerStores conformers,
    ExceptionFlow exceptions,
    PrimitiveGoals primitives
)
{
    public List<State> Solve(Evaluation evaluation, CompiledClause clause, Goal goal, List<State> states) =>
        Solve(new Pass(evaluation, clause), goal, states);

    private List<State> Solve(Pass pass, Goal goal, List<State> states)
    {
        if (states.Count > 0 && goal.DetClaim is not null)
        {
            pass.Evaluation.OnDetClaim?.Invoke(goal, states);
        }

        if (states.Count == 0 || goal is Cut)
        {
            return Commit(pass, states);
        }

        int before = states.Count;
        List<State> results = goal switch
        {
            Primitive primitive => primitives.Solve(pass.Evaluation, primitive, states),
            Conjunction all => SolveAll(pass, all.Goals, states),
            Scope scope => Solve(pass, scope.Goal, states),
            Disjunction any =>
                [.. any.Branches.SelectMany((branch, i) => SolveBranch(pass, branch, State.Copies(states), any.MayLoseBranch && i > 0))],
            Conditional choice => SolveConditional(pass, choice, states),
            Negation negation => SolveNegation(pass, negation, states),
            Catch guarded => SolveCatch(pass, guarded, states),
            AllSolutions collecting => SolveAllSolutions(pass, collecting, states),
            _ => Stop(pass),
        };
        // Merging folds ground structures into types, which loses the relations that are known of their parts.
        bool holdsRelations =
            results.Count <= 2 * budget.Effort.Disjuncts
            && pass.Evaluation.Node.Key.ActiveConditions != 0
            && results.Exists(state => Array.Exists(state.Facts, fact => fact.Property is DeclaredProperty));
        bool merges =
            (results.Count > 1 && results.Count > before && !holdsRelations) || results is [{ Count: > FixpointLimits.StateNodes }, ..];
        return !merges || goal is Conjunction or Scope
            ? results
            : merger.Merge(
                results, slot => pass.PendingReexecutions > 0 || slot >= pass.Clause.VariableCount || pass.Clause.LastUse[slot] > goal.End
            );
    }

    /// <summary>A cut starts the clean-up goals that the goals before it have left, and those may bind any variable in sight.</summary>
    private static List<State> Commit(Pass pass, List<State> states)
    {
        if ((pass.Evaluation.Effects & Effects.LeavesCleanUp) != 0)
        {
            states.ForEach(state => state.Instantiate(state.SeenTerms()));
        }

        return states;
    }

    private static List<State> Stop(Pass pass)
    {
        pass.Evaluation.Effects |= Effects.Stops;
        return [];
    }

    private List<State> SolveAll(Pass pass, Goal[] goals, List<State> states)
    {
        List<Reexecution>? unfinished = null;
        int pendingOutside = pass.PendingReexecutions;
        for (int i = 0; i < goals.Length && states.Count > 0; i++)
        {
            bool mayRunAgain = i + 1 < goals.Length && budget.MayReexecute && Reexecution.Suits(goals[i]);
            pass.PendingReexecutions = pendingOutside + (mayRunAgain || unfinished is not null ? 1 : 0);
            states = Solve(pass, goals[i], states);
            if (mayRunAgain && Reexecution.Of((Call)goals[i], states) is { } pending)
            {
                (unfinished ??= []).Add(pending);
            }
        }

        pass.PendingReexecutions = pendingOutside;
        for (int i = (unfinished?.Count ?? 0) - 1; i >= 0 && pass.Evaluation.Mutations.IsNone; i--)
        {
            Reexecution again = unfinished![i];
            states.RemoveAll(state => budget.MayReexecute && !again.Refine(pass.Evaluation, state, table, solver));
        }

        return states;
    }

    private List<State> SolveConditional(Pass pass, Conditional choice, List<State> states)
    {
        List<State> passed = Commit(pass, Attempt(pass, choice.Condition, states));
        List<State> failed = choice.Else is Failure ? [] : Failing(pass, choice.Condition, states, mayPass: passed.Count > 0);

        // The condition of a called if-then-else is a closure here, and the guards do not tell when that fails.
        bool mayBeLost = passed.Count > 0 && pass.Clause.Predicate.Functor.Name.StartsWith('$') && pass.Clause.Predicate.Module.IsLibrary;
        return [.. Solve(pass, choice.Then, passed), .. SolveBranch(pass, choice.Else, failed, mayBeLost)];
    }

    /// <summary>A branch that no run may take is analysed for its proofs, and refutes nothing.</summary>
    private List<State> SolveBranch(Pass pass, Goal branch, List<State> states, bool mayBeLost)
    {
        bool before = pass.Evaluation.IsInLostBranch;
        pass.Evaluation.IsInLostBranch |= mayBeLost;
        states.ForEach(state => state.IsDoubtful |= mayBeLost);
        List<State> results = Solve(pass, branch, states);
        pass.Evaluation.IsInLostBranch = before;
        return results;
    }

    private List<State> SolveNegation(Pass pass, Negation negation, List<State> states)
    {
        pass.Evaluation.Effects |= Effects.Stops;
        return pass.Evaluation.IsLogical
            ? states
            : Failing(pass, negation.Goal, states, mayPass: Attempt(pass, negation.Goal, states).Count > 0);
    }

    /// <summary>
    /// In <c>( X > a -> p ; q )</c> the test raises and does not fail, so the states that go on to <c>q</c> are doubtful.
    /// </summary>
    private List<State> Attempt(Pass pass, Goal test, List<State> states)
    {
        Effects before = pass.Evaluation.Effects;
        pass.Evaluation.Effects &= ~Effects.Violates;
        List<State> passed = Solve(pass, test, State.Copies(states));
        states.ForEach(state => state.IsDoubtful |= (pass.Evaluation.Effects & Effects.Violates) != 0);
        pass.Evaluation.Effects |= before;
        return passed;
    }

    private List<State> Failing(Pass pass, Goal test, List<State> states, bool mayPass)
    {
        if (!mayPass || pass.Evaluation.IsLogical)
        {
            return states;
        }

        List<State> failing = [];
        foreach (State state in states)
        {
            Guards guards = guardFactory.Create();
            List<State> left = guards.Failing(state, head: null, [test]);
            left.ForEach(one => one.IsDoubtful |= guards.IsDoubtful);
            left.ForEach(pass.Evaluation.Mutations.Apply);
            failing.AddRange(left);
        }

        return failing.Count > states.Count ? merger.Merge(failing) : failing;
    }

    /// <summary>The recovery starts from the state before the goal, since an exception undoes its bindings.</summary>
    private List<State> SolveCatch(Pass pass, Catch guarded, List<State> states)
    {
        Effects before = pass.Evaluation.Effects;
        pass.Evaluation.Effects &= ~(Effects.ThrowsUnseen | Effects.CallsUnknownGoal | Effects.Unwinds);
        List<State> results = Solve(pass, guarded.Goal, State.Copies(states));
        bool mayUnwind = (pass.Evaluation.Effects & Effects.Unwinds) != 0;
        pass.Evaluation.RecoversFromUnwind |= mayUnwind && results.Count == 0;
        RegularType exception = exceptions.Reaching(pass.Evaluation, guarded.Catcher, pass.Evaluation.Effects);
        pass.Evaluation.Effects |= before;
        states.RemoveAll(state => exception.IsEmpty || !guarded.Catcher.Unify(state, state.NewLeaf(exception)));
        states.ForEach(pass.Evaluation.Mutations.Apply);
        states.ForEach(state => state.IsDoubtful |= results.Count > 0 || mayUnwind);
        return [.. results, .. Solve(pass, guarded.Recovery, states)];
    }

    private List<State> SolveAllSolutions(Pass pass, AllSolutions collecting, List<State> states)
    {
        AllSolutionsTransfer transfer = new(pass.Evaluation, collecting, pass.Clause.Source.Module.Profile, domain, arithmetic, conformers);
        if (pass.Evaluation.IsLogical)
        {
            return states.FindAll(transfer.GatherAnything);
        }

        // All states are solved together, so that a condition inside sees them as the alternatives that they are.
        List<State> solutions = Solve(pass, collecting.Generator, State.Copies(states));
        return states.FindAll(state => transfer.Gather(state, solutions));
    }

    /// <summary>One pass over the body of one clause.</summary>
    private sealed class Pass(Evaluation evaluation, CompiledClause clause)
    {
        public Evaluation Evaluation => evaluation;

        public CompiledClause Clause => clause;

        /// <summary>How many enclosing conjunctions will run a goal again, and so need variables that are otherwise dead.</summary>
        public int PendingReexecutions { get; set; }
    }
}
