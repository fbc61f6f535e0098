namespace Hiord.Analysis;

/// <summary>What a call may do, apart from raising an error or not ending.</summary>
[Flags]
internal enum Outcomes
{
    None = 0,
    NoSolution = 1,
    SeveralSolutions = 2,
    All = NoSolution | SeveralSolutions,
}

/// <summary>
/// Counts solutions, from the covering and the mutual exclusion of clauses. A recursive call is first taken to do
/// neither: a run that fails, or gives a second solution, is finite, so induction on its length finds a clause to blame.
/// </summary>
internal sealed class Determinism(Analyser analyser)
{
    /// <summary>Exclusion compares every pair of clauses, so it is not tried on more than this many.</summary>
    private const int MostClauses = 200;

    private readonly Unit unit = analyser.Unit;
    private readonly OrderedDictionary<CallNode, Outcomes> known = [];
    private int settled;

    /// <summary>What a global property rules out; null for one that is not about the number of solutions.</summary>
    public static Outcomes? RuledOutBy(Term global) =>
        Functor.Of(global)?.Name switch
        {
            "is_det" or "semidet" or "fails" or "failure" => Outcomes.SeveralSolutions,
            "not_fails" or "multi" => Outcomes.NoSolution,
            "det" or "raises" => Outcomes.All,
            "nondet" or "non_det" => Outcomes.None,
            _ => null,
        };

    /// <summary>Whether a global property holds of every call of a node; null where it is not one that we decide.</summary>
    public bool? Proves(CallNode node, Term global) =>
        Functor.Of(global)?.Name switch
        {
            "fails" or "failure" => node.Success.Count == 0,
            "raises" => null,
            _ => RuledOutBy(global) is { } forbidden ? forbidden == Outcomes.None || (Of(node) & forbidden) == 0 : null,
        };

    public Outcomes Of(CallNode root)
    {
        known.TryAdd(root, Outcomes.None);
        for (bool changed = true; changed;)
        {
            changed = false;
            for (int i = settled; i < known.Count; i++)
            {
                (CallNode node, Outcomes before) = known.GetAt(i);
                Outcomes after = before == Outcomes.All ? before : before | Evaluate(node);
                known.SetAt(i, after);
                changed |= after != before;
            }
        }

        settled = known.Count;
        return known[root];
    }

    private static Outcomes RuledOutBy(IEnumerable<Assertion> assertions) =>
        assertions
            .SelectMany(assertion => assertion.Globals)
            .Aggregate(Outcomes.None, (all, global) => all | (RuledOutBy(global) ?? Outcomes.None));

    private static Goal[] GoalsOf(Goal body) => body is Conjunction all ? all.Goals : [body];

    private Outcomes Evaluate(CallNode node)
    {
        Predicate predicate = node.Predicate;
        Outcomes trusted = RuledOutBy(
            analyser.PromisesOf(predicate, node.Key.Promises)
                .Where(promise => promise.IsAssumed && promise.Assertion.IsTrusted)
                .Select(promise => promise.Assertion)
        );
        CompiledClause[] clauses = unit.Code.ClausesOf(predicate);

        // A woken goal may fail or succeed twice inside any unification, and control that is called as a term has lost its cuts.
        if (
            !LiteralResolver.HasFixedClauses(predicate)
            || unit.Space.HasDelayedGoals
            || !node.Mutations.IsNone
            || analyser.Faults.ContainsKey(predicate)
            || Array.Exists(clauses, clause => clause.IsSummary)
            || (analyser.Table.HasTabled && Suspension.MayPassACut(node, clauses))
            || (unit.Code.IsGenerated(predicate) && predicate.Functor.Name is ";" or "|")
            || (predicate.Module.IsLibrary && unit.LibraryContractOf(predicate).Has("approximate"))
        )
        {
            return Outcomes.All & ~trusted;
        }

        Module outer = unit.Viewpoint;
        unit.LookFrom(node);
        Pass pass = new(this, analyser, new Evaluation(node));
        List<Alternative> alternatives = [.. clauses.Select(clause => new Alternative(clause, MatchesHead: true, GoalsOf(clause.Body)))];

        // Tabling turns a loop into a failure, and a single-sided rule that no call matches raises an error.
        bool mayFail =
            predicate.Has(PredicateTraits.Tabled)
            || pass.MayAllFail(
                alternatives,
                analyser.EntryStates(node),
                orElseRaises: Array.TrueForAll(clauses, clause => clause.Source.IsSingleSided)
            );
        bool mayRepeat = node.Success.Count > 0 && pass.MayRepeat(alternatives, analyser.EntryStates(node));
        unit.Viewpoint = outer;
        return ((mayFail ? Outcomes.NoSolution : Outcomes.None) | (mayRepeat ? Outcomes.SeveralSolutions : Outcomes.None)) & ~trusted;
    }

