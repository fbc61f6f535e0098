namespace Hiord.Analysis;

/// <summary>
/// A goal-dependent, multivariant abstract interpreter: the paper's first-order analysis. It evaluates the clauses of
/// a call pattern, and holds the parts that do the rest. A unit has one for its entries, and others for side questions.
/// </summary>
internal sealed class Analyser
{
    private const int ManyTerms = 16;

    /// <param name="unit">The unit that it works for.</param>
    /// <param name="seesAllEntries">Whether it runs every entry of the unit, and so every assert. Only then is a private database known.</param>
    public Analyser(Unit unit, bool seesAllEntries)
    {
        (Unit, SeesAllEntries) = (unit, seesAllEntries);
        Table = new CallTable(unit);
        Solver = new Solver(unit, Evaluate);
        Bodies = new BodyAnalysis(this);
        Calls = new PredicateCalls(this);
        Libraries = new LibraryCalls(this);
        Closures = new ClosureCalls(this);
        Unseen = new EscapingClosures(this);
        Lost = new UnknownFunctorCalls(this);
        Grammars = new GrammarCalls(this);
        Conformers = new Conformers(this);
        Database = new DatabaseTransfer(this, seesAllEntries);
        Balls = new ExceptionFlow(this);
    }

    public Unit Unit { get; }

    public bool SeesAllEntries { get; }

    public CallTable Table { get; }

    public Solver Solver { get; }

    public BodyAnalysis Bodies { get; }

    public PredicateCalls Calls { get; }

    public LibraryCalls Libraries { get; }

    public ClosureCalls Closures { get; }

    public EscapingClosures Unseen { get; }

    public UnknownFunctorCalls Lost { get; }

    public GrammarCalls Grammars { get; }

    public Conformers Conformers { get; }

    public DatabaseTransfer Database { get; }

    public ExceptionFlow Balls { get; }

    /// <summary>The nodes whose evaluation met a fault of the engine. They were taken to do anything.</summary>
    public Dictionary<Predicate, Exception> Faults { get; } = [];

    /// <summary>Solves one call pattern completely. It must not be asked while an evaluation of this analyser is under way.</summary>
    public CallNode Solve(Predicate predicate, Pattern pattern, ulong promises = 0, bool isLogical = false)
    {
        CallNode node = Table.Find(new CallKey(predicate, pattern, promises, isLogical), caller: null);
        Solver.Require(node);
        Solver.Finish();
        return node;
    }

    /// <summary>The promises that the calls of a node are within.</summary>
    public IEnumerable<SuccessCondition> PromisesOf(Predicate predicate, ulong bits) =>
        bits == 0 ? [] : Unit.ContractOf(predicate).Promises.Where((_, i) => i < AssertionConditions.MostPromises && (bits & (1UL << i)) != 0);

    /// <summary>The states on entering a node, with the arguments in their slots. Widening may have lost the pre-conditions, so they are put back.</summary>
    public List<State> EntryStates(CallNode node)
    {
        List<State> states = [node.Key.Pattern.Open(Unit.Space)];
        foreach (SuccessCondition promise in PromisesOf(node.Predicate, node.Key.Promises))
        {
            states = Merge([.. states.SelectMany(state => Unit.Checker.Assume(state, state.SlotsFrom(0), promise.Pre))]);
        }

        states.ForEach(node.Mutations.Apply);
        return states;
    }

