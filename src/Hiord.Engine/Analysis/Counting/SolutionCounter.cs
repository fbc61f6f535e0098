namespace Hiord.Analysis.Counting;

/// <summary>Whether the clauses of one call pattern may fail or give a second solution, given what is assumed of their callees.</summary>
internal sealed class SolutionCounter(
    Evaluation scratch,
    Func<CallNode, Outcomes> assumed,
    UnitDomain domain,
    ConditionTable conditionTable,
    BodyAnalysis bodies,
    GuardFactory guardFactory,
    StateMerger merger
)
{
    /// <summary>The alternatives cover the calls if each call passes the tests of one whose other goals cannot fail.</summary>
    public bool MayAllFail(List<Alternative> alternatives, List<State> uncovered, bool orElseRaises = false)
    {
        foreach (Alternative alternative in alternatives)
        {
            int tests = LeadingTests(alternative, uncovered);
            List<State> states = Solve(alternative.Clause, alternative.Goals[..tests], Enter(alternative, uncovered));
            Goal[] rest = alternative.Goals[tests..];
            int cut = Array.FindIndex(rest, goal => goal.MayCut());
            bool failsEarly = MayFail(alternative.Clause, cut < 0 ? rest : rest[..cut], states);
            if (cut >= 0 && MayFail(alternative.Clause, rest[cut..], Solve(alternative.Clause, rest[..cut], states)))
            {
                return true;
            }

            uncovered = failsEarly ? uncovered : Split(alternative, alternative.Goals[..tests], uncovered, passing: false);
        }

        return uncovered.Count > 0 && !orElseRaises;
    }

    /// <summary>
    /// One call has at most one solution if each alternative does, and none that leaves the next ones open overlaps with them.
    /// </summary>
    public bool MayRepeat(List<Alternative> alternatives, List<State> calls)
    {
        for (int i = 0; i < alternatives.Count && calls.Count > 0; i++)
        {
            Alternative one = alternatives[i];
            if (MayRepeat(one.Clause, one.Goals, Enter(one, calls)))
            {
                return true;
            }

            if (one.FirstCut >= 0)
            {
                calls = Split(one, one.Goals[..one.FirstCut], calls, passing: false);
            }
            else if (
                i + 1 < alternatives.Count
                && Succeeds(one, calls)
                && Split(one, one.Goals, calls, passing: true) is var passed
                && (
                    alternatives.Count > TransferLimits.ExclusiveClauses
                    || alternatives[(i + 1)..].Exists(other => Succeeds(other, Split(other, other.Goals, passed, passing: true)))
                )
            )
            {
                return true;
            }
        }

        return false;
    }

    private bool Succeeds(Alternative alternative, List<State> calls) =>
        Solve(alternative.Clause, alternative.Goals, Enter(alternative, calls)).Count > 0;

    private static List<State> Enter(Alternative alternative, List<State> calls) =>
        alternative.MatchesHead
            ? [.. calls.Select(call => ClauseAnalysis.Enter(call, alternative.Clause)).OfType<State>()]
            : State.Copies(calls);

    /// <summary>How many goals at the start are tests whose failure is known exactly.</summary>
    private int LeadingTests(Alternative alternative, List<State> calls)
    {
        int count = 0;
        while (
            count < alternative.Goals.Length
            && !alternative.Goals[count].MayCut()
            && calls.TrueForAll(call =>
                guardFactory.Create(isCounting: true) is var guards
                && guards.Failing(call.Enter(alternative.Variables), alternative.Head, alternative.Goals[..(count + 1)]) is not null
                && guards.IsExact
            )
        )
        {
            count++;
        }

        return count;
    }

    private List<State> Split(Alternative alternative, Goal[] goals, List<State> calls, bool passing)
    {
        List<State> parts =
        [
            .. calls
                .Select(call => call.Enter(alternative.Variables))
                .SelectMany(call =>
                    passing
                        ? guardFactory.Create(isCounting: true).Passing(call, alternative.Head, goals)
                        : guardFactory.Create(isCounting: true).Failing(call, alternative.Head, goals)
                ),
        ];
        parts.ForEach(part => part.Leave(alternative.Variables));
        return parts.Count > TransferLimits.CountedStates || parts.Exists(part => part.Count > FixpointLimits.GuardedNodes)
            ? merger.Merge(parts, _ => true)
            : parts;
    }

    private List<State> Solve(CompiledClause clause, Goal[] goals, List<State> states) =>
        goals.Aggregate(State.Copies(states), (current, goal) => bodies.Solve(scratch, clause, goal, current));

    private List<State> Otherwise(Conditional choice, List<State> states) =>
        [.. states.SelectMany(state => guardFactory.Create(isCounting: true).Failing(state, null, [choice.Condition]))];

    private bool MayFail(CompiledClause clause, Goal[] goals, List<State> states)
    {
        foreach (Goal goal in goals)
        {
            if (states.Count > 0 && MayFail(clause, goal, states))
            {
                return true;
            }

            states = Solve(clause, [goal], states);
        }

        return false;
    }

    private bool MayFail(CompiledClause clause, Goal goal, List<State> states) =>
        goal switch
        {
            Cut or PointCheck or FactAccess { Operation: not FactOperation.Find } => false,
            Conjunction all => MayFail(clause, all.Goals, states),
            Scope scope => MayFail(clause, [scope.Goal], states),
            Disjunction any =>
                MayAllFail([.. any.Branches.Select(branch => new Alternative(clause, false, Alternative.GoalsOf(branch)))], states),
            Conditional choice => MayFail(clause, [choice.Then], Solve(clause, [choice.Condition], states))
                || (MayFail(clause, [choice.Condition], states) && MayFail(clause, [choice.Else], Otherwise(choice, states))),
            Negation negation => Solve(clause, [negation.Goal], states).Count > 0 && !AlwaysPasses(goal, states),
            Catch guarded => MayFail(clause, [guarded.Goal], states) || MayFail(clause, [guarded.Recovery], Caught(guarded, states)),
            AllSolutions collecting => collecting.Kind is not (Aggregation.List or Aggregation.Count or Aggregation.Sum)
                || !AreFree(collecting.Result, states),
            Call { Builtin: "is" } evaluation => !AreFree(evaluation.Arguments[0], states),
            Primitive primitive => !AlwaysPasses(goal, states) && (OutcomesOf(clause, primitive, states) & Outcomes.NoSolution) != 0,
            _ => true,
        };

    private static bool AreFree(Template term, List<State> states) =>
        State.Copies(states).TrueForAll(state => state.IsFree(term.Build(state)));

    private List<State> Caught(Catch guarded, List<State> states) =>
        State.Copies(states).FindAll(state => guarded.Catcher.Unify(state, state.NewLeaf(domain.Store.Bound)));

    private bool AlwaysPasses(Goal goal, List<State> states) =>
        states.TrueForAll(state => guardFactory.Create(isCounting: true).Failing(state, null, [goal]).Count == 0);

    private bool MayRepeat(CompiledClause clause, Goal[] goals, List<State> states)
    {
        bool repeats = false;
        int lastCut = Array.FindLastIndex(goals, goal => goal is Cut);
        for (int i = 0; i < goals.Length && states.Count > 0; i++)
        {
            repeats = repeats || (i > lastCut && MayRepeat(clause, goals[i], states));
            states = Solve(clause, [goals[i]], states);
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
                || MayRepeat(clause, [choice.Then], Solve(clause, [choice.Condition], states))
                || MayRepeat(clause, [choice.Else], Otherwise(choice, states)),

            // A goal with one solution may still raise an error when it is asked for another, and the recovery then gives a second.
            Catch guarded => MayRepeat(clause, [guarded.Goal], states)
                || MayRepeat(clause, [guarded.Recovery], Caught(guarded, states))
                || (
                    guarded.Goal
                        is not (
                            Call { Builtin: not null, Callee.Definition.IsOpaque: true }
                            or Conditional { IsSoft: false, Then: Conjunction { Goals: [] }, Else: Failure }
                        )
                    && Solve(clause, [guarded.Recovery], Caught(guarded, states)).Count > 0
                    && Solve(clause, [guarded.Goal], states).Count > 0
                ),
            AllSolutions collecting => State.Copies(states)
                .Exists(state => Array.Exists(collecting.Witnesses, slot => !state.IsGround(state.Slot(slot)))),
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
                ruledOut = goal is ClosureCall ? ByProperties(goal, state.Clone()) : Outcomes.None;
            scratch.Edges.Clear();
            scratch.OnCall = (callee, before, arguments) =>
            {
                Outcomes declared = callee is { Module.IsLibrary: true } ? ByAssertions(callee, before, arguments) : Outcomes.None;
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
            };
            Solve(clause, [goal], [state]);
            scratch.OnCall = null;
            all |= scratch.Edges.Aggregate(direct, (outcomes, edge) => outcomes | assumed(edge.Callee)) & ~ruledOut;
        }

        return all;
    }

    private Outcomes ByAssertions(Predicate callee, State state, int[] arguments)
    {
        string name = callee.Functor.Name;
        return name is Lambda.Copy or Lambda.CopyOrShare or "throw" ? Outcomes.All
            : name == "halt" && domain.Hazards.HasFlag(Hazards.CancelledHalt) ? Outcomes.SeveralSolutions
            : name == "is" && state.IsFree(arguments[0]) ? Outcomes.All
            : name is "=" or "==" or "is" or ClauseCompiler.MayFail
            || TypeTests.OrdersOf(name) != Orders.None
            || (callee.Definition.IsOpaque && domain.IsTypeTest(name))
                ? Outcomes.SeveralSolutions
            : Determinism.RuledOutBy(
                conditionTable.OfLibrary(callee)
                    .Successes.Where(condition => scratch.Checker.Holds(state, arguments, condition.Pre))
                    .Select(condition => condition.Assertion)
            );
    }

    /// <summary>What the predicate properties that a closure carries promise of this call.</summary>
    private Outcomes ByProperties(Primitive goal, State state)
    {
        int[] arguments = Template.BuildAll(goal.Arguments, state);
        return Determinism.RuledOutBy(
            Conformers
                .PropertiesOf(state.TypeOf(arguments[0]))
                .Where(property => conditionTable.DefinitionOf(property).Arity == arguments.Length - 1)
                .SelectMany(property => conditionTable.Of(property).Successes)
                .Where(condition => scratch.Checker.Holds(state, arguments[1..], condition.Pre))
                .Select(condition => condition.Assertion)
        );
    }
}
