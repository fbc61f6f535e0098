using Hiord.Base.Budgets.Input;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Specs.Properties;

/// <summary>
/// Gives each property of one variable its type, which holds exactly the property's trivial success set. A regular property such as
/// <c>list(int)</c> is just a shape. Any other, such as <c>sorted</c>, is a shape that admits too much ("a list") together with the
/// property's name: we say that the type <i>carries</i> it. <see cref="PropertyOracle"/> shows which terms have it. For one thread.
/// </summary>
internal sealed class PropertyTable(TypeLattice lattice, LiteralResolver resolver, IPropertyRunner runner)
{
    private readonly TypeStore store = lattice.Store;
    private readonly Dictionary<string, RegularType> types = [];
    private readonly HashSet<string> underWay = [];
    private readonly StateReaders stateReaders = new(resolver);

    public TypeLattice Lattice => lattice;

    public LiteralResolver Resolver => resolver;

    public IPropertyRunner Runner => runner;

    /// <summary>Whether a type that it has given carries a predicate property.</summary>
    public bool HasPredicateProperties { get; private set; }

    private PropertyGrammar Grammar => field ??= new(store, resolver, stateReaders, runner);

    /// <summary>The type of the terms that satisfy all of some literals, which have one variable between them.</summary>
    public RegularType TypeOfAll(IReadOnlyList<PropertyLiteral> literals)
    {
        RegularType type = store.Any;
        foreach (PropertyLiteral literal in literals.OrderBy(literal => TypeTests.Passing(literal.Goal) is not null))
        {
            bool isRange =
                literal.Predicate is { Module.IsLibrary: true }
                && TypeTests.Passing(literal.Goal) is not null
                && lattice.IsWithin(type, store.Integers);
            type = lattice.Meet(type, isRange ? store.Of(TypeTests.Passing(literal.Goal)!) : TypeOf(literal));
        }

        return type;
    }

    public RegularType TypeOf(PropertyLiteral literal)
    {
        if (types.TryGetValue(literal.Key, out RegularType? type))
        {
            return type;
        }

        if (!underWay.Add(literal.Key))
        {
            return Carrying(store.Any, literal, PropertyKind.Defined);
        }

        type = Native(literal) ?? Defined(literal);
        underWay.Remove(literal.Key);
        return types[literal.Key] = type;
    }

    /// <summary>The type of a standard property, by name.</summary>
    public RegularType Standard(string name, Dialect dialect) =>
        TypeOf(
            resolver.Resolve(new Compound(name, [new Variable("X", 0)]), resolver.Specification.Project.StandardProperties(dialect), out _)
        );

    /// <summary>A literal with any number of variables but one.</summary>
    public DeclaredProperty DeclareRelation(PropertyLiteral literal, int variableCount) =>
        Declare(literal with { Key = $"{variableCount} {literal.Key}" }, PropertyKind.Defined);

    public DeclaredProperty Declare(PropertyLiteral literal, PropertyKind kind)
    {
        kind = kind == PropertyKind.Defined && (IsUnknown(literal) || stateReaders.Includes(literal)) ? PropertyKind.Unknown : kind;
        return store.Intern(
            new DeclaredProperty(
                literal,
                kind,
                kind switch
                {
                    PropertyKind.Defined => Stability.Of(literal, resolver),
                    PropertyKind.Compatibility or PropertyKind.Unknown => false,
                    _ => true,
                }
            )
        );
    }

    /// <summary>For each clause of a property: a superset of what it accepts, and a subset.</summary>
    public IEnumerable<(RegularType Over, RegularType Under)> ClauseTypes(PropertyLiteral literal)
    {
        foreach (GrammarProduction rule in Grammar.DefinitionOf(literal) ?? [new(new Variable("X", 0), [], IsExact: false)])
        {
            RegularType over = Grammar.Build(rule, TypeOfAll);

            // Comparisons are decided on integers, so the integer part of a numeric property is one more subset.
            yield return (over, rule.IsExact ? over : store.Empty);
            if (rule.IsExact && rule.Constraints.Values.Any(HasComparison))
            {
                yield return (
                    store.Empty,
                    Grammar.Build(rule, literals =>
                        HasComparison(literals)
                            ? TypeOfAll([
                                resolver.Resolve(new Compound("integer", [new Variable("X", 0)]), literal.Module, out _),
                                .. literals,
                            ])
                            : TypeOfAll(literals)
                    )
                );
            }
        }

        static bool HasComparison(IReadOnlyList<PropertyLiteral> literals) => literals.Any(one => TypeTests.Passing(one.Goal) is not null);
    }

    private static bool IsUnknown(PropertyLiteral literal) =>
        literal.Predicate is not { } predicate || (!predicate.Module.IsLibrary && !LiteralResolver.HasFixedClauses(predicate));

    private RegularType Carrying(RegularType shape, PropertyLiteral literal, PropertyKind kind) =>
        store.WithKnown(shape, KnownProperty.Both(shape.Known, [Declare(literal, kind)]));

