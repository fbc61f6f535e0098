using Hiord.Analysis.Compilation;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Escapes;
using Hiord.Analysis.Values;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Specs.Literals;
using Hiord.Specs.Properties;
using Hiord.Syntax;

namespace Hiord.Analysis.Transfer.Stores;

/// <summary>
/// Remembers which closures were taken to conform to each predicate property, since a join may lose their names:
/// <code>
/// :- pred run(P) : cmp(P).
/// run(P) :- member(Q, [P, less]), call(Q, 1, 2).
/// </code>
/// At the call <c>Q</c> is only known to be a <c>cmp</c>, and yet <c>less/2</c> may run. A term gains a property only where a
/// condition asks for it, so the closures are stored there, and <see cref="ConformerCalls"/> calls them all.
/// </summary>
internal sealed class ConformerStores(UnitProgram program, UnitDomain domain, Solver solver, bool seesAllEntries)
{
    private readonly TypeStore store = domain.Store;
    private readonly Dictionary<(DeclaredProperty Property, bool IsUnasked), CallNode> stores = [];
    private bool isClosed;

    /// <summary>Whether every entry of the unit is analysed. Only then are the stores complete.</summary>
    public bool SeesAllEntries => seesAllEntries;

    /// <summary>Notes the closures that are about to be taken for conformers because a formula says so.</summary>
    public void Admit(Evaluation evaluation, State state, int[] arguments, CompiledFormula formula)
    {
        foreach (Conjunct conjunct in domain.Properties.HasPredicateProperties && Gathers(evaluation) ? formula.Conjuncts : [])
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

    /// <summary>A join that keeps the property of a nameless conformer where the other closures conform to it too.</summary>
    public RegularType Join(Evaluation evaluation, List<RegularType> types)
    {
        List<DeclaredProperty> properties =
            [.. types.Where(type => type.CarriesKnown && Conformers.IsNameless(type)).SelectMany(Conformers.PropertiesOf).Distinct()];
        return types.Aggregate(store.Empty, (all, type) =>
            domain.Lattice.Join(all, properties.Count == 0 ? type : Generalise(evaluation, type, properties))
        );
    }

    /// <summary>
    /// In <c>member(X, [P, less])</c>, replaces <c>less</c> by the property of <c>P</c>, so that <c>X</c> keeps that property.
    /// </summary>
    public int[] GeneraliseElements(Evaluation evaluation, State state, int[] arguments)
    {
        if (!domain.Properties.HasPredicateProperties)
        {
            return arguments;
        }

        List<DeclaredProperty> properties = [.. state.TypesOf(arguments).SelectMany(Conformers.OfNameless).Distinct()];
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
            .SelectMany(Conformers.PropertiesOf)
            .Any(property => stores.GetValueOrDefault((property, false)) is { Success.Count: > 0 });

    /// <summary>The entries are solved. Call patterns that are asked for later must not change what they reached.</summary>
    public void Close() => isClosed = true;

    private bool Gathers(Evaluation evaluation) => seesAllEntries && !isClosed && !evaluation.IsLogical;

    private void Admit(Evaluation evaluation, RegularType actual, RegularType required, HashSet<(RegularType, RegularType)> seen)
    {
        if (!required.CarriesKnown || !seen.Add((actual, required)))
        {
            return;
        }

        foreach (DeclaredProperty property in Conformers.PropertiesOf(required).Except(Conformers.PropertiesOf(actual)))
        {
            // What has another property already is among the closures that were gathered for that one.
            IEnumerable<RegularType> closures = Conformers.IsNameless(actual)
                && Conformers.PropertiesOf(actual).FirstOrDefault() is { } other
                ? Admitted(evaluation, other, isUnasked: false)
                : [domain.Lattice.Meet(actual, store.Callable)];
            closures.ToList().ForEach(closure => Gather(property, isUnasked: false, closure));
        }

        for (int i = 0; i < required.Symbols.Length; i++)
        {
            RegularType[] parts = domain.Lattice.ArgumentsOf(actual, required.Symbols[i]) ?? [];
            for (int position = 0; position < parts.Length; position++)
            {
                Admit(evaluation, parts[position], required.Arguments[i][position], seen);
            }
        }
    }

    /// <summary>A superset of a closure that conforms strongly: any closure with the property. Its name is kept in the stores.</summary>
    private RegularType Generalise(Evaluation evaluation, RegularType closure, List<DeclaredProperty> properties)
    {
        RegularType ground = store.Of(store.Atoms.Scalars, OtherCompounds.Ground);
        DeclaredProperty[] kept =
            closure.IsEmpty || Conformers.IsNameless(closure) || (seesAllEntries && !Gathers(evaluation))
                ? []
                : [.. properties.Where(property => evaluation.Checker.Covering.Covers(closure, store.WithKnown(ground, [property])))];
        foreach (DeclaredProperty property in seesAllEntries ? kept : [])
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
            RegularType bounded = domain.Space.Widening.Bound(domain.Lattice.Close(store.WithKnown(closures, [])));
            solver.Grow(StoreOf(property, isUnasked), [OutsideClosure.Forget(domain.Lattice, Pattern.Of([bounded]))]);
        }
    }

    /// <summary>The closures stored for a property; with <paramref name="isUnasked"/>, those that only a join gave it.</summary>
    public IEnumerable<RegularType> Admitted(Evaluation reader, DeclaredProperty property, bool isUnasked) =>
        solver.Read(StoreOf(property, isUnasked), reader).Select(closures => closures.Types(store)[0]);

    private CallNode StoreOf(DeclaredProperty property, bool isUnasked) =>
        stores.TryGetValue((property, isUnasked), out CallNode? node)
            ? node
            : stores[(property, isUnasked)] = new CallNode(
                new CallKey(program.Code.Internal(new Functor("$conformer", 1)), Pattern.Top(store, 1), 0, false),
                null
            )
            {
                IsStable = true,
            };
}
