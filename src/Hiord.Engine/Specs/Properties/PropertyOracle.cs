using Hiord.Base.Budgets.Input;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Specs.Properties;

/// <summary>
/// Shows that terms have, or cannot have, a property that is carried by name: by its clauses, by running it, or by conformance.
/// </summary>
internal sealed class PropertyOracle(PropertyTable table, Module viewpoint) : IPropertyOracle
{
    private readonly TypeLattice lattice = table.Lattice;
    private readonly TypeStore store = table.Lattice.Store;
    private readonly Dictionary<KnownProperty, List<(RegularType Over, RegularType Under)>> clauses = [];

    public IEnumerable<RegularType> Sufficient(KnownProperty property, RegularType subject)
    {
        DeclaredProperty declared = (DeclaredProperty)property;
        return declared.Kind switch
        {
            PropertyKind.PredicateProperty =>
                Closures(subject).Where(part => table.Runner.Conformance(part, declared, viewpoint) == Verdict.Yes),
            PropertyKind.Evaluable => Expressions(declared, subject),
            PropertyKind.Compatibility => [store.Free, InnerType(declared), .. CompatibleShapes(declared, subject)],
            PropertyKind.Defined => ClausesOf(declared)
                .Select(clause => clause.Under)
                .Concat(
                    store
                        .Parts(subject)
                        .SelectMany(part => part.Members(SpecificationLimits.MembersRun) ?? [])
                        .Where(member => Run(declared, member) == true)
                        .Select(store.TypeOf)
                ),
            _ => [],
        };
    }

    public RegularType Prune(KnownProperty property, RegularType subject)
    {
        DeclaredProperty declared = (DeclaredProperty)property;
        List<RegularType> parts = declared.Kind == PropertyKind.PredicateProperty ? Closures(subject) : store.Parts(subject);
        List<RegularType> kept = parts.FindAll(part =>
            declared.Kind switch
            {
                PropertyKind.PredicateProperty => table.Runner.Conformance(part, declared, viewpoint) != Verdict.No,
                PropertyKind.Defined => ClausesOf(declared).Exists(clause => !lattice.Meet(part, clause.Over).IsEmpty)
                    && MayHold(declared, part),
                PropertyKind.Evaluable => (part.OnlyAtom is { } name ? new Functor(name, 0) : part.OnlySymbol?.Functor) is not { } functor
                    || Evaluables.MayEvaluate(functor, declared.Literal.Module.Profile),
                _ => true,
            }
        );
        return kept.Count == parts.Count ? subject : lattice.Meet(subject, kept.Aggregate(store.Empty, lattice.Join));
    }

    private bool MayHold(DeclaredProperty property, RegularType part) =>
        part.Members(SpecificationLimits.MembersRun) is not { } members || members.Exists(member => Run(property, member) != false);

    private bool? Run(DeclaredProperty property, Term subject) =>
        table.Runner.Holds(property.Literal.About([subject]), property.Literal.Module);

    private List<(RegularType Over, RegularType Under)> ClausesOf(DeclaredProperty property) =>
        clauses.TryGetValue(property, out List<(RegularType Over, RegularType Under)>? known)
            ? known
            : clauses[property] = [.. table.ClauseTypes(property.Literal)];

    /// <summary>The parts of a type that each name one predicate, looking through module qualifiers.</summary>
    private List<RegularType> Closures(RegularType subject, int depth = 3) =>
        [
            .. store
                .Parts(subject)
                .SelectMany(part =>
                    part.OnlySymbol != store.Qualifier || depth == 0
                        ? [part]
                        : from module in store.Parts(part.Arguments[0][0])
                        from closure in Closures(part.Arguments[0][1], depth - 1)
                        select store.Of(store.Qualifier, [module, closure], part.Known)
                ),
        ];

    private RegularType InnerType(DeclaredProperty compatibility)
    {
        Term inner = compatibility.Literal.Arguments[0];
        return table.TypeOf(table.Resolver.Resolve(inner, table.Resolver.WriterOf(inner, compatibility.Literal.Module), out _));
    }

    /// <summary>A term with one unbound part, where any member of a regular type has something, is compatible with that type.</summary>
    private IEnumerable<RegularType> CompatibleShapes(DeclaredProperty compatibility, RegularType subject)
    {
        RegularType type = InnerType(compatibility);
        if (
            !type.CarriesKnown
            && type.ListedArguments(store.ListCell) is [RegularType element, RegularType tail]
            && tail == type
            && element.IsGround
            && subject.ListedArguments(store.ListCell) is not null
        )
        {
            yield return lattice.ListOf(
                element,
                lattice.Join(store.Free, store.EmptyList) is var end && type.Scalars.Has(ScalarKinds.EmptyList) ? end : store.Free
            );

            // [X,X] is compatible with list(int), but [X|X] is not. So free elements are allowed only in a list that is complete.
            if (type.Scalars.Has(ScalarKinds.EmptyList))
            {
                yield return lattice.ListOf(lattice.Join(element, store.Free));
            }
        }
    }

    private IEnumerable<RegularType> Expressions(DeclaredProperty evaluable, RegularType subject)
    {
        RegularType operand = store.WithKnown(store.Ground, [evaluable]);
        Dialect dialect = evaluable.Literal.Module.Dialect;
        yield return store.Of(Scalars.Numbers);
        foreach (string name in subject.Scalars.Atoms.Members.Where(name => Evaluables.TakesNumbers(new Functor(name, 0), dialect)))
        {
            yield return store.AtomOf(name);
        }

        foreach (
            Symbol symbol in subject.Symbols.Where(symbol =>
                Evaluables.TakesNumbers(symbol.Functor, dialect) || Evaluables.TakesIntegers(symbol.Functor)
            )
        )
        {
            yield return store.Of(
                symbol,
                [.. Enumerable.Repeat(Evaluables.TakesIntegers(symbol.Functor) ? store.Integers : operand, symbol.Arity)]
            );
        }
    }
}
