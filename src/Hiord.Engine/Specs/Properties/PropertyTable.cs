namespace Hiord.Specs.Properties;

/// <summary>What the properties need from the layers that run programs.</summary>
internal interface IPropertyRunner
{
    /// <summary>Whether a literal succeeds trivially, where running it tells.</summary>
    bool? Holds(Term literal, Module module);

    /// <summary>For each variable of a literal, a superset of what it is wherever the literal succeeds; null where it never does.</summary>
    RegularType[]? SuccessTypes(PropertyLiteral literal, int variableCount);

    /// <summary>The verdict on the closures of one principal functor, or on what their known properties say of them.</summary>
    /// <remarks>A name with no qualifier means what it does in <paramref name="viewpoint"/>.</remarks>
    Verdict Conformance(RegularType closures, DeclaredProperty property, Module viewpoint);
}

/// <summary>
/// Gives each property of one variable its type, which holds exactly the property's trivial success set. A regular
/// property is its shape. Any other is an over-approximating shape that carries the property by name; its
/// under-approximation is what <see cref="PropertyOracle"/> can show. For one thread.
/// </summary>
internal sealed class PropertyTable(TypeLattice lattice, LiteralResolver resolver, IPropertyRunner runner)
{
    /// <summary>Stands in a library assertion for the type variable with this number.</summary>
    public const string TypeVariablePrefix = "$type ";

    /// <summary>Recursion that keeps changing a parameter has no end of instances. Past this many, the rest are carried by name.</summary>
    private const int MostInstances = 1000,
        LongestKey = 4000;

    /// <summary>Nor has a predicate property that names itself with a growing parameter. One with more parts than this is unknown.</summary>
    private const int LargestParameters = 24;

    private readonly TypeStore store = lattice.Store;
    private readonly Dictionary<string, RegularType> types = [];
    private readonly Dictionary<string, List<Rule>?> definitions = [];
    private readonly HashSet<string> underWay = [];
    private readonly StateReaders stateReaders = new(resolver);

    public TypeLattice Lattice => lattice;

    public LiteralResolver Resolver => resolver;

    public IPropertyRunner Runner => runner;

