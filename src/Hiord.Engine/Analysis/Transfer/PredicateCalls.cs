namespace Hiord.Analysis.Transfer;

/// <summary>
/// Calls of predicates, by the paper's semantics with assertions: the calls condition is checked and then assumed, and
/// so are the post-conditions whose pre-conditions held. A run that violates one stops, so nothing after it need hold.
/// </summary>
internal sealed class PredicateCalls(Analyser analyser)
{
    private readonly Unit unit = analyser.Unit;
    private readonly Dictionary<IReadOnlyList<Pattern>, Pattern[]> joined = [];

    /// <param name="context">The call.</param>
    /// <param name="callee">The predicate; null where none is known, and some file that we do not see may define it.</param>
    /// <param name="arguments">The arguments.</param>
    public void Invoke(CallContext context, Predicate? callee, int[] arguments)
    {
        context.Evaluation.OnCall?.Invoke(callee, context.State, arguments);
        if (callee is null)
        {
            context.Evaluation.Effects |= Effects.ReadsGlobals;
            analyser.Unseen.HandOver(context, arguments);
            context.SucceedWithAnything(arguments);
            return;
        }

        if (callee.MetaArguments is not null)
        {
            arguments = Qualifiers.Add(context.State, callee, arguments, unit.Store.AtomOf(context.Module.Name));
        }

        if (callee.Module.IsLibrary)
        {
            analyser.Libraries.Invoke(context, callee, arguments);
            return;
        }

        if (callee.Has(PredicateTraits.Foreign | PredicateTraits.Incomplete | PredicateTraits.Multifile))
        {
            analyser.Unseen.HandOver(context, arguments);
        }

        if (callee.Has(PredicateTraits.Transparent) && !context.IsLogical)
        {
            analyser.Database.Open(context.Near(unit));
        }

        if (callee.Has(PredicateTraits.UpdatesInPlace) && !context.IsLogical)
        {
            context.Evaluation.Mutations = context.Evaluation.Mutations.With(Mutations.Of(context.State.TypeOf(arguments[^1])));
        }

        if (callee.Has(PredicateTraits.Blocked))
        {
            // It runs now or once its arguments are further bound, and may then bind them at any time.
            context.State.Instantiate(arguments);
            context.Results.Add(context.State.Clone());
        }

        AssertionConditions contract = context.IsLogical ? AssertionConditions.None : unit.ContractOf(callee);
        if (contract == AssertionConditions.None)
        {
            Run(context, callee, arguments, promises: 0);
        }
        else
        {
            if (contract.Calls is { Requirement: { } pre } calls)
            {
                Status status = unit.Checker.Decide(context.State, arguments, pre);
                if (contract.HasConditionalCalls)
                {
                    status = ConditionalAssertions.OfCall(
                        status, contract, context.Site.Owner?.Source.Branch, one => unit.Checker.Holds(context.State, arguments, one));
                }

                context.Observe(calls, status, arguments);
            }

            foreach (SuccessCondition promise in contract.Promises)
            {
                analyser.Conformers.Admit(context.Evaluation, context.State, arguments, promise.Pre);
            }

            RunAsserted(context, callee, arguments, assumesCalls: contract.Calls is not null);
        }
    }

    /// <summary>Runs the clauses of a predicate, with no check of its calls condition.</summary>
    public void Run(CallContext context, Predicate callee, int[] arguments, ulong promises)
    {
        (Evaluation evaluation, State state) = (context.Evaluation, context.State);
        if (context.IsLogical)
        {
            state.Instantiate(arguments);
        }

        CallKey key = new(callee, Projection.Of(state, arguments), promises, context.IsLogical);
        CallNode node = analyser.Table.Find(key, evaluation.Node);
        if (node is { IsFinal: true, Last: null } && node.Key != key)
        {
            // What another unit found for a more general call says nothing of where these closures went.
            analyser.Unseen.Publish(context, arguments);
        }

        evaluation.Link(context.Site, node, state);
        IReadOnlyList<Pattern> success = Affordable(analyser.Solver.Read(node, evaluation));
        evaluation.Mutations.Apply(state);
        List<int>? unbound = success.Count == 0 ? null : FreenessAcrossCalls.LeftUnbound(analyser, evaluation, state, callee, arguments);
        for (int i = 0; i < success.Count; i++)
        {
            State extended = i + 1 < success.Count ? state.Clone() : state;
            if (extended.Extend(arguments, success[i]) && (unbound is null || FreenessAcrossCalls.Restore(extended, unbound)))
            {
                context.Results.AddRange(
                    promises == 0 ? [extended] : AssumePosts(extended, arguments, analyser.PromisesOf(callee, promises))
                );
            }
        }
    }

