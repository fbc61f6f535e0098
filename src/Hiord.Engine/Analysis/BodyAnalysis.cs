namespace Hiord.Analysis;

/// <summary>The control constructs. Each takes the states in which a goal is called, uses them up, and gives those in which it succeeds.</summary>
internal sealed class BodyAnalysis(Analyser analyser)
{
    /// <summary>A state with more nodes than this drops what its live variables cannot reach.</summary>
    private const int CrowdedState = 300;

    private readonly Unit unit = analyser.Unit;

    /// <summary>The goals that were seen to succeed, in any call pattern.</summary>
    public HashSet<Site> Succeeded { get; } = [];

    private static ProofObligation Solvable { get; } = new(ObligationKind.Solvable, string.Empty, null);

    public List<State> Solve(Evaluation evaluation, CompiledClause clause, Goal goal, List<State> states) =>
        new Run(this, analyser, evaluation, clause).Solve(goal, states);

    private List<State> SolvePrimitive(Evaluation evaluation, Primitive goal, List<State> states)
    {
        unit.Step(evaluation.Node.Predicate, states.Count * (1 + (states[0].Count / 48)), evaluation.IsLogical);
        Effects before = evaluation.Effects;
        evaluation.Effects = Effects.None;
        evaluation.Certainty =
            states.Count == 1 ? Certainty.Sure
            : goal is ClosureCall ? Certainty.OneOfSeveralGoals
            : Certainty.OneOfSeveralStates;
        List<State> results = [];
        foreach (State state in states)
        {
            SolveIn(evaluation, goal, state, results);
        }

        results.ForEach(evaluation.Mutations.Apply);
        if ((evaluation.Effects & Effects.ReadsGlobals) != 0 && unit.HasOpenGlobals)
        {
            // Any variable in sight may be in the term that was fetched.
            results.ForEach(state => state.Instantiate(state.SeenTerms()));
        }

        if (!goal.Site.IsTest && !evaluation.IsLogical && goal is Call && !evaluation.Node.Predicate.Module.IsLibrary)
        {
            if (results.Count > 0 || (evaluation.Effects & Effects.Stops) != 0)
            {
                Succeeded.Add(goal.Site);
            }
            else
            {
                evaluation.Observations.Add(new Observation(Solvable, goal.Site, Status.False));
            }
        }

        evaluation.Effects |= before;
        return results;
    }

    private void SolveIn(Evaluation evaluation, Primitive goal, State state, List<State> results)
    {
        if (goal is Call { Builtin: "=", Arguments: [Template left, Template right] })
        {
            bool leftFirst = left is SlotTemplate slot ? !state.IsUnseen(slot.Slot) : right is not SlotTemplate;
            if (leftFirst ? right.Unify(state, left.Build(state)) : left.Unify(state, right.Build(state)))
            {
                results.Add(state);
            }

            return;
        }

        int[] arguments = Template.BuildAll(goal.Arguments, state);
        CallContext context = new(evaluation, goal.Site, goal.Site.Module, state, results);
        switch (goal)
        {
            case Call call:
                analyser.Calls.Invoke(context, call.Callee, arguments);
                break;
            case ClosureCall:
                analyser.Closures.Invoke(context, arguments[0], arguments[1..]);
                break;
            case FactAccess access:
                analyser.Database.Access(context, access, arguments);
                break;
            case PointCheck point:
                CheckPoint(context, point, arguments);
                break;
        }
    }

    private void CheckPoint(CallContext context, PointCheck point, int[] arguments)
    {
        if (context.Evaluation.IsLogical)
        {
            context.Succeed();
            return;
        }

        CompiledFormula requirement = unit.RequirementOf(point);
        if (!point.IsTrusted)
        {
            ProofObligation demand = new(ObligationKind.Point, "check/1", requirement);
            context.Observe(demand, unit.Checker.Decide(context.State, arguments, requirement), arguments);
        }

        analyser.Conformers.Admit(context.Evaluation, context.State, arguments, requirement);
        context.Results.AddRange(unit.Checker.Assume(context.State, arguments, requirement));
    }

    /// <summary>One pass over the body of one clause.</summary>
    private sealed class Run(BodyAnalysis bodies, Analyser analyser, Evaluation evaluation, CompiledClause clause)
    {
        private readonly Unit unit = analyser.Unit;

        /// <summary>How many enclosing conjunctions will run a goal again, and so need variables that are otherwise dead.</summary>
        private int pins;