    /// <summary>No more states than the effort allows. Only the slots that <paramref name="isLive"/> accepts are kept.</summary>
    public List<State> Merge(List<State> states, Predicate<int>? isLive = null)
    {
        if (states.Count == 0 || (states.Count == 1 && isLive is null))
        {
            return states;
        }

        List<int> slots = [];
        for (int slot = 0; slot < states[0].SlotCount; slot++)
        {
            if ((isLive is null || isLive(slot)) && states.Exists(state => !state.IsUnseen(slot)))
            {
                slots.Add(slot);
            }
        }

        // Alternatives over very many terms are dear to compare, and are seldom what a proof needs.
        int most = slots.Count > ManyTerms ? Math.Min(2, Unit.Effort.Disjuncts) : Unit.Effort.Disjuncts;
        List<Pattern> patterns = [];
        int[] terms = new int[slots.Count];
        foreach (State state in states)
        {
            for (int i = 0; i < terms.Length; i++)
            {
                terms[i] = state.Slot(slots[i]);
            }

            Unit.Patterns.AddAlternative(patterns, Projection.Of(state, terms, keepOrders: true), most);
        }

        bool isDoubtful = states.TrueForAll(state => state.IsDoubtful);
        return patterns.ConvertAll(pattern =>
        {
            State merged = new(Unit.Space, states[0].SlotCount, pattern.Nodes.Length) { IsDoubtful = isDoubtful };
            int[] roots = merged.Load(pattern);
            for (int i = 0; i < roots.Length; i++)
            {
                merged.SetSlot(slots[i], roots[i]);
            }

            return merged;
        });
    }

    /// <summary>Unifies the head of a clause with the arguments; null where that cannot succeed.</summary>
    public static State? Enter(State call, CompiledClause clause)
    {
        for (int i = 0; i < clause.Head.Length; i++)
        {
            if (
                call[call.Slot(i)].Type is { MayBeFree: false } type
                && clause.Head[i] switch
                {
                    StructureTemplate structure => type.Others == OtherCompounds.None && type.ListedArguments(structure.Symbol) is null,
                    TypedTemplate { Type: { IsSingleton: true, Symbols: [] } constant } => !constant.Scalars.IsWithin(type.Scalars),
                    _ => false,
                }
            )
            {
                return null;
            }
        }

        // The head of a single-sided rule binds nothing in the call.
        for (int i = 0; clause.Source.IsSingleSided && i < clause.Head.Length; i++)
        {
            if (clause.Head[i] is not SlotTemplate && call.IsFree(call.Slot(i)))
            {
                return null;
            }
        }

        State state = call.Enter(clause.VariableCount);
        for (int i = 0; i < clause.Head.Length; i++)
        {
            if (!clause.Head[i].Unify(state, state.Slot(clause.VariableCount + i)))
            {
                return null;
            }
        }

        return state;
    }

    private void Evaluate(Evaluation evaluation)
    {
        Module outer = Unit.Viewpoint;
        Unit.LookFrom(evaluation.Node);
        try
        {
            if (!Lost.Evaluate(evaluation) && !Database.IsStore(evaluation.Node) && evaluation.Node != Balls.Store)
            {
                EvaluateClauses(evaluation);
            }
        }
        catch (Exception fault) when (fault is not (OutOfMemoryException or OperationCanceledException))
        {
            Faults.TryAdd(evaluation.Node.Predicate, fault);
            evaluation.Effects |= Effects.Stops | Effects.CallsUnknownGoal;
            evaluation.Exits.Clear();
            evaluation.Exits.Add(Pattern.Top(Unit.Store, evaluation.Node.Key.Pattern.Roots.Length));
        }

        Unit.Viewpoint = outer;
    }