    private Outcomes Assumed(CallNode node) => known.TryAdd(node, Outcomes.None) ? Outcomes.None : known[node];

    /// <summary>A clause, or a branch of a disjunction inside one.</summary>
    private sealed record Alternative(CompiledClause Clause, bool MatchesHead, Goal[] Goals)
    {
        public CompiledClause? Head => MatchesHead ? Clause : null;

        public int Variables => MatchesHead ? Clause.VariableCount : 0;

        public int FirstCut => Array.FindIndex(Goals, goal => goal is Cut);
    }

    private sealed class Pass(Determinism owner, Analyser analyser, Evaluation scratch)
    {
        private readonly Unit unit = analyser.Unit;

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

        /// <summary>One call has at most one solution if each alternative does, and none that leaves the next ones open overlaps with them.</summary>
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
                        alternatives.Count > MostClauses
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
            alternative.MatchesHead ? [.. calls.Select(call => Analyser.Enter(call, alternative.Clause)).OfType<State>()] : State.Copies(calls);

        /// <summary>How many goals at the start are tests whose failure is known exactly.</summary>
        private int LeadingTests(Alternative alternative, List<State> calls)
        {
            int count = 0;
            while (
                count < alternative.Goals.Length
                && !alternative.Goals[count].MayCut()
                && calls.TrueForAll(call =>
                    new Guards(unit, isCounting: true) is var guards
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
                            ? new Guards(unit, isCounting: true).Passing(call, alternative.Head, goals)
                            : new Guards(unit, isCounting: true).Failing(call, alternative.Head, goals)
                    ),
            ];
            parts.ForEach(part => part.Leave(alternative.Variables));
            return parts.Count > 16 || parts.Exists(part => part.Count > 64) ? analyser.Merge(parts, _ => true) : parts;
        }

        private List<State> Solve(CompiledClause clause, Goal[] goals, List<State> states) =>
            goals.Aggregate(State.Copies(states), (current, goal) => analyser.Bodies.Solve(scratch, clause, goal, current));

        private List<State> Otherwise(Conditional choice, List<State> states) =>
            [.. states.SelectMany(state => new Guards(unit, isCounting: true).Failing(state, null, [choice.Condition]))];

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
                Disjunction any => MayAllFail([.. any.Branches.Select(branch => new Alternative(clause, false, GoalsOf(branch)))], states),
                Conditional choice => MayFail(clause, [choice.Then], Solve(clause, [choice.Condition], states))
                    || (MayFail(clause, [choice.Condition], states) && MayFail(clause, [choice.Else], Otherwise(choice, states))),
                Negation negation => Solve(clause, [negation.Goal], states).Count > 0 && !AlwaysPasses(goal, states),
                Catch guarded => MayFail(clause, [guarded.Goal], states) || MayFail(clause, [guarded.Recovery], Caught(guarded, states)),
                AllSolutions gathering => gathering.Kind is not (Gathering.List or Gathering.Count or Gathering.Sum)
                    || !AreFree(gathering.Result, states),
                Call { Builtin: "is" } evaluation => !AreFree(evaluation.Arguments[0], states),
                Primitive primitive => !AlwaysPasses(goal, states) && (OutcomesOf(clause, primitive, states) & Outcomes.NoSolution) != 0,
                _ => true,
            };