        public List<State> Solve(Goal goal, List<State> states)
        {
            if (states.Count == 0 || goal is Cut)
            {
                return states;
            }

            int before = states.Count;
            List<State> results = goal switch
            {
                Primitive primitive => bodies.SolvePrimitive(evaluation, primitive, states),
                Conjunction all => SolveAll(all.Goals, states),
                Scope scope => Solve(scope.Goal, states),
                Disjunction any => [.. any.Branches.SelectMany(branch => Solve(branch, State.Copies(states)))],
                Conditional choice => SolveConditional(choice, states),
                Negation negation => SolveNegation(negation, states),
                Catch guarded => SolveCatch(guarded, states),
                AllSolutions gathering => SolveAllSolutions(gathering, states),
                _ => Stop(),
            };
            // Merging folds ground structures into types, which loses the relations that are known of their parts.
            bool holdsRelations =
                results.Count <= 2 * unit.Effort.Disjuncts
                && evaluation.Node.Key.Promises != 0
                && results.Exists(state => Array.Exists(state.Facts, fact => fact.Property is DeclaredProperty));
            bool merges = (results.Count > 1 && results.Count > before && !holdsRelations) || results is [{ Count: > CrowdedState }, ..];
            return !merges || goal is Conjunction or Scope
                ? results
                : analyser.Merge(results, slot => pins > 0 || slot >= clause.VariableCount || clause.LastUse[slot] > goal.End);
        }

        private List<State> Stop()
        {
            evaluation.Effects |= Effects.Stops;
            return [];
        }

        private List<State> SolveAll(Goal[] goals, List<State> states)
        {
            List<Reexecution>? unfinished = null;
            int pinsOutside = pins;
            for (int i = 0; i < goals.Length && states.Count > 0; i++)
            {
                bool mayRunAgain = i + 1 < goals.Length && unit.MayReexecute && Reexecution.Suits(goals[i]);
                pins = pinsOutside + (mayRunAgain || unfinished is not null ? 1 : 0);
                states = Solve(goals[i], states);
                if (mayRunAgain && Reexecution.Of((Call)goals[i], states) is { } pending)
                {
                    (unfinished ??= []).Add(pending);
                }
            }

            pins = pinsOutside;
            for (int i = (unfinished?.Count ?? 0) - 1; i >= 0 && evaluation.Mutations.IsNone; i--)
            {
                Reexecution again = unfinished![i];
                states.RemoveAll(state => !again.Refine(analyser, evaluation, state));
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

        /// <summary>A test that violates a condition, or raises an error, does not fail: what would follow its failure is doubtful.</summary>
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
                Guards guards = new(unit);
                List<State> left = guards.Failing(state, head: null, [test]);
                left.ForEach(one => one.IsDoubtful |= guards.IsDoubtful);
                left.ForEach(evaluation.Mutations.Apply);
                failing.AddRange(left);
            }

            return failing.Count > states.Count ? analyser.Merge(failing) : failing;
        }

        /// <summary>The recovery starts from the state before the goal, since an exception undoes its bindings.</summary>
        private List<State> SolveCatch(Catch guarded, List<State> states)
        {
            Effects before = evaluation.Effects;
            evaluation.Effects &= ~(Effects.ThrowsUnseen | Effects.CallsUnknownGoal);
            List<State> results = Solve(guarded.Goal, State.Copies(states));
            RegularType ball = analyser.Balls.Reaching(evaluation, guarded.Catcher, evaluation.Effects);
            evaluation.Effects |= before;
            states.RemoveAll(state => ball.IsEmpty || !guarded.Catcher.Unify(state, state.NewLeaf(ball)));
            states.ForEach(evaluation.Mutations.Apply);
            states.ForEach(state => state.IsDoubtful |= results.Count > 0);
            return [.. results, .. Solve(guarded.Recovery, states)];
        }

        private List<State> SolveAllSolutions(AllSolutions gathering, List<State> states)
        {
            AllSolutionsTransfer gatherer = new(analyser, evaluation, gathering, clause.Source.Module.Dialect);
            if (evaluation.IsLogical)
            {
                return states.FindAll(gatherer.GatherAnything);
            }

            // All states are solved together, so that a condition inside sees them as the alternatives that they are.
            List<State> solutions = Solve(gathering.Generator, State.Copies(states));
            return states.FindAll(state => gatherer.Gather(state, solutions));
        }
    }
}