    private void EvaluateClauses(Evaluation evaluation)
    {
        Predicate predicate = evaluation.Node.Predicate;
        List<State> calls = EntryStates(evaluation.Node);
        bool isOpen = predicate.Has(
            PredicateTraits.Foreign | PredicateTraits.Incomplete | PredicateTraits.Multifile | PredicateTraits.PredicateProperty
        );
        bool hasUnseenClauses = isOpen || predicate.Has(PredicateTraits.Dynamic);
        evaluation.Effects |= hasUnseenClauses ? Effects.ThrowsUnseen | Effects.ReadsGlobals : Effects.None;
        foreach (State call in hasUnseenClauses ? calls : [])
        {
            foreach (State answer in Database.UnwrittenAnswers(evaluation, call.Clone(), isOpen))
            {
                Exit(evaluation, answer, clause: null);
            }
        }

        // A cut keeps calls from later clauses only if its clause is sure to be there, and to come first.
        bool cutsHold =
            !evaluation.IsLogical && !predicate.Has(PredicateTraits.Dynamic | PredicateTraits.Conditional | PredicateTraits.Multifile);
        foreach (CompiledClause clause in Unit.Code.ClausesOf(predicate))
        {
            List<State> entered = [];
            foreach (State call in calls)
            {
                if (Enter(call, clause) is { } state)
                {
                    entered.Add(state);
                }
            }

            if (entered.Count == 0)
            {
                continue;
            }

            Unit.Step(predicate, entered.Count, evaluation.IsLogical);
            evaluation.Effects |= clause.Source.MayBeRewritten ? Effects.ThrowsUnseen : Effects.None;
            foreach (State answer in Bodies.Solve(evaluation, clause, clause.Body, entered))
            {
                Exit(evaluation, answer, clause);
            }

            if (clause.Guard is not null && cutsHold && !clause.Source.MayBeRewritten)
            {
                calls = Remaining(calls, clause, clause.Guard);
                calls.ForEach(evaluation.Mutations.Apply);
            }
            else if (clause.Guard is not null || clause.HasCutInBranch)
            {
                calls.ForEach(call => call.IsDoubtful = true);
            }
        }
    }

    /// <summary>The calls that may get past a clause without reaching its cut.</summary>
    public List<State> Remaining(List<State> calls, CompiledClause clause, Goal[] guard)
    {
        List<State> remaining = [];
        foreach (State call in calls)
        {
            Guards guards = new(Unit);
            foreach (State failing in guards.Failing(call.Enter(clause.VariableCount), clause, guard))
            {
                failing.Leave(clause.VariableCount);
                failing.IsDoubtful |= guards.IsDoubtful;
                remaining.Add(failing);
            }
        }

        return remaining is [{ Count: > 64 }] ? Merge(remaining, _ => true) : Merge(remaining);
    }

    private void Exit(Evaluation evaluation, State answer, CompiledClause? clause)
    {
        int first = clause?.VariableCount ?? 0;
        int[] arguments = answer.SlotsFrom(first);
        evaluation.Mutations.Apply(answer);
        if (evaluation.IsLogical)
        {
            // The logical reading skips goals that bind, so what it leaves unbound may be anything.
            answer.Instantiate(arguments);
        }

        if (evaluation.Node.Key.Promises == 0)
        {
            Unit.Patterns.AddAlternative(evaluation.Exits, Projection.Of(answer, arguments), Unit.Effort.Disjuncts);
            return;
        }

        List<State> answers = [answer];
        List<SuccessCondition> promises = [.. PromisesOf(evaluation.Node.Predicate, evaluation.Node.Key.Promises).Where(promise => promise.HasPost)];

        // Either of two post-conditions may be the first that a run checks, so neither is assumed for the other.
        foreach (SuccessCondition promise in promises.Where(promise => !promise.Assertion.IsTrusted))
        {
            Status status = Unit.Checker.Decide(answer, arguments, promise.Post);
            status = ConditionalAssertions.OfAnswer(status, promise.Assertion.Branch, clause);
            evaluation.Observe(new Observation(promise.Success, null, status) { Clause = clause }, answer, arguments);
        }

        foreach (SuccessCondition promise in promises)
        {
            answers.ForEach(state => Conformers.Admit(evaluation, state, arguments, promise.Post));
            answers = [.. answers.SelectMany(state => Calls.AssumePosts(state, arguments, [promise]))];
        }

        foreach (State state in answers)
        {
            if (clause is not null && promises.Count > 0)
            {
                Unseen.Release(evaluation, clause, state.TypesOf(arguments));
            }

            Unit.Patterns.AddAlternative(evaluation.Exits, Projection.Of(state, arguments), Unit.Effort.Disjuncts);
        }
    }
}