        private static bool AreFree(Template term, List<State> states) =>
            State.Copies(states).TrueForAll(state => state.IsFree(term.Build(state)));

        private List<State> Caught(Catch guarded, List<State> states) =>
            State.Copies(states).FindAll(state => guarded.Catcher.Unify(state, state.NewLeaf(unit.Store.Bound)));

        private bool AlwaysPasses(Goal goal, List<State> states) =>
            states.TrueForAll(state => new Guards(unit, isCounting: true).Failing(state, null, [goal]).Count == 0);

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
                Disjunction any => MayRepeat([.. any.Branches.Select(branch => new Alternative(clause, false, GoalsOf(branch)))], states),
                Conditional choice => (choice.IsSoft && MayRepeat(clause, [choice.Condition], states))
                    || MayRepeat(clause, [choice.Then], Solve(clause, [choice.Condition], states))
                    || MayRepeat(clause, [choice.Else], Otherwise(choice, states)),

                // A goal with one solution may still raise an error when it is asked for another, and the recovery then gives a second.
                Catch guarded => MayRepeat(clause, [guarded.Goal], states)
                    || MayRepeat(clause, [guarded.Recovery], Caught(guarded, states))
                    || (
                        guarded.Goal
                            is not (
                                Call { Builtin: not null, Callee.Clauses.Count: 0 }
                                or Conditional { IsSoft: false, Then: Conjunction { Goals: [] }, Else: Failure }
                            )
                        && Solve(clause, [guarded.Recovery], Caught(guarded, states)).Count > 0
                        && Solve(clause, [guarded.Goal], states).Count > 0
                    ),
                AllSolutions gathering => State.Copies(states)
                    .Exists(state => Array.Exists(gathering.Witnesses, slot => !state.IsGround(state.Slot(slot)))),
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
                        callee is null or { Module.IsLibrary: true, Clauses.Count: 0 } || callee.Has(PredicateTraits.Blocked)
                            ? Outcomes.All & ~declared
                            : Outcomes.None;
                    direct |=
                        callee is { Module.IsLibrary: true, Clauses.Count: > 0 }
                        && callee.Has(PredicateTraits.Property)
                        && !Array.TrueForAll(arguments, before.IsGround)
                            ? Outcomes.All
                            : Outcomes.None;
                    ruledOut |= goal is Call call && call.Callee == callee ? declared : Outcomes.None;
                };
                Solve(clause, [goal], [state]);
                scratch.OnCall = null;
                all |= scratch.Edges.Aggregate(direct, (outcomes, edge) => outcomes | owner.Assumed(edge.Callee)) & ~ruledOut;
            }

            return all;
        }

        private Outcomes ByAssertions(Predicate callee, State state, int[] arguments)
        {
            string name = callee.Functor.Name;
            return name is Lambda.Copy or Lambda.CopyOrShare or "throw" ? Outcomes.All
                : name == "is" && state.IsFree(arguments[0]) ? Outcomes.All
                : name is "=" or "==" or "is" or ClauseCompiler.MayFail
                || TypeTests.OrdersOf(name) != Orders.None
                || (callee.Clauses.Count == 0 && unit.TypeTest(name, Dialect.Swi) is not null)
                    ? Outcomes.SeveralSolutions
                : RuledOutBy(
                    unit.LibraryContractOf(callee)
                        .Promises.Where(promise => unit.Checker.Holds(state, arguments, promise.Pre))
                        .Select(promise => promise.Assertion)
                );
        }

        /// <summary>What the predicate properties that a closure carries promise of this call.</summary>
        private Outcomes ByProperties(Primitive goal, State state)
        {
            int[] arguments = Template.BuildAll(goal.Arguments, state);
            return RuledOutBy(
                Conformers
                    .PropertiesOf(state.TypeOf(arguments[0]))
                    .Where(property => unit.DefinitionOf(property).Arity == arguments.Length - 1)
                    .SelectMany(property => unit.ContractOf(property).Promises)
                    .Where(promise => unit.Checker.Holds(state, arguments[1..], promise.Pre))
                    .Select(promise => promise.Assertion)
            );
        }
    }
}