    /// <summary>Whether a type that it has given carries a predicate property.</summary>
    public bool HasPredicateProperties { get; private set; }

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
        foreach (Rule rule in DefinitionOf(literal) ?? [new Rule(new Variable("X", 0), [], IsExact: false)])
        {
            RegularType over = Build(rule, TypeOfAll);

            // Comparisons are decided on integers, so the integer part of a numeric property is one more subset.
            yield return (over, rule.IsExact ? over : store.Empty);
            if (rule.IsExact && rule.Constraints.Values.Any(HasComparison))
            {
                yield return (
                    store.Empty,
                    Build(rule, literals =>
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
        if (literal.Goal is Compound { Name: var marker } && marker.StartsWith(TypeVariablePrefix, StringComparison.Ordinal))
        {
            return Carrying(store.Any, literal with { Key = marker }, PropertyKind.TypeVariable);
        }

        if (literal.Predicate is { } named && named.Has(PredicateTraits.PredicateProperty))
        {
            bool isUsable =
                resolver.Specification.AsPredicateProperty(named) is not null
                && literal.Arguments[^1] is Variable
                && literal.Arguments[..^1].All(Terms.IsGround)
                && !Terms.Subterms(literal.Goal).Skip(LargestParameters).Any();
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

        // One variable in two places may be asked to be two things, so only a type with no arguments to speak of is exact.
        bool isExact =
            !type.CarriesKnown
            && (type.Symbols.Length == 0 || lattice.IsWithin(lattice.ListOf(store.Any), type) && type.Symbols.Length == 1);
        return isExact ? loose : Carrying(loose, literal, PropertyKind.Compatibility);
    }

    private RegularType Defined(PropertyLiteral literal)
    {
        if (DefinitionOf(literal) is null)
        {
            return Carrying(
                IsUnknown(literal) ? store.Any : runner.SuccessTypes(literal, 1)?[0] ?? store.Empty,
                literal,
                PropertyKind.Defined
            );
        }

        Determiniser determiniser = new(store, 20 * MostInstances);
        List<PropertyLiteral> recursive = RecursiveWith(literal);
        Dictionary<string, StateBuilder> drafts = recursive.ToDictionary(member => member.Key, _ => new StateBuilder());
        bool isExact = true;
        foreach (PropertyLiteral member in recursive)
        {
            foreach (Rule rule in DefinitionOf(member)!)
            {
                isExact &= rule.IsExact;
                drafts[member.Key]
                    .Includes.Add(Sketch(rule, rule.Subject, determiniser, literals =>
                        {
                            StateBuilder? recursion = literals
                                .Select(one => drafts.GetValueOrDefault(one.Key))
                                .FirstOrDefault(draft => draft is not null);
                            isExact &= recursion is null || literals.Count == 1;
                            return recursion ?? determiniser.Of(TypeOfAll(literals));
                        }));
            }
        }

        RegularType shape = determiniser.Finish(drafts[literal.Key]);

        // A comparison carried by name would hide the property's own name from messages, and says no more than it.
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

    /// <summary>The literal, and those that it refers to and that refer back to it.</summary>
    private List<PropertyLiteral> RecursiveWith(PropertyLiteral root)
    {
        List<PropertyLiteral> reached = [root];
        Dictionary<string, List<PropertyLiteral>> users = new() { [root.Key] = [] };
        for (int i = 0; i < reached.Count; i++)
        {
            foreach (
                PropertyLiteral used in DefinitionOf(reached[i])!
                    .SelectMany(rule => rule.Constraints.Values)
                    .SelectMany(literals => literals)
            )
            {
                if (
                    !users.ContainsKey(used.Key)
                    && reached.Count < MostInstances
                    && !types.ContainsKey(used.Key)
                    && DefinitionOf(used) is not null
                )
                {
                    users[used.Key] = [];
                    reached.Add(used);
                }

                users.GetValueOrDefault(used.Key)?.Add(reached[i]);
            }
        }

        List<PropertyLiteral> recursive = [root];
        for (int i = 0; i < recursive.Count; i++)
        {
            recursive.AddRange(users[recursive[i].Key].Distinct().Where(user => !recursive.Contains(user)).ToList());
        }

        return recursive;
    }

    private List<Rule>? DefinitionOf(PropertyLiteral literal)
    {
        if (!definitions.TryGetValue(literal.Key, out List<Rule>? rules))
        {
            definitions[literal.Key] = rules =
                literal.Key.Length > LongestKey ? null : PropertyClause.Of(literal)?.Select(RuleOf).OfType<Rule>().ToList();
        }

        return rules;
    }

    /// <summary>Keeps the literals about one variable of the pattern. Dropping any other only admits more. Null where the clause cannot hold.</summary>
    private Rule? RuleOf(PropertyClause clause)
    {
        List<Term> parts = [.. Terms.Subterms(clause.Subject)];
        List<int> occurrences = [.. parts.OfType<Variable>().Select(variable => variable.Index)];
        bool isExact =
            clause.IsReached
            && occurrences.Distinct().Count() == occurrences.Count
            && parts.TrueForAll(part => part is Variable or Compound || Scalars.Of(part).Count() == 1);
        Dictionary<int, List<PropertyLiteral>> constraints = [];
        foreach (Term goal in clause.Literals)
        {
            PropertyLiteral literal = resolver.Resolve(goal, clause.Module, out List<Variable> subjects);
            bool isConstant = subjects.Count == 0 && goal is not Atom { Name: "!" } && !stateReaders.Includes(literal);
            bool? holds = isConstant ? runner.Holds(literal.Goal, literal.Module) : null;
            if (holds == false)
            {
                return null;
            }

            if (
                subjects is [Variable subject]
                && occurrences.Contains(subject.Index)
                && literal.Goal is not Compound { Name: ";" or "->" or "*->" or "\\+" }
            )
            {
                (constraints.TryGetValue(subject.Index, out List<PropertyLiteral>? list) ? list : constraints[subject.Index] = []).Add(
                    literal
                );
            }
            else
            {
                isExact &= holds == true;
            }
        }

        return new Rule(clause.Subject, constraints, isExact);
    }

    private RegularType Build(Rule rule, Func<List<PropertyLiteral>, RegularType> typeOf)
    {
        Determiniser determiniser = new(store, int.MaxValue);
        return determiniser.Finish(Sketch(rule, rule.Subject, determiniser, literals => determiniser.Of(typeOf(literals))));
    }

    private StateBuilder Sketch(Rule rule, Term pattern, Determiniser determiniser, Func<List<PropertyLiteral>, StateBuilder> constrained)
    {
        if (pattern is Variable variable)
        {
            return rule.Constraints.TryGetValue(variable.Index, out List<PropertyLiteral>? literals)
                ? constrained(literals)
                : determiniser.Of(store.Any);
        }

        if (pattern is not Compound compound || Terms.IsGround(compound))
        {
            return determiniser.Of(store.TypeOf(pattern));
        }

        StateBuilder draft = new();
        draft.Add(store.Symbol(new Functor(compound.Name, compound.Arity)), i =>
            Sketch(rule, compound.Arguments[i], determiniser, constrained)
        );
        return draft;
    }

    /// <summary>A clause as a grammar rule. It accepts at least what the clause does, and no more where it is exact.</summary>
    private sealed record Rule(Term Subject, Dictionary<int, List<PropertyLiteral>> Constraints, bool IsExact);
}