    private RegularType? Native(PropertyLiteral literal)
    {
        if (
            literal.Goal is Compound { Name: var marker }
            && marker.StartsWith(PropertyLiteral.TypeVariablePrefix, StringComparison.Ordinal)
        )
        {
            return Carrying(store.Any, literal with { Key = marker }, PropertyKind.TypeVariable);
        }

        if (literal.Predicate is { } named && named.Has(PredicateTraits.PredicateProperty))
        {
            bool isUsable =
                resolver.Specification.AsPredicateProperty(named) is not null
                && literal.Arguments[^1] is Variable
                && literal.Arguments[..^1].All(Terms.IsGround)
                && !Terms.Subterms(literal.Goal).Skip(SpecificationLimits.ParameterSize).Any();
            HasPredicateProperties |= isUsable;
            return isUsable
                ? Carrying(store.Callable, literal, PropertyKind.PredicateProperty)
                : Carrying(store.Any, literal, PropertyKind.Unknown);
        }

        return literal.Predicate is not { Module.IsLibrary: true }
            ? null
            : literal.Goal switch
            {
                Compound { Name: "evaluable", Arguments: [Variable] } => Carrying(store.Ground, literal, PropertyKind.Evaluable),
                Compound { Name: "compat", Arguments: [Term inner] } => Compatible(
                    literal,
                    TypeOf(resolver.Resolve(inner, resolver.WriterOf(inner, literal.Module), out _))
                ),
                Compound { Arguments: [Variable] } test => TypeTests.For(lattice, test.Name, literal.Module.Dialect),
                Compound { Name: "=" or "==", Arguments: [Variable, Term value] } when store.TypeOf(value) is { IsSingleton: true } only =>
                    only,
                _ => null,
            };
    }

    /// <summary>A term is compatible with a type if it has a member's shape down to its own variables.</summary>
    private RegularType Compatible(PropertyLiteral literal, RegularType type)
    {
        if (type.Reachable().Exists(part => Array.Exists(part.Known, known => known is DeclaredProperty { Kind: PropertyKind.Unknown })))
        {
            return Carrying(store.Any, literal, PropertyKind.Unknown);
        }

        RegularType loose = lattice.Map(type, state => new StateBuilder
        {
            Scalars = state.Scalars with { Kinds = state.Scalars.Kinds | ScalarKinds.Variable },
            Others = state.Others == OtherCompounds.None ? OtherCompounds.None : OtherCompounds.All,
        });

        // f(X,X) has the shape of f(int,atm), and is not compatible with it. So the shape is exact only for constants and plain lists.
        bool isExact =
            !type.CarriesKnown
            && (type.Symbols.Length == 0 || lattice.IsWithin(lattice.ListOf(store.Any), type) && type.Symbols.Length == 1);
        return isExact ? loose : Carrying(loose, literal, PropertyKind.Compatibility);
    }

    private RegularType Defined(PropertyLiteral literal)
    {
        if (Grammar.DefinitionOf(literal) is null)
        {
            return Carrying(
                IsUnknown(literal) ? store.Any : runner.SuccessTypes(literal, 1)?[0] ?? store.Empty,
                literal,
                PropertyKind.Defined
            );
        }

        Determiniser determiniser = new(store, SpecificationLimits.TypeStates);
        List<PropertyLiteral> recursive = Grammar.RecursiveWith(literal, types.ContainsKey);
        Dictionary<string, StateBuilder> builders = recursive.ToDictionary(member => member.Key, _ => new StateBuilder());
        bool isExact = true;
        foreach (PropertyLiteral member in recursive)
        {
            foreach (GrammarProduction rule in Grammar.DefinitionOf(member)!)
            {
                isExact &= rule.IsExact;
                builders[member.Key]
                    .Includes.Add(Grammar.Sketch(rule, rule.Subject, determiniser, literals =>
                        {
                            StateBuilder? recursion = literals
                                .Select(one => builders.GetValueOrDefault(one.Key))
                                .FirstOrDefault(builder => builder is not null);
                            isExact &= recursion is null || literals.Count == 1;
                            return recursion ?? determiniser.Of(TypeOfAll(literals));
                        }));
            }
        }

        RegularType shape = determiniser.Finish(builders[literal.Key]);

        // For `pos(X) :- num(X), X > 0.` the shape would carry `X > 0` by name. Carrying `pos` says as much, and reads better in messages.
        if (
            isExact
            && determiniser.IsExact
            && !Array.Exists(shape.Known, known =>
                known is DeclaredProperty { Literal.Predicate.Clauses.Count: 0, Kind: PropertyKind.Defined }
            )
        )
        {
            return shape;
        }

        shape =
            isExact || literal.Predicate!.Module.IsLibrary
                ? shape
                : lattice.Meet(shape, runner.SuccessTypes(literal, 1)?[0] ?? store.Empty);
        return Carrying(store.WithKnown(shape, []), literal, PropertyKind.Defined);
    }
}
