namespace Hiord.Analysis.Transfer;

/// <summary>
/// The closures of the project that a term known only by its predicate property may be. A join with an outside caller's conformer keeps
/// the property and loses the name, and yet the named predicate runs. A term gains a property only where a condition asks for it, so
/// one store node for each property gathers the closures there, and a call through the property calls them all.
/// </summary>
internal sealed class Conformers(Analyser analyser)
{
    private readonly Unit unit = analyser.Unit;
    private readonly TypeStore store = analyser.Unit.Store;
    private readonly Dictionary<(DeclaredProperty Property, bool IsUnasked), CallNode> stores = [];
    private readonly Dictionary<DeclaredProperty, List<Predicate>> asserted = [];

    /// <summary>A gathered closure may be too vague to dispatch on, and would lead back here.</summary>
    private readonly HashSet<(Evaluation, DeclaredProperty)> underWay = [];
    private bool isClosed;

    public static IEnumerable<DeclaredProperty> PropertiesOf(RegularType type) =>
        type.Known.OfType<DeclaredProperty>().Where(known => known.Kind == PropertyKind.PredicateProperty);

    /// <summary>The predicate properties of those closures in a type whose names are not known.</summary>
    public static IEnumerable<DeclaredProperty> OfNameless(RegularType type) =>
        type.CarriesKnown ? type.Reachable().Where(IsNameless).SelectMany(PropertiesOf) : [];

    /// <summary>Notes the closures that are about to be taken for conformers because a requirement says so.</summary>
    public void Admit(Evaluation evaluation, State state, int[] arguments, CompiledFormula requirement)
    {
        foreach (Conjunct conjunct in unit.Properties.HasPredicateProperties && Gathers(evaluation) ? requirement.Conjuncts : [])
        {
            for (int i = 0; i < arguments.Length; i++)
            {
                if (conjunct.Types[i].CarriesKnown)
                {
                    Admit(evaluation, state.TypeOf(arguments[i]), conjunct.Types[i], []);
                }
            }
        }
    }

    /// <summary>Analyses, for what they observe, the calls that a closure with this property and no known name may make.</summary>
    public void Call(CallContext context, DeclaredProperty property, int[] extra)
    {
        if (context.IsLogical || !analyser.SeesAllEntries || !underWay.Add((context.Evaluation, property)))
        {
            return;
        }

        // A caller may name a predicate that no condition here has seen. It conforms by its assertions, so those must be verified.
        foreach (Predicate callee in AssertedConformers(property))
        {
            CallPredicate(context, property, callee, extra);
        }

        foreach (RegularType closure in Admitted(context.Evaluation, property, isUnasked: false).SelectMany(store.Parts).Distinct())
        {
            if (IsNameless(closure))
            {
                // A term whose name was lost before it was taken for a conformer may be any closure. Exports are entries already.
                analyser
                    .Lost.CandidatesOf(unit.Modules)
                    .FindAll(callee => callee.Functor.Arity >= extra.Length && !callee.IsExported)
                    .ForEach(callee => CallPredicate(context, property, callee, extra));
            }
            else if (unit.Properties.Runner.Conformance(closure, property) != Verdict.No)
            {
                CallNamed(context, property, closure, extra);
            }
        }

        underWay.Remove((context.Evaluation, property));
    }

    /// <summary>Code that cannot be seen calls a conformer as its property says, and one that nobody asked to conform with anything.</summary>
    public void HandOver(CallContext context, DeclaredProperty property)
    {
        State any = Pattern.Top(store, unit.DefinitionOf(property).Arity).Open(unit.Space);
        int[] extra = any.SlotsFrom(0);
        foreach (State state in unit.ContractOf(property).Pre is { } pre ? unit.Checker.Assume(any, extra, pre) : [any])
        {
            Call(context with { State = state }, property, extra);
        }

        foreach (RegularType closure in analyser.SeesAllEntries ? Admitted(context.Evaluation, property, isUnasked: true) : [])
        {
            analyser.Unseen.HandOver(context, closure);
        }
    }

