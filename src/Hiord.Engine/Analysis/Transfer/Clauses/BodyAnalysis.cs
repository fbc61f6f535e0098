namespace Hiord.Analysis.Transfer.Clauses;

/// <summary>The control constructs. Each takes the states in which a goal is called, uses them up, and gives those in which it succeeds.</summary>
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
        new Run(evaluation, clause, domain, arithmetic, budget, table, solver, merger, guardFactory, conformers, exceptions, primitives).Solve(goal, states);

    /// <summary>One pass over the body of one clause.</summary>
    private sealed class Run(
        Evaluation evaluation,
        CompiledClause clause,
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
        /// <summary>How many enclosing conjunctions will run a goal again, and so need variables that are otherwise dead.</summary>
        private int pendingReexecutions;

        public List<State> Solve(Goal goal, List<State> states)
        {
            if (states.Count == 0 || goal is Cut)
            {
                return states;
            }

            int before = states.Count;
            List<State> results = goal switch
            {
                Primitive primitive => primitives.Solve(evaluation, primitive, states),
                Conjunction all => SolveAll(all.Goals, states),
                Scope scope => Solve(scope.Goal, states),
                Disjunction any => [.. any.Branches.SelectMany(branch => Solve(branch, State.Copies(states)))],
                Conditional choice => SolveConditional(choice, states),
                Negation negation => SolveNegation(negation, states),
                Catch guarded => SolveCatch(guarded, states),
                AllSolutions collecting => SolveAllSolutions(collecting, states),
                _ => Stop(),
            };
            // Merging folds ground structures into types, which loses the relations that are known of their parts.
            bool holdsRelations =
                results.Count <= 2 * budget.Effort.Disjuncts
                && evaluation.Node.Key.Promises != 0
                && results.Exists(state => Array.Exists(state.Facts, fact => fact.Property is DeclaredProperty));
            bool merges = (results.Count > 1 && results.Count > before && !holdsRelations) || results is [{ Count: > FixpointLimits.StateNodes }, ..];
            return !merges || goal is Conjunction or Scope
                ? results
                : merger.Merge(results, slot => pendingReexecutions > 0 || slot >= clause.VariableCount || clause.LastUse[slot] > goal.End);
        }

        private List<State> Stop()
        {
            evaluation.Effects |= Effects.Stops;
            return [];
        }

        private List<State> SolveAll(Goal[] goals, List<State> states)
        {
            List<Reexecution>? unfinished = null;
            int pendingOutside = pendingReexecutions;
            for (int i = 0; i < goals.Length && states.Count > 0; i++)
            {
                bool mayRunAgain = i + 1 < goals.Length && budget.MayReexecute && Reexecution.Suits(goals[i]);
                pendingReexecutions = pendingOutside + (mayRunAgain || unfinished is not null ? 1 : 0);
                states = Solve(goals[i], states);
                if (mayRunAgain && Reexecution.Of((Call)goals[i], states) is { } pending)
                {
                    (unfinished ??= []).Add(pending);
                }
            }

            pendingReexecutions = pendingOutside;
            for (int i = (unfinished?.Count ?? 0) - 1; i >= 0 && evaluation.Mutations.IsNone; i--)
            {
                Reexecution again = unfinished![i];
                states.RemoveAll(state => budget.MayReexecute && !again.Refine(evaluation, state, table, solver));
            }

            return states;
        }

        private List<State> SolveConditional(Conditional choice, List<State> states)
        {
            List<State> passed = Attempt(choice.Condition, states);
            List<State> failed = choice.Else is Failure ? [] : Failing(choice.Condition, states, mayPass: passed.Count > 0);
            return [.. Solve(choice.Then, passed), .. Solve(choice.Else, failed)];
        }

        private List<State> SolveNegation(Negation negation, List<State> states)
        {
            evaluation.Effects |= Effects.Stops;
            return evaluation.IsLogical ? states : Failing(negation.Goal, states, mayPass: Attempt(negation.Goal, states).Count > 0);
        }

        /// <summary>In <c>( X > a -> p ; q )</c> the test raises and does not fail, so the states that go on to <c>q</c> are doubtful.</summary>
        private List<State> Attempt(Goal test, List<State> states)
        {
            Effects before = evaluation.Effects;
            evaluation.Effects &= ~Effects.Violates;
            List<State> passed = Solve(test, State.Copies(states));
            states.ForEach(state => state.IsDoubtful |= (evaluation.Effects & Effects.Violates) != 0);
            evaluation.Effects |= before;
            return passed;
        }

        private List<State> Failing(Goal test, List<State> states, bool mayPass)
        {
            if (!mayPass || evaluation.IsLogical)
            {
                return states;
            }

            List<State> failing = [];
            foreach (State state in states)
            {
                Guards guards = guardFactory.Create();
                List<State> left = guards.Failing(state, head: null, [test]);
                left.ForEach(one => one.IsDoubtful |= guards.IsDoubtful);
                left.ForEach(evaluation.Mutations.Apply);
                failing.AddRange(left);
            }

            return failing.Count > states.Count ? merger.Merge(failing) : failing;
        }

        /// <summary>The recovery starts from the state before the goal, since an exception undoes its bindings.</summary>
        private List<State> SolveCatch(Catch guarded, List<State> states)
        {
            Effects before = evaluation.Effects;
            evaluation.Effects &= ~(Effects.ThrowsUnseen | Effects.CallsUnknownGoal);
            List<State> results = Solve(guarded.Goal, State.Copies(states));
            RegularType exception = exceptions.Reaching(evaluation, guarded.Catcher, evaluation.Effects);
            evaluation.Effects |= before;
            states.RemoveAll(state => exception.IsEmpty || !guarded.Catcher.Unify(state, state.NewLeaf(exception)));
            states.ForEach(evaluation.Mutations.Apply);
            states.ForEach(state => state.IsDoubtful |= results.Count > 0);
            return [.. results, .. Solve(guarded.Recovery, states)];
        }

        private List<State> SolveAllSolutions(AllSolutions collecting, List<State> states)
        {
            AllSolutionsTransfer transfer = new(evaluation, collecting, clause.Source.Module.Profile, domain, arithmetic, conformers);
            if (evaluation.IsLogical)
            {
                return states.FindAll(transfer.GatherAnything);
            }

            // All states are solved together, so that a condition inside sees them as the alternatives that they are.
            List<State> solutions = Solve(collecting.Generator, State.Copies(states));
            return states.FindAll(state => transfer.Gather(state, solutions));
        }
    }
}