    /// <summary>Runs the clauses of a predicate under each combination of its promises that the call may be within.</summary>
    public void RunAsserted(CallContext context, Predicate callee, int[] arguments, bool assumesCalls)
    {
        AssertionConditions contract = unit.ContractOf(callee);
        List<(State State, ulong Promises, bool IsWhole)> parts = Admit(context.State, arguments, contract, assumesCalls);
        foreach ((State state, ulong promises, bool isWhole) in parts)
        {
            foreach ((State overlap, ulong more) in Overlaps(state, arguments, contract, promises, wereSplit: !isWhole).ToList())
            {
                context.With(Certainty.OneOfSeveralStates, () =>
                    Run(context with { State = overlap, Results = [] }, callee, arguments, more)
                );
            }

            context.With(parts.Count == 1 ? Certainty.Sure : Certainty.OneOfSeveralStates, () =>
                Run(context with { State = state }, callee, arguments, promises)
            );
        }
    }

    public List<State> AssumePosts(State state, int[] arguments, IEnumerable<SuccessCondition> promises)
    {
        List<State> states = [state];
        foreach (SuccessCondition promise in promises.Where(promise => promise.HasPost && promise.IsAssumed))
        {
            states = [.. states.SelectMany(one => unit.Checker.Assume(one, arguments, promise.Post))];
        }

        return states;
    }

    /// <summary>
    /// Divides the calls in a state that satisfy a contract's calls condition. Each part comes with the promises whose
    /// pre-conditions it satisfies, and says whether it is the whole of the state.
    /// </summary>
    public List<(State State, ulong Promises, bool IsWhole)> Admit(State state, int[] arguments, AssertionConditions contract, bool assumesCalls)
    {
        ulong entailed = Entailed(state, arguments, contract);
        SuccessCondition[] promises = contract.Promises;
        int sufficient = Array.FindIndex(promises, promise =>
            promise.Assertion.StatesCalls && Has(entailed, Array.IndexOf(promises, promise))
        );
        if ((!assumesCalls || contract.Pre is null) && ByTrustedCases(state, arguments, contract, entailed) is { } cases)
        {
            return cases;
        }

        if (!assumesCalls || contract.Pre is null || sufficient >= 0)
        {
            // Assuming what holds already still attaches the properties that it names.
            return sufficient < 0
                ? [(state, entailed, true)]
                : [.. unit.Checker.Assume(state, arguments, promises[sufficient].Pre).Select(part => (part, entailed, true))];
        }

        List<(State, ulong, bool)> parts = [];
        for (int i = 0; i < promises.Length; i++)
        {
            foreach (State part in promises[i].Assertion.StatesCalls ? unit.Checker.Assume(state.Clone(), arguments, promises[i].Pre) : [])
            {
                parts.Add((part, Entailed(part, arguments, contract) | Bit(i), false));
            }
        }

        return parts;
    }

    /// <summary>The calls in a state that only some of the time satisfy the pre-condition of a promise that must be verified.</summary>
    public IEnumerable<(State State, ulong Promises)> Overlaps(
        State state,
        int[] arguments,
        AssertionConditions contract,
        ulong entailed,
        bool wereSplit
    )
    {
        for (int i = 0; i < Math.Min(contract.Promises.Length, AssertionConditions.MostPromises); i++)
        {
            SuccessCondition promise = contract.Promises[i];
            if (promise.IsChecked && !Has(entailed, i) && !(wereSplit && promise.Assertion.StatesCalls))
            {
                foreach (State part in unit.Checker.Assume(state.Clone(), arguments, promise.Pre))
                {
                    yield return (part, entailed | Bit(i));
                }
            }
        }
    }

    /// <summary>A success that was found with more effort than is now spent is joined once, and not after every call.</summary>
    private IReadOnlyList<Pattern> Affordable(IReadOnlyList<Pattern> success) =>
        success.Count <= unit.Effort.Disjuncts ? success
        : joined.TryGetValue(success, out Pattern[]? one) ? one
        : joined[success] = [success.Aggregate(unit.Patterns.Join)];

    private static ulong Bit(int index) => index < AssertionConditions.MostPromises ? 1UL << index : 0;

    private static bool Has(ulong promises, int index) => (promises & Bit(index)) != 0;

    /// <summary>Trusted assertions may cover a call between them, and not one by one. Null where they do not.</summary>
    private List<(State, ulong, bool)>? ByTrustedCases(State state, int[] arguments, AssertionConditions contract, ulong entailed)
    {
        SuccessCondition[] promises = contract.Promises;
        if (promises.Length < 2)
        {
            return null;
        }

        int[] cases = [.. Enumerable.Range(0, promises.Length).Where(i => promises[i].Assertion.IsTrusted && !Has(entailed, i))];
        return
            cases.Length < 2
            || !unit.Checker.Holds(state, arguments, CompiledFormula.Union(Array.ConvertAll(cases, i => promises[i].Pre)))
            ? null
            :
            [
                .. cases.SelectMany(i =>
                    unit.Checker.Assume(state.Clone(), arguments, promises[i].Pre).Select(part => (part, entailed | Bit(i), true))
                ),
            ];
    }

    private ulong Entailed(State state, int[] arguments, AssertionConditions contract)
    {
        ulong entailed = 0;
        for (int i = 0; i < contract.Promises.Length; i++)
        {
            entailed |= unit.Checker.Holds(state, arguments, contract.Promises[i].Pre) ? Bit(i) : 0;
        }

        return entailed;
    }
}