    /// <summary>A join that keeps the property of a nameless conformer where the other closures conform to it too.</summary>
    public RegularType Join(Evaluation evaluation, List<RegularType> types)
    {
        List<DeclaredProperty> properties = [.. types.Where(type => type.CarriesKnown && IsNameless(type)).SelectMany(PropertiesOf).Distinct()];
        return types.Aggregate(store.Empty, (all, type) =>
            unit.Lattice.Join(all, properties.Count == 0 ? type : Generalise(evaluation, type, properties))
        );
    }

    /// <summary>The arguments of a list predicate, with the closures in lists made like the nameless conformers beside them.</summary>
    public int[] GeneraliseElements(Evaluation evaluation, State state, int[] arguments)
    {
        if (!unit.Properties.HasPredicateProperties)
        {
            return arguments;
        }

        List<DeclaredProperty> properties = [.. state.TypesOf(arguments).SelectMany(OfNameless).Distinct()];
        return properties.Count == 0 ? arguments : Array.ConvertAll(arguments, List);

        // Only ground terms are replaced, so no variable is parted from its other occurrences.
        int List(int term)
        {
            if (state[term].Type is { IsGround: true, Cycle: null } written && written.OnlySymbol == store.ListCell)
            {
                state.Expand(term, store.ListCell);
            }

            if (state[term] is not { Symbol.IsListCell: true, Arguments: [int head, int tail] })
            {
                return term;
            }

            RegularType element = state.TypeOf(head),
                general = Generalise(evaluation, element, properties);
            int rest = List(tail);
            return general == element && rest == tail
                ? term
                : state.NewStructure(store.ListCell, [general == element ? head : state.NewLeaf(general), rest]);
        }
    }

    /// <summary>Whether the success of a node may hold a closure that only this unit has gathered, so that no other can use it.</summary>
    public bool AreInSuccessOf(CallNode node) =>
        stores.Count > 0
        && node.Success.SelectMany(answer => answer.Types(store))
            .SelectMany(type => type.CarriesKnown ? type.Reachable() : [])
            .SelectMany(PropertiesOf)
            .Any(property => stores.GetValueOrDefault((property, false)) is { Success.Count: > 0 });

    /// <summary>The entries are solved. Call patterns that are asked for later must not change what they reached.</summary>
    public void Close() => isClosed = true;

    private static bool IsNameless(RegularType type) =>
        (type.OnlySymbol is { Name: ":", Arity: 2 } ? type.Arguments[0][1] : type)
            is not { Others: OtherCompounds.None, Scalars.Atoms.IsAll: false };

    private bool Gathers(Evaluation evaluation) => analyser.SeesAllEntries && !isClosed && !evaluation.IsLogical;

    private void Admit(Evaluation evaluation, RegularType actual, RegularType required, HashSet<(RegularType, RegularType)> seen)
    {
        if (!required.CarriesKnown || !seen.Add((actual, required)))
        {
            return;
        }

        foreach (DeclaredProperty property in PropertiesOf(required).Except(PropertiesOf(actual)))
        {
            // What has another property already is among the closures that were gathered for that one.
            IEnumerable<RegularType> closures = IsNameless(actual) && PropertiesOf(actual).FirstOrDefault() is { } other
                ? Admitted(evaluation, other, isUnasked: false)
                : [unit.Lattice.Meet(actual, store.Callable)];
            closures.ToList().ForEach(closure => Gather(property, isUnasked: false, closure));
        }

        for (int i = 0; i < required.Symbols.Length; i++)
        {
            RegularType[] parts = unit.Lattice.ArgumentsOf(actual, required.Symbols[i]) ?? [];
            for (int position = 0; position < parts.Length; position++)
            {
                Admit(evaluation, parts[position], required.Arguments[i][position], seen);
            }
        }
    }

    /// <summary>A superset of a closure that conforms strongly: any closure with the property. Its name lives on in the stores.</summary>
    private RegularType Generalise(Evaluation evaluation, RegularType closure, List<DeclaredProperty> properties)
    {
        RegularType ground = store.Of(store.Atoms.Scalars, OtherCompounds.Ground);
        DeclaredProperty[] kept =
            closure.IsEmpty || IsNameless(closure) || (analyser.SeesAllEntries && !Gathers(evaluation))
                ? []
                : [.. properties.Where(property => unit.Covering.Covers(closure, store.WithKnown(ground, [property])))];
        foreach (DeclaredProperty property in analyser.SeesAllEntries ? kept : [])
        {
            Gather(property, isUnasked: false, closure);
            Gather(property, isUnasked: true, closure);
        }

        return kept.Length == 0 ? closure : store.WithKnown(ground, [.. kept.OrderBy(known => known.Key, StringComparer.Ordinal)]);
    }

    private void Gather(DeclaredProperty property, bool isUnasked, RegularType closures)
    {
        if (!closures.IsEmpty)
        {
            RegularType bounded = unit.Space.Widening.Bound(unit.Lattice.Close(store.WithKnown(closures, [])));
            analyser.Solver.Grow(StoreOf(property, isUnasked), [OutsideClosure.Forget(unit.Lattice, Pattern.Of([bounded]))]);
        }
    }

    private IEnumerable<RegularType> Admitted(Evaluation reader, DeclaredProperty property, bool isUnasked) =>
        analyser.Solver.Read(StoreOf(property, isUnasked), reader).Select(closures => closures.Types(store)[0]);

    private CallNode StoreOf(DeclaredProperty property, bool isUnasked) =>
        stores.TryGetValue((property, isUnasked), out CallNode? node)
            ? node
            : stores[(property, isUnasked)] = new CallNode(
                new CallKey(unit.Code.Internal(new Functor("$conformer", 1)), Pattern.Top(store, 1), 0, false),
                null
            )
            {
                IsStable = true,
            };

    /// <summary>A conformer accepts every call that its property does, if that has a calls condition at all.</summary>
    private bool VouchesForCalls(DeclaredProperty property) => unit.ContractOf(property).Pre is not null;

    private void CallNamed(CallContext context, DeclaredProperty property, RegularType closure, int[] extra)
    {
        List<Observation> observations = context.Evaluation.Observations;
        int first = observations.Count;
        Apart(context, given: 0, extra, (apart, _) => analyser.Closures.Invoke(apart, apart.State.NewLeafSharing(closure, extra), extra));
        List<Observation> kept = observations[first..].FindAll(one => one.Subject.Kind != ObligationKind.Calls || !VouchesForCalls(property));
        observations.RemoveRange(first, observations.Count - first);
        observations.AddRange(kept);
    }

    private void CallPredicate(CallContext context, DeclaredProperty property, Predicate callee, int[] extra) =>
        Apart(context, callee.Functor.Arity - extra.Length, extra, (apart, arguments) =>
        {
            if (VouchesForCalls(property) && unit.ContractOf(callee) != AssertionConditions.None)
            {
                analyser.Calls.RunAsserted(apart, callee, Qualifiers.Add(apart.State, callee, arguments, store.Atoms), assumesCalls: true);
            }
            else
            {
                analyser.Calls.Invoke(apart, callee, arguments);
            }
        });

    /// <summary>The asserted predicates that a module names as data, and that may conform once their first arguments are given.</summary>
    private List<Predicate> AssertedConformers(DeclaredProperty property) =>
        asserted.TryGetValue(property, out List<Predicate>? known)
            ? known
            : asserted[property] = [
                .. from module in unit.Modules
                from callee in unit.Shared.Facts.GoalCandidates(module)
                let name = callee.Functor with { Arity = callee.Functor.Arity - unit.DefinitionOf(property).Arity }
                where unit.Code.FactsOf(module).Data.Contains(name) && unit.ContractOf(callee) != AssertionConditions.None
                let closure = name.Arity == 0
                    ? store.AtomOf(name.Name)
                    : store.Of(store.Symbol(name), [.. Enumerable.Repeat(store.Any, name.Arity)])
                where unit.Properties.Runner.Conformance(store.Of(store.Qualifier, [store.AtomOf(module.Name), closure]), property)
                    != Verdict.No
                select callee,
            ];

    /// <summary>Makes one of several possible calls on a copy of the state, with unknown terms before the extra arguments.</summary>
    private void Apart(CallContext context, int given, int[] extra, Action<CallContext, int[]> call)
    {
        CallContext apart = context with { State = context.State.Clone(), Results = [] };
        apart.State.IsDoubtful = true;
        int[] arguments = [.. Enumerable.Range(0, given).Select(_ => apart.State.NewLeafSharing(store.Any, extra)), .. extra];
        context.With(Certainty.OneOfSeveralGoals, () => call(apart, arguments));
    }
}
